type: object
description: A merchant's business details, bank account and ways to take payments.
x-quirk: >-
  The table for updating a partner merchant calls its averages and flags strings, but the sample and the Go SDK send
  numbers and booleans.
additionalProperties: false
properties:
  companyName:
    type: string
    description: The business's registered name.
  brandName:
    type: string
    description: The name that it trades under.
  companyType:
    type: string
    description: >-
      Its legal form, such as `SOLE PROPRIETORSHIP`, `PRIVATE LIMITED COMPANY (SDN BHD)` or `PUBLIC LISTED COMPANY (BHD)`.
  registrationNumber:
    type: string
    description: Its registration number.
  establishedAt:
    type: [string, "null"]
    format: date-time
    description: When it was founded. The Go SDK sends null when this is not set.
  businessCategory:
    type: string
    description: Its line of trade.
  businessScope:
    type: string
    description: What it does, in its own words.
  websiteUrl:
    type: string
    description: Its website.
    x-quirk: >-
      The table for updating a partner merchant has `websiteURL`, but the sample and the Go SDK send `websiteUrl`.
  averageTicketSize:
    type: integer
    minimum: 0
    description: The size of a typical sale.
  averageTurnoverPerMonth:
    type: integer
    minimum: 0
    description: The takings of a typical month.
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    pattern: ^[0-9]{7,12}$
    description: The phone number, without its country code.
  addressLine1:
    type: string
    description: The first line of the business address.
  addressLine2:
    type: string
    description: The second line of the business address.
  postCode:
    type: string
    pattern: ^[0-9]{3,10}$
    description: The postcode. Replies spell it `postcode`.
  city:
    type: string
    description: The city.
  state:
    type: string
    description: The state.
  country:
    type: string
    description: The country's name.
  latitude:
    type: number
    description: The latitude of the premises, in degrees.
  longitude:
    type: number
    description: The longitude of the premises, in degrees.
  invoiceAddress:
    $ref: ../../accounts/schemas/AccountInvoiceAddressInput.yaml
  inspectList:
    type: [array, "null"]
    description: The people behind the business.
    minItems: 1
    items:
      $ref: ../../accounts/schemas/AccountPersonInput.yaml
  document:
    $ref: ../../accounts/schemas/AccountDocumentsInput.yaml
  bankAccountType:
    type: string
    enum: [INDIVIDUAL, CORPORATE]
    description: Who holds the bank account.
  bankAccountHolderName:
    type: string
    description: The name on the bank account.
  bankAccountNo:
    type: string
    description: The bank account's number.
  bankCode:
    type: string
    description: The bank's short code, such as `HLBB`. It is not an FPX bank code.
  paymentSubscription:
    type: string
    enum: [ONLINE, OFFLINE, BOTH]
    description: Whether the merchant takes payments online, in stores, or both.
  terminalOfflineEWallet:
    type: boolean
    description: Whether it wants e-wallet payments on a terminal.
  terminalOfflineCreditCard:
    type: boolean
    description: Whether it wants card payments on a terminal.
  onlineCreditCard:
    type: boolean
    description: Whether it wants card payments online.
  vopApi:
    type: boolean
    description: Whether it wants the Visa Offers Platform. Only the Go SDK sends it.
  MerchantID:
    type: string
    deprecated: true
    description: The id from the path, which the Go SDK repeats here. Leave it out.
    x-quirk: >-
      The Go SDK adds `vopApi` and a stray `MerchantID` when it updates a partner merchant, and the page lists neither.
