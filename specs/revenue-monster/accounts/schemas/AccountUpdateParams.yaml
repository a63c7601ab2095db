type: object
description: A business's details and bank account. The page has no table, so the fields are those of its sample.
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
    type: string
    format: date-time
    description: When it was founded.
  businessCategory:
    type: string
    description: Its line of trade.
  businessScope:
    type: string
    description: What it does, in its own words.
  websiteUrl:
    type: string
    description: Its website.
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
    description: The phone number, without its country code.
  addressLine1:
    type: string
    description: The first line of the business address.
  addressLine2:
    type: string
    description: The second line of the business address.
  postCode:
    type: string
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
    $ref: ./AccountInvoiceAddressInput.yaml
  inspectList:
    type: [array, "null"]
    description: The people behind the business.
    items:
      $ref: ./AccountPersonInput.yaml
  document:
    $ref: ./AccountDocumentsInput.yaml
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
