type: object
description: A reply that holds a newly enrolled person and card.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The enrolment.
    required: [user, card]
    properties:
      user:
        $ref: ./VisaOfferUser.yaml
      card:
        $ref: ./VisaOfferCard.yaml
