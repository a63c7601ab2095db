type: object
description: A person to enrol, with their first card.
additionalProperties: false
required: [userId, cardPan, name, notifyUrl]
properties:
  userId:
    type: string
    minLength: 15
    maxLength: 15
    description: A random string that you make up. Later calls take the reply's `user.id`, not this.
  cardPan:
    type: string
    description: The full card number. Keep it out of your logs.
  name:
    type: string
    description: A name for the card, not for its holder.
  notifyUrl:
    type: string
    description: Where the person's purchases are reported.
