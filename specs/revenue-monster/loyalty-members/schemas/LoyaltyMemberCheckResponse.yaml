type: object
description: Whether a phone number belongs to a member.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The answer.
    required: [exist]
    properties:
      exist:
        type: boolean
        description: True for a member.
