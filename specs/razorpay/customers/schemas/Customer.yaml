type: object
description: A person or business that pays you.
required: [id, entity, created_at]
x-api:
  required: [name, email, contact, gstin, notes]
x-null-if-unset: [shipping_address]
properties:
  id:
    type: string
    description: The customer's id, which starts with `cust_`.
  entity:
    type: string
    const: customer
    description: The kind of entity.
  name:
    type: [string, "null"]
    description: The customer's name. Null when none was given.
  email:
    type: [string, "null"]
    description: The customer's email address. Null when none was given.
    x-quirk: The page types a customer's `email` as a string, but it is null when none was given.
  contact:
    type: [string, "null"]
    description: The customer's phone number, with or without a country code. Null when none was given.
  gstin:
    type: [string, "null"]
    description: The customer's Indian GST number. Null when none was given.
  notes:
    $ref: ../../common/schemas/Notes.yaml
    x-api: { type: [object, array] }
    description: Your own key-value pairs. The page types them as a string; they are an object.
    x-quirk: The page types a customer's `notes` as a string, but they are an object.
  shipping_address:
    type: array
    description: The customer's saved delivery addresses. The page does not list this field.
    x-quirk: Real customers carry `shipping_address`, which the entity's table omits.
    items:
      $ref: ./CustomerAddress.yaml
  created_at:
    type: integer
    description: When the customer was created, in Unix seconds.
