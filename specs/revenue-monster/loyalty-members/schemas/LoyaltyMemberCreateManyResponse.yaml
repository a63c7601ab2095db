type: object
description: The outcome of signing up many people.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: [array, "null"]
    description: One outcome for each row, under `item` and not `items`.
    items:
      $ref: ./LoyaltyRegistration.yaml
