type: object
description: A reply that holds one enrolled card.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./VisaOfferCard.yaml
