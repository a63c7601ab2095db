summary: A café's address and phone number
value:
  name: Kopi Corner Bangsar
  addressLine1: 12 Jalan Kopi 3
  postCode: "59100"
  city: Kuala Lumpur
  state: W.P. Kuala Lumpur
  country: Malaysia
  countryCode: "60"
  phoneNumber: "300000123"
  geoLocation:
    latitude: 3.1302
    longitude: 101.6711
