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
    companyType: PRIVATE LIMITED COMPANY (SDN BHD)
    registrationNumber: "202401000001"
    businessCategory: FOOD AND BEVERAGE
    countryCode: "60"
    phoneNumber: "300000123"
    addressLine1: 12 Jalan Contoh
    addressLine2: ""
    postcode: "30000"
    city: Ipoh
    state: Perak
    country: Malaysia
    bankAccountType: CORPORATE
    bankAccountHolderName: Roti Lane Sdn Bhd
    bankName: Hong Leong Bank
    createdAt: "2026-05-01T01:00:00Z"
    updatedAt: "2026-05-01T01:30:00Z"
