type: object
description: The card to remove.
additionalProperties: false
required: [userId, cardId]
properties:
  userId:
    type: string
    description: The `user.id` that `visaOffers.enrollUser` gave.
  cardId:
    type: string
    description: The id that the card got when it was enrolled.
