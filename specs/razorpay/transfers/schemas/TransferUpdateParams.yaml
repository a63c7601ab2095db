type: object
description: A change to a transfer's hold.
additionalProperties: false
required: [on_hold]
properties:
  on_hold:
    $ref: ./TransferHoldInput.yaml
  on_hold_until:
    $ref: ./TransferHoldUntilInput.yaml
