type: object
description: A merchant's subscription to one Revenue Monster product.
required: [id, status]
x-api:
  required: [gracePeriod, expiryAt, terminateAt]
properties:
  id:
    type: integer
    description: >-
      The product's number: 1000 for loyalty and vouchers, 1001 for payments, 1002 for the marketplace, and 1003 for
      social media. Unlike other ids, it is an integer.
  gracePeriod:
    type: integer
    description: How many days lie between expiry and termination.
  expiryAt:
    type: string
    format: date-time
    description: When the subscription expires.
  terminateAt:
    type: string
    format: date-time
    description: When the grace period ends.
  status:
    type: string
    description: Whether the product can be used.
    x-known-values: [ACTIVE, PENDING, REVIEWING, SUSPEND]
