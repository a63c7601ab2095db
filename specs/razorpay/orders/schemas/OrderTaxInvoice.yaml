type: object
description: The GST invoice that a UPI app shows with the payment.
x-null-if-unset: [number, date, customer_name, business_gstin, gst_amount, cess_amount, supply_type]
properties:
  number:
    type: string
    description: The invoice's number.
  date:
    type: [integer, string]
    description: When the invoice was issued, in Unix seconds.
    x-quirk: The page types the `date` of an order's tax invoice as an integer, but its examples hold a string of digits.
  customer_name:
    type: string
    description: The customer's name on the invoice.
  business_gstin:
    type: string
    description: Your GST number.
  gst_amount:
    type: integer
    description: The GST, in paise.
  cess_amount:
    type: integer
    description: The cess, in paise.
  supply_type:
    type: string
    description: Whether the sale crosses a state border.
    x-known-values: [interstate, intrastate]
