summary: A code for the counter that never expires
value:
  code: SUCCESS
  item:
    code: 3f9c0b7d52e14a68b0c1d2e3f4a5b6c7
    qrCodeUrl: https://pay.example/payment/unified?code=3f9c0b7d52e14a68b0c1d2e3f4a5b6c7
    store:
      id: "1600000000000000034"
      name: Kopi Corner Bangsar
      status: ACTIVE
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
      createdAt: "2026-01-05T02:30:00Z"
      updatedAt: "2026-01-05T02:30:00Z"
    type: STATIC
    status: VALID
    isPreFillAmount: true
    amount: 1500
    currencyType: MYR
    platform: OPEN_API
    method: [BOOST_MY]
    expiry:
      type: PERMANENT
      day: 0
      expiredAt: "2050-12-31T23:59:59Z"
    redirectUrl: https://shop.example/thanks
    order:
      title: Counter sales
      detail: Drinks and pastries
    createdAt: "2026-03-01T02:00:00Z"
    updatedAt: "2026-03-01T02:00:00Z"
