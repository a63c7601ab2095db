summary: A wallet payment in a shop
value:
  code: SUCCESS
  item:
    transactionId: "260302011502010400000031"
    referenceId: "20260302550000000001093"
    terminalId: ""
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
    order:
      id: POS-2026-1093
      title: Two flat whites
      detail: ""
      amount: 2400
    payee:
      userId: "2000000000000518"
    currencyType: MYR
    balanceAmount: 2400
    finalAmount: 2400
    voucher: null
    platform: OPEN_API
    method: BOOST
    region: MALAYSIA
    type: QUICK_PAY
    status: SUCCESS
    transactionAt: "2026-03-02T01:15:04Z"
    createdAt: "2026-03-02T01:15:02Z"
    updatedAt: "2026-03-02T01:15:04Z"
