type: object
description: The offers that were tried, in two lists.
required: [valid_offers, invalid_offers]
properties:
  valid_offers:
    $ref: ./OfferList.yaml
    description: Those that fit the payment.
  invalid_offers:
    $ref: ./OfferList.yaml
    description: Those that do not. Each one's `validity` says why.
