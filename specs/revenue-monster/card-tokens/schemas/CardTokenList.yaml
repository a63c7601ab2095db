type: object
description: A payer's saved cards.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: [array, "null"]
    description: The cards, under `item` and not `items`. It may be null when there are none.
    items:
      $ref: ./CardToken.yaml
