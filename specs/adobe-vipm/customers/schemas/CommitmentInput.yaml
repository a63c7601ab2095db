type: object
description: The terms of a three-year commitment, which the customer must then accept in the Admin Console.
additionalProperties: false
required: [minimumQuantities]
properties:
  minimumQuantities:
    type: array
    description: What the customer will keep. To add a second type later, name the committed one again.
    items:
      type: object
      additionalProperties: false
      required: [offerType, quantity]
      properties:
        offerType:
          type: string
          description: What is counted.
          enum: [LICENSE, CONSUMABLES]
        quantity:
          type: integer
          description: The fewest units. Discounts start at 10 licences or 1,000 consumables.
          minimum: 1
    minItems: 1
