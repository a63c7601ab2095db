type: object
description: A new QR code.
additionalProperties: false
required: [type, usage]
properties:
  type:
    type: string
    description: "Which methods can pay: `upi_qr` takes UPI alone, and `bharat_qr` takes cards too."
    enum: [upi_qr, bharat_qr]
  usage:
    type: string
    description: Whether the code closes after one payment. A `single_use` code needs a fixed amount.
    enum: [single_use, multiple_use]
  name:
    type: string
    description: Your label for the code.
  description:
    type: string
    description: What the code is for.
  fixed_amount:
    type: boolean
    description: Whether each payment must be exactly `payment_amount`.
    default: false
  payment_amount:
    type: integer
    description: What each payment must be, in paise. It is required when `fixed_amount` is true.
    minimum: 1
  customer_id:
    type: string
    description: The customer whom the code is for.
  close_by:
    type: [integer, "null"]
    description: >-
      When a `single_use` code closes by itself, in Unix seconds, at least two minutes from now. Razorpay may bring it
      forward, so go by the value in the reply. A `multiple_use` code takes none.
    x-quirk: The pages cap a QR code's `close_by` variously at two hours, 45 days and the year 2038.
    minimum: 946684800
    maximum: 4765046400
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
  tax_invoice:
    $ref: ./QrCodeTaxInvoiceInput.yaml
