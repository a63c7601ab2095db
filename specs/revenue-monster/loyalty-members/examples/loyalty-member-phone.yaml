summary: A Malaysian mobile number
value:
  countryCode: "60"
  phoneNumber: "100000456"
