type: object
description: The changes to an order. Give at least one field.
x-quirk: The API page lets only an order's `notes` change, but the screening guide also updates `customer_details`.
additionalProperties: false
minProperties: 1
properties:
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
  customer_details:
    $ref: ./OrderCustomerDetailsInput.yaml
