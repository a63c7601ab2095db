type: object
description: A code that customers scan to pay you.
required: [id, entity, status, created_at]
x-api:
  required:
    [
      name,
      description,
      type,
      usage,
      image_url,
      fixed_amount,
      payment_amount,
      payments_amount_received,
      payments_count_received,
      customer_id,
      notes,
      close_by,
    ]
  forms:
    # An open code can lack these.
    ClosedQrCode:
      required: [closed_at, close_reason]
x-null-if-unset: [image_content, request_source]
properties:
  id:
    type: string
    description: The QR code's id, which starts with `qr_`.
  entity:
    type: string
    const: qr_code
    description: The kind of entity.
  name:
    type: [string, "null"]
    description: Your label for the code. Null when you gave none.
  description:
    type: [string, "null"]
    description: What the code is for. Null when you gave no description.
  type:
    type: string
    description: Which methods can pay the code.
    x-known-values:
      upi_qr: UPI alone.
      bharat_qr: UPI and cards.
  usage:
    type: string
    description: How often the code can be paid.
    x-known-values:
      single_use: Once, after which it closes.
      multiple_use: Any number of times.
  image_url:
    type: string
    description: A link to the code's picture.
  image_content:
    type: string
    description: The text inside the code, for drawing it yourself. It comes once Razorpay enables it for your account.
  fixed_amount:
    type: boolean
    description: Whether each payment must be exactly `payment_amount`.
  payment_amount:
    type: [integer, "null"]
    description: What each payment must be, in paise. Null when the customer chooses.
  payments_amount_received:
    type: integer
    description: The sum of the code's captured payments, in paise.
  payments_count_received:
    type: integer
    description: How many of the code's payments were captured.
  status:
    type: string
    description: Whether the code takes payments.
    x-known-values:
      active: It does.
      closed: It no longer does.
  customer_id:
    type: [string, "null"]
    description: The customer whom the code was made for. Null when it is for anyone.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  tax_invoice:
    description: The GST invoice that the code collects for. An empty list or null when there is none.
    x-quirk: A QR code with no invoice can carry `tax_invoice` as `[]`, where the pages leave the field out.
    anyOf:
      - $ref: ./QrCodeTaxInvoice.yaml
      - $ref: ../../common/schemas/EmptyList.yaml
      - type: "null"
  request_source:
    type: string
    description: The channel that made the code, such as a point-of-sale service. No page lists this field.
  close_by:
    type: [integer, string, "null"]
    description: When the code closes by itself, in Unix seconds. Null when it stays open.
    x-quirk: The `qr_code.created` samples give `close_by` as a string of digits, where all others give an integer.
  closed_at:
    type: [integer, "null"]
    description: When the code closed, in Unix seconds. Null or absent while it is active.
  close_reason:
    type: [string, "null"]
    description: Why the code closed. Null or absent while it is active.
    x-known-values:
      on_demand: You closed it.
      paid: It was for one payment, which has come.
  created_at:
    type: integer
    description: When the code was created, in Unix seconds.
