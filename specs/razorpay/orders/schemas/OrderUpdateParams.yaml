type: object
description: The changes to an order. Give at least one field.
x-quirk: The API page says that only an order's `notes` can change, but the money-laundering guide also updates `customer_details`.
additionalProperties: false
minProperties: 1
properties:
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
  customer_details:
    $ref: ./OrderCustomerDetailsInput.yaml
  reviews:
    $ref: ./OrderReviewsInput.yaml
