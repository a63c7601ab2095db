type: object
description: A customer's details, in place of `customer_id`. Razorpay saves a customer from them.
additionalProperties: false
properties:
  name:
    type: [string, "null"]
    description: The customer's name, made of letters, digits, spaces and `. ' ( )`.
    x-quirk: The page makes the `name` of an invoice's customer mandatory, but real invoices have customers with none.
    minLength: 3
    maxLength: 50
  email:
    type: [string, "null"]
    description: The customer's email address.
    maxLength: 64
  contact:
    type: [string, integer, "null"]
    description: The customer's phone number, with its country code. The Node SDK's samples send it as a number.
    maxLength: 15
  billing_address:
    $ref: ./InvoiceAddressInput.yaml
    description: Where the bill goes.
  shipping_address:
    $ref: ./InvoiceAddressInput.yaml
    description: Where the goods go.
