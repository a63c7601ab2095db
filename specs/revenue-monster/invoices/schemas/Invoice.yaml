type: object
description: A request for one payment, with a page of its own.
required:
  - id
  - referenceId
  - storeId
  - invoiceStatus
  - invoiceUrl
  - currency
  - amount
  - description
  - payerEmail
  - emailSubject
  - expiryAt
  - createdDateTime
  - updatedDateTime
properties:
  id:
    type: string
    description: The invoice's id.
  referenceId:
    type: string
    description: Your own reference.
  storeId:
    type: string
    description: The store that gets the money.
  invoiceStatus:
    type: string
    description: Where it stands.
    x-known-values:
      PENDING: It can be paid.
      PAID: It was paid.
      EXPIRED: Its time ran out, or it was cancelled.
      DELETED: It was deleted.
  invoiceUrl:
    type: string
    description: The page on which to pay it.
  currency:
    type: string
    description: The three-letter currency code.
  amount:
    type: integer
    description: What is asked for, in minor units (sen).
  paidAmount:
    type: integer
    description: What was paid, in minor units (sen).
  feesPaidAmount:
    type: integer
    description: The fees on that, in minor units (sen).
  netPaidAmount:
    type: integer
    description: What is left after the fees, in minor units (sen).
  transactionId:
    type: string
    description: The transaction that paid it, once there is one.
  description:
    type: string
    description: What it is for.
  remarks:
    type: string
    description: Any further text.
  payerEmail:
    type: string
    description: The payer's email address.
  payerName:
    type: string
    description: The payer's name.
  payerCountryCode:
    type: string
    description: The country code of the payer's phone number.
  payerPhoneNumber:
    type: string
    description: The payer's phone number.
  shouldSendEmail:
    type: boolean
    description: Whether the payer gets it by email.
  emailSubject:
    type: string
    description: That email's subject.
  redirectUrl:
    type: string
    description: Where the payer goes after paying.
  tncUrl:
    type: string
    description: Where your terms stand.
  merchantId:
    type: string
    description: The merchant's id.
  merchantName:
    type: string
    description: The merchant's name.
  merchantLogoUrl:
    type: string
    description: Where the merchant's logo is.
  merchantEmail:
    type: string
    description: Whom Revenue Monster tells of the payment.
  recurringInvoiceId:
    type: string
    description: The series that it belongs to, if it recurs.
  invoiceGroupId:
    type: string
    description: The group that it belongs to, if any.
  customFields:
    type: [object, "null"]
    description: Reserved for fields of your own.
    x-free-form: The page says that it is not in use yet.
  expiryAt:
    type: string
    description: When it can no longer be paid.
    format: date-time
  paidAt:
    type: string
    description: When it was paid, in RFC 3339. Until then it is absent or empty.
  createdDateTime:
    type: string
    description: When it was made.
    format: date-time
  updatedDateTime:
    type: string
    description: When it last changed.
    format: date-time
