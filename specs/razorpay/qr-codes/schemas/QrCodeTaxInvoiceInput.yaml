type: object
description: >-
  The GST invoice that a UPI code collects for. The payment counts as GST-compliant only if you give every field but
  `date` and `business_gstin`.
additionalProperties: false
properties:
  number:
    type: string
    description: The invoice's number.
  date:
    type: integer
    description: When the invoice was issued, in Unix seconds. Without it, the date is today.
  customer_name:
    type: string
    description: Whom the invoice is made out to.
  business_gstin:
    type: string
    description: Your GST number. Without it, Razorpay uses the one on your account.
  gst_amount:
    type: integer
    description: The GST on the invoice, in paise.
    minimum: 0
  cess_amount:
    type: integer
    description: The cess on the invoice, in paise.
    minimum: 0
  supply_type:
    type: string
    description: Whether the sale crosses a state border.
    enum: [interstate, intrastate]
