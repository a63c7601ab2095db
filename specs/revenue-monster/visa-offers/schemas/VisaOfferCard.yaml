type: object
description: A card enrolled in the Visa Offers Platform.
required: [id, userId]
x-api:
  required: [name, panLastFour, type, createdAt, updatedAt]
properties:
  id:
    type: string
    description: What later calls and callbacks use as `cardId`.
  userId:
    type: string
    description: Revenue Monster's id for the cardholder.
  name:
    type: string
    description: The name that you gave the card.
  panLastFour:
    type: string
    description: The last four digits of the card number.
  type:
    type: string
    description: The kind of card.
    x-known-values: [CREDIT]
  createdAt:
    type: string
    format: date-time
    description: When the card was enrolled.
  updatedAt:
    type: string
    format: date-time
    description: When the enrolment last changed.
