type: object
description: The whole of an invoice as it is to be, with the fields that stay the same.
additionalProperties: false
required: [storeId, referenceId, currency, amount, description, expiryDateTime, payerEmail, emailSubject]
properties:
  storeId:
    type: string
    description: The store that gets the money.
  referenceId:
    type: string
    description: Your own reference, unique to this invoice.
  currency:
    $ref: ../../payments/schemas/PaymentCurrencyInput.yaml
  amount:
    type: integer
    description: What to ask for, in minor units (sen).
    minimum: 1
  description:
    type: string
    description: What the invoice is for.
  remarks:
    type: string
    description: Any further text.
  expiryDateTime:
    $ref: ./InvoiceExpiryInput.yaml
  payerName:
    type: string
    description: The payer's name.
  payerEmail:
    type: string
    description: The payer's email address.
  shouldSendEmail:
    type: boolean
    description: Whether Revenue Monster emails the invoice to the payer.
  emailSubject:
    type: string
    description: That email's subject.
  redirectUrl:
    type: string
    description: Where the payer goes after paying.
