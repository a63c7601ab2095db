type: object
description: A business and the bank account that its takings are paid into. Text that is not filled in is empty.
required: [id, merchantId, status]
x-api:
  required:
    [
      isDefault,
      companyName,
      companyType,
      registrationNumber,
      businessCategory,
      countryCode,
      phoneNumber,
      addressLine1,
      addressLine2,
      postcode,
      city,
      state,
      country,
      bankAccountType,
      bankAccountHolderName,
      bankAccountNo,
      bankCode,
      bankName,
      createdAt,
      updatedAt,
    ]
x-null-if-unset: [documentFile, taxInfo]
properties:
  id:
    type: string
    description: The account's id. A store names it as `merchantSettlementId`.
  merchantId:
    type: string
    description: The merchant that owns the account.
  isDefault:
    type: boolean
    description: Whether it is the merchant's main account.
  status:
    type: string
    description: How far its review has come.
    x-known-values:
      UNVERIFIED: It has not been submitted.
      REVIEWING: Revenue Monster is checking it.
      VERIFIED: It passed the checks.
      REJECTED: It failed the checks.
  companyName:
    type: string
    description: The business's registered name.
  companyType:
    type: string
    description: Its legal form, such as `SOLE PROPRIETORSHIP`.
  registrationNumber:
    type: string
    description: Its registration number.
  businessCategory:
    type: string
    description: Its line of trade.
  businessScope:
    type: string
    description: What it does, in its own words.
  sourceOfFunds:
    type: string
    description: Where its money comes from.
  customerOrigin:
    type: string
    description: Where its customers come from.
  establishedAt:
    type: string
    format: date-time
    description: When it was founded, or `0001-01-01T00:00:00Z` when that is not filled in.
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    description: The phone number, without its country code.
  addressLine1:
    type: string
    description: The first line of the business address.
  addressLine2:
    type: string
    description: The second line of the business address.
  postcode:
    type: string
    description: The postcode. Requests spell it `postCode`.
  city:
    type: string
    description: The city.
  state:
    type: string
    description: The state.
  country:
    type: string
    description: The country's name.
  isSameBusinessAddress:
    type: boolean
    description: Whether invoices go to the business address.
  invoiceAddress:
    description: Where invoices go. Null until it is filled in.
    anyOf:
      - $ref: ../../merchant/schemas/MerchantInvoiceAddress.yaml
      - type: "null"
  inspectList:
    type: [array, "null"]
    description: The people behind the business. Null until they are filled in.
    items:
      $ref: ./AccountPerson.yaml
  document:
    description: Links to the supporting papers, or null.
    anyOf:
      - $ref: ./AccountDocuments.yaml
      - type: "null"
  documentFile:
    $ref: ./AccountDocumentFiles.yaml
  bankAccountType:
    type: string
    description: Who holds the bank account. Empty until it is filled in.
    x-known-values: [INDIVIDUAL, CORPORATE, ""]
  bankAccountHolderName:
    type: string
    description: The name on the bank account.
  bankAccountNo:
    type: string
    description: The bank account's number.
  bankCode:
    type: string
    description: The bank's short code, such as `HLBB`.
  bankName:
    type: string
    description: The bank's name.
  averageTicketSize:
    type: integer
    description: The size of a typical sale.
  averageTurnoverPerMonth:
    type: integer
    description: The takings of a typical month.
  paymentSubscription:
    type: string
    description: Where the business takes payments. It can be empty.
    x-known-values: [ONLINE, OFFLINE, BOTH, ""]
  agentRate:
    type: integer
    description: The rate of the agent behind the account.
    x-quirk: The Go SDK gives a settlement account `agentRate`, `hasTaxInfo` and `taxInfo`, which the pages omit.
  hasTaxInfo:
    type: boolean
    description: Whether tax details are filled in.
  taxInfo:
    type: object
    description: The business's tax numbers.
    properties:
      tin:
        type: string
        description: The tax identification number.
      sstRegNo:
        type: string
        description: The sales and service tax number.
      ttxRegNo:
        type: string
        description: The tourism tax number.
      msic:
        type: string
        description: The code in the Malaysia Standard Industrial Classification.
  createdAt:
    type: string
    format: date-time
    description: When the account was created.
  updatedAt:
    type: string
    format: date-time
    description: When the account last changed.
