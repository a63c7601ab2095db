type: object
description: The new state of a fund account.
additionalProperties: false
required: [active]
properties:
  active:
    type: boolean
    description: Whether payouts to it are allowed.
