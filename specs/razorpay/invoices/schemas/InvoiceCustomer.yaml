type: object
description: The customer as the invoice shows them. A detail that is not known is null.
x-api:
  required:
    [
      id,
      name,
      email,
      contact,
      gstin,
      billing_address,
      shipping_address,
      customer_name,
      customer_email,
      customer_contact,
    ]
  forms:
    # Invoices that were read in 2016 lack these.
    FetchedInvoiceCustomer:
      optional: [id, name, email, contact, gstin, billing_address, shipping_address]
properties:
  id:
    type: [string, "null"]
    description: The customer's id, which starts with `cust_`.
  name:
    type: [string, "null"]
    description: The customer's name.
  email:
    type: [string, "null"]
    description: The customer's email address.
  contact:
    type: [string, "null"]
    description: The customer's phone number.
  gstin:
    type: [string, "null"]
    description: The customer's Indian GST number.
  billing_address:
    description: Where the bill goes.
    anyOf:
      - $ref: ../../customers/schemas/CustomerAddress.yaml
      - type: "null"
  shipping_address:
    description: Where the goods go.
    anyOf:
      - $ref: ../../customers/schemas/CustomerAddress.yaml
      - type: "null"
  customer_name:
    type: [string, "null"]
    description: An older name for `name`.
  customer_email:
    type: [string, "null"]
    description: An older name for `email`.
  customer_contact:
    type: [string, "null"]
    description: An older name for `contact`.
  customer_address:
    description: An older name for `billing_address`, which only old replies carry.
    anyOf:
      - $ref: ../../customers/schemas/CustomerAddress.yaml
      - type: "null"
