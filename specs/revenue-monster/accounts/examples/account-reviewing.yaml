summary: An account under review
value:
  code: SUCCESS
  item:
    id: "1777597200123456789"
    merchantId: "4100000000000000021"
    isDefault: true
    status: REVIEWING
    companyName: Roti Lane Sdn Bhd
    bankAccountNo: "00012345678"
    bankCode: HLBB
    createdAt: "2026-05-01T01:00:00Z"
    updatedAt: "2026-05-01T01:30:00Z"
