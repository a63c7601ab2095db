type: object
description: One object that the emulator holds.
required: [id, value]
properties:
  id:
    type: string
    description: Its id.
  payable:
    type: boolean
    description: Whether it can be paid now.
  value:
    $ref: ./ProviderObject.yaml
    description: The object, as the API gives it.
