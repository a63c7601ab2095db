type: object
description: What the inspector shows.
required: [provider, now, shelves, calls, deliveries, faults]
properties:
  provider:
    type: string
    description: The provider's slug.
  now:
    type: string
    description: The emulator's time, in UTC.
    format: date-time
  shelves:
    type: array
    description: The objects, by kind.
    items:
      $ref: ./Shelf.yaml
  calls:
    type: array
    description: The latest calls, oldest first.
    items:
      $ref: ./LoggedCall.yaml
  deliveries:
    type: array
    description: The latest deliveries, oldest first.
    items:
      $ref: ./Delivery.yaml
  faults:
    type: array
    description: The faults that wait for a call.
    items:
      $ref: ./PendingFault.yaml
