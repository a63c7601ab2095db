summary: A café
value:
  code: SUCCESS
  item:
    id: "1600000000000000034"
    name: Kopi Corner Bangsar
    addressLine1: 12 JALAN KOPI 3
    addressLine2: ""
    postCode: "59100"
    city: KUALA LUMPUR
    state: W.P. KUALA LUMPUR
    country: MALAYSIA
    countryCode: "60"
    phoneNumber: "300000123"
    geoLocation:
      latitude: 3.1302
      longitude: 101.6711
    status: ACTIVE
    createdAt: "2026-01-05T02:30:00Z"
    updatedAt: "2026-01-05T02:30:00Z"
