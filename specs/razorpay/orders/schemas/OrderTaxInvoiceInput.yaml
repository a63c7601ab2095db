type: object
description: A GST invoice for a UPI app to show. Without `number` and `customer_name`, the payment carries no GST details.
additionalProperties: false
properties:
  number:
    type: string
    description: The invoice's number.
  date:
    type: [integer, string]
    description: When the invoice was issued, in Unix seconds, as a number or a string of digits. By default, today.
    pattern: ^\d+$
  customer_name:
    type: string
    description: The customer's name on the invoice.
  business_gstin:
    type: string
    description: Your GST number. By default, the one on your account.
  gst_amount:
    type: integer
    description: The GST, in paise. By default it is worked out from your account's settings.
    minimum: 0
  cess_amount:
    type: integer
    description: The cess, in paise. By default it is worked out from your account's settings.
    minimum: 0
  supply_type:
    type: string
    description: Whether the sale crosses a state border.
    enum: [interstate, intrastate]
