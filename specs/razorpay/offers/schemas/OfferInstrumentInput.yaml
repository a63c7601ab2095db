type: object
description: A way in which the customer may pay.
additionalProperties: false
properties:
  method:
    $ref: ../../payments/schemas/PaymentMethodInput.yaml
  iins:
    type: array
    description: The first six digits of each card.
    items:
      type: string
      pattern: ^\d{6}$
  card_tokens:
    type: array
    description: The tokens of saved cards.
    items:
      type: string
