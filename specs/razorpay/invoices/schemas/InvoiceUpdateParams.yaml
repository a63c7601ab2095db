type: object
description: >-
  Changes to an invoice. A draft takes any field. An issued invoice takes `partial_payment`, `receipt`, `comment`,
  `terms`, `notes` and `expire_by`. In later states only `notes` can change.
additionalProperties: false
properties:
  type:
    type: string
    description: The kind of invoice.
    enum: [invoice, link]
  draft:
    type: string
    description: With `"1"` the invoice stays a draft.
    enum: ["0", "1"]
  customer_id:
    type: string
    description: A saved customer to bill, in place of `customer`.
  customer:
    $ref: ./InvoiceCustomerInput.yaml
  line_items:
    type: array
    description: The draft's lines. One with an `id` changes that line, and one without is added.
    maxItems: 50
    items:
      anyOf:
        - $ref: ./InvoiceLineItemChangeInput.yaml
        - $ref: ./InvoiceLineItemInput.yaml
  amount:
    type: integer
    description: What a `link` collects, in the currency's smallest unit.
    minimum: 1
  currency:
    type: string
    description: A three-letter ISO code, which each line must share.
    pattern: ^[A-Z]{3}$
  description:
    type: [string, "null"]
    description: What the invoice is for.
    maxLength: 2048
  receipt:
    type: [string, "null"]
    description: Your own unique reference, which becomes the invoice's number.
    minLength: 1
    maxLength: 40
  invoice_number:
    type: string
    description: The number to print on the invoice, in place of `receipt`.
    minLength: 1
    maxLength: 40
  date:
    type: [integer, "null"]
    description: The date to print on the invoice, in Unix seconds.
    minimum: 0
  expire_by:
    type: [integer, "null"]
    description: The deadline to pay, in Unix seconds, at least 15 minutes ahead.
    minimum: 0
  partial_payment:
    $ref: ../../common/schemas/FlagInput.yaml
    description: Whether the customer may pay in parts.
  sms_notify:
    $ref: ../../common/schemas/FlagInput.yaml
    description: Whether Razorpay sends the invoice by SMS when it is issued.
  email_notify:
    $ref: ../../common/schemas/FlagInput.yaml
    description: Whether Razorpay sends the invoice by email when it is issued.
  terms:
    type: string
    description: Terms to print on the invoice.
    maxLength: 2048
  comment:
    type: string
    description: A remark to print on the invoice for the customer.
    maxLength: 2048
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
