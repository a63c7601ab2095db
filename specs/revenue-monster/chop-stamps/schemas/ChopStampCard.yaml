type: object
description: A member's card in a stamp campaign.
required: [id, noOfChoppedStamp]
properties:
  id:
    type: string
    description: The card's id.
  key:
    type: string
    description: The card's storage key.
  noOfChoppedStamp:
    type: integer
    description: How many stamps the card has.
  isCompleted:
    type: boolean
    description: Whether the card is full.
  startAt:
    type: string
    format: date-time
    description: When stamping begins.
  endAt:
    type: string
    format: date-time
    description: When stamping ends.
  createdAt:
    type: string
    format: date-time
    description: When the card was created.
  updatedAt:
    type: string
    format: date-time
    description: When the card last changed.
