type: object
description: A new invoice. Unless it is a draft or a link, it needs a customer and at least one line.
additionalProperties: false
required: [type]
dependentSchemas:
  $ref: ../../common/amount-limits.yaml
properties:
  type:
    type: string
    description: Use `invoice`. The Node SDK also allows `link`, the older kind of payment link, with `amount` for lines.
    enum: [invoice, link]
  draft:
    type: string
    description: With `"1"` the invoice stays a draft. Otherwise it is issued at once.
    enum: ["0", "1"]
  customer_id:
    type: string
    description: A saved customer to bill, in place of `customer`.
  customer:
    $ref: ./InvoiceCustomerInput.yaml
  line_items:
    type: array
    description: What to bill.
    maxItems: 50
    items:
      $ref: ./InvoiceLineItemInput.yaml
  amount:
    type: integer
    description: What a `link` collects, in the currency's smallest unit. An invoice adds up its lines instead.
    minimum: 1
  currency:
    type: string
    description: A three-letter ISO code, which each line must share. It is required for international payments.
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
  order_id:
    type: string
    description: An existing order to take the payments. The Node SDK has this field, and the page does not.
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
    description: Whether the customer may pay in parts. They may not unless you say so.
  sms_notify:
    $ref: ../../common/schemas/FlagInput.yaml
    description: Whether Razorpay sends the invoice by SMS. It does unless you say no.
  email_notify:
    $ref: ../../common/schemas/FlagInput.yaml
    description: Whether Razorpay sends the invoice by email. It does unless you say no.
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
    x-quirk: The table types a new invoice's `notes` as a string, but the page's own sample sends an object.
