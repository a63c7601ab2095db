type: object
description: A business with a Revenue Monster account. Text fields that were never set are empty.
required: [id]
x-api:
  required:
    [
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
      isActive,
      status,
      isMasterMerchant,
      isPartner,
      createdAt,
      updatedAt,
    ]
x-null-if-unset: [subscription, extraInfo]
properties:
  id:
    type: string
    description: The merchant's id. Keep it a string; it is too long for a number.
  companyName:
    type: string
    description: The registered name of the business.
  brandName:
    type: string
    description: The name that the business trades under. It can be absent.
    x-quirk: >-
      The Go SDK gives a merchant `brandName`, `shortName`, `businessScope`, `sourceOfFunds`, `customerOrigin` and
      `websiteUrl`, which the profile page omits.
  shortName:
    type: string
    description: A short form of the name. It can be absent.
  companyType:
    type: string
    description: The legal form of the business, in words, such as `SOLE PROPRIETORSHIP`.
  companyLogoUrl:
    type: string
    description: A public link to the logo.
  registrationNumber:
    type: string
    description: The number that the business is registered under.
  businessCategory:
    type: string
    description: The line of trade, in words.
  businessScope:
    type: string
    description: What the business sells or does. It can be absent.
  sourceOfFunds:
    type: string
    description: Where the business gets its money. It can be absent.
  customerOrigin:
    type: string
    description: Where its customers come from. It can be absent.
  websiteUrl:
    type: string
    description: The website of the business. It can be absent.
  establishedAt:
    type: string
    format: date-time
    description: When the business was founded. It is `0001-01-01T00:00:00Z` when no date was given.
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    description: The phone number, without its country code.
  addressLine1:
    type: string
    description: The first street line.
  addressLine2:
    type: string
    description: The second street line.
  postcode:
    type: string
    description: The postal code. A store spells the same field `postCode`.
  city:
    type: string
    description: The city or town.
  state:
    type: string
    description: The state or territory.
  country:
    type: string
    description: The country's name.
  invoiceAddress:
    description: Where Revenue Monster's invoices go. Null when none was given.
    anyOf:
      - $ref: ./MerchantInvoiceAddress.yaml
      - type: "null"
  isActive:
    type: boolean
    description: False when the account is switched off.
  status:
    type: string
    description: How far the checks on the business have got.
    x-known-values:
      UNVERIFIED: The business has not been sent for review.
      REVIEWING: Revenue Monster is checking the business.
      VERIFIED: The business passed the checks.
      REJECTED: The business failed the checks.
  isMasterMerchant:
    type: boolean
    description: Whether other merchants can sit under this one.
  masterMerchantId:
    type: string
    description: The master merchant that this one sits under, if any.
  isPartner:
    type: boolean
    description: Whether this merchant is a partner, which signs up others.
  partnerId:
    type: string
    description: The partner that signed this merchant up, if any.
  gstNo:
    type: string
    description: The goods and services tax number, if any.
  paymentSubscription:
    type: string
    description: Where the merchant has asked to take payments. It can be absent.
    x-known-values:
      "": It has not said.
      ONLINE: On the web.
      OFFLINE: In shops.
      BOTH: On the web and in shops.
  subscription:
    type: object
    description: The ways to pay that the merchant has signed up for. It can be absent.
    properties:
      terminalOfflineEWallet:
        type: boolean
        description: Wallets at a terminal.
      terminalOfflineCreditCard:
        type: boolean
        description: Cards at a terminal.
      onlineCreditCard:
        type: boolean
        description: Cards on the web.
  registrationSource:
    type: string
    description: How the merchant signed up. It can be absent.
    x-known-values:
      OPEN_API: Through a partner's call to this API.
  extraInfo:
    type: object
    description: Further details of the business. It can be absent.
    properties:
      contactInfo:
        type: [array, "null"]
        description: Ways to reach the business.
        items:
          x-free-form: Every example has an empty list, and no page or SDK describes an entry.
      businessHour:
        type: [array, "null"]
        description: When the business is open.
        items:
          x-free-form: Every example has an empty list, and no page or SDK describes an entry.
  createdAt:
    type: string
    format: date-time
    description: When the account was created.
  updatedAt:
    type: string
    format: date-time
    description: When the account last changed.
