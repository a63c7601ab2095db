type: object
description: How an order reaches its customer.
x-quirk: The à la carte tables call a delivery's `address` and `courier` strings, but the examples have objects.
x-null-if-unset: [address]
properties:
  id:
    type: string
    description: The delivery's id.
  vendorId:
    type: string
    description: Its id with whoever delivers.
  method:
    $ref: ./AlacarteDeliveryMethod.yaml
  distanceInMeter:
    type: integer
    description: How far it goes, in metres.
  address:
    $ref: ./AlacarteAddress.yaml
  courier:
    description: The rider. Null until one has a name and a phone number.
    anyOf:
      - $ref: ./AlacarteCourier.yaml
      - type: "null"
