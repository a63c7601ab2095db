type: object
description: The GST invoice behind a QR code.
x-null-if-unset: [number, date, customer_name, business_gstin, gst_amount, cess_amount, supply_type]
properties:
  number:
    type: string
    description: The invoice's number.
  date:
    type: integer
    description: When the invoice was issued, in Unix seconds.
  customer_name:
    type: string
    description: Whom the invoice is made out to.
  business_gstin:
    type: string
    description: Your GST number, as on the invoice.
  gst_amount:
    type: integer
    description: The GST on the invoice, in paise.
  cess_amount:
    type: integer
    description: The cess on the invoice, in paise.
  supply_type:
    type: string
    description: Whether the sale crosses a state border.
    x-known-values: [interstate, intrastate]
