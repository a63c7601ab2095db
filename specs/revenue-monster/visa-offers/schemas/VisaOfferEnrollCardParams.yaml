type: object
description: A card to add to an enrolled person.
additionalProperties: false
required: [userId, cardPan, name]
properties:
  userId:
    type: string
    description: The `user.id` that `visaOffers.enrollUser` gave.
  cardPan:
    type: string
    description: The full card number. Keep it out of your logs.
  name:
    type: string
    description: A name for the card, not for its holder.
