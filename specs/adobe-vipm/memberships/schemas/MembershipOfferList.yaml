type: object
description: What a VIP customer would bring to the marketplace.
required: [totalCount, items]
properties:
  totalCount:
    type: integer
    description: How many subscriptions would move.
  items:
    type: array
    description: The subscriptions.
    items:
      $ref: ./MembershipOffer.yaml
  benefits:
    type: array
    description: The programmes that the customer is in.
    items:
      $ref: ../../customers/schemas/Benefit.yaml
  discounts:
    type: array
    description: The discount levels that it would get.
    items:
      $ref: ../../customers/schemas/VolumeDiscount.yaml
