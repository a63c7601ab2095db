description: How a card's holder can be authenticated. It is `[]` when there is no way but the bank's own page.
anyOf:
  - type: object
    properties:
      otp:
        type: boolean
        description: Whether a one-time password can be entered on your own page.
      pin:
        type: boolean
        description: Whether the card's PIN can be used.
  - $ref: ../../common/schemas/EmptyList.yaml
