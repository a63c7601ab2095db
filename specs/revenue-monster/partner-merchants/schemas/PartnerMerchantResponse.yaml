type: object
description: A reply that holds a partner's merchant, with its settlement account.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The merchant and its account.
    x-quirk: >-
      The tables put a partner merchant's fields straight under `item`, but the examples and the Go SDK nest them in
      `merchant`.
    required: [merchant]
    properties:
      merchant:
        $ref: ../../merchant/schemas/Merchant.yaml
      settlement:
        description: The settlement account. It is made after the merchant, so it may be null or absent at first.
        anyOf:
          - $ref: ../../accounts/schemas/Account.yaml
          - type: "null"
