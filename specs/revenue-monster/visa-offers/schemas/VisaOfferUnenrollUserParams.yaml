type: object
description: The person to remove.
additionalProperties: false
required: [userId]
properties:
  userId:
    type: string
    description: The `user.id` that `visaOffers.enrollUser` gave.
