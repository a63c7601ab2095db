type: object
description: The banks on the FPX network.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: A map, not an array, from each bank's code to the bank.
    additionalProperties:
      $ref: ./FpxBank.yaml
