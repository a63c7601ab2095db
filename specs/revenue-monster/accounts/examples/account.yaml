summary: An account that is filled in but not yet submitted
value:
  code: SUCCESS
  item:
    id: "1777597200123456789"
    merchantId: "4100000000000000021"
    isDefault: true
    status: UNVERIFIED
    companyName: Roti Lane Sdn Bhd
    companyType: PRIVATE LIMITED COMPANY (SDN BHD)
    registrationNumber: "202401000001"
    establishedAt: "2024-02-01T00:00:00Z"
    addressLine1: 12 Jalan Contoh
    postcode: "30000"
    city: Ipoh
    state: Perak
    country: Malaysia
    invoiceAddress: null
    inspectList: null
    document:
      bankStatementFileUrl: https://files.example/roti-lane/statement.pdf
    bankAccountType: CORPORATE
    bankAccountHolderName: Roti Lane Sdn Bhd
    bankAccountNo: "00012345678"
    bankCode: HLBB
    businessCategory: FOOD AND BEVERAGE
    countryCode: "60"
    phoneNumber: "300000123"
    addressLine2: ""
    bankName: Hong Leong Bank
    createdAt: "2026-05-01T01:00:00Z"
    updatedAt: "2026-05-01T01:20:00Z"
