summary: A private company and its bank account
value:
  companyName: Roti Lane Sdn Bhd
  companyType: PRIVATE LIMITED COMPANY (SDN BHD)
  registrationNumber: "202401000001"
  establishedAt: "2024-02-01T00:00:00Z"
  addressLine1: 12 Jalan Contoh
  postCode: "30000"
  city: Ipoh
  state: Perak
  country: Malaysia
  document:
    bankStatementFileUrl: https://files.example/roti-lane/statement.pdf
  bankAccountType: CORPORATE
  bankAccountHolderName: Roti Lane Sdn Bhd
  bankAccountNo: "00012345678"
  bankCode: HLBB
