type: object
description: The people to sign up.
additionalProperties: false
required: [members]
properties:
  members:
    type: array
    description: One row for each person.
    minItems: 1
    maxItems: 1000
    items:
      $ref: ./LoyaltyMemberInput.yaml
