type: object
description: Which offers to list.
additionalProperties: false
properties:
  offers:
    type: array
    description: The ids of the offers to consider.
    maxItems: 20
    items:
      type: string
  order_id:
    type: string
    description: The order to pay.
  order:
    $ref: ./OfferOrderInput.yaml
  payment_instruments:
    type: array
    description: How the customer may pay.
    items:
      $ref: ./OfferInstrumentInput.yaml
  count:
    type: integer
    description: The most offers to answer with.
    minimum: 1
    maximum: 50
    default: 10
  skip:
    type: integer
    description: How many offers to pass over.
    minimum: 0
