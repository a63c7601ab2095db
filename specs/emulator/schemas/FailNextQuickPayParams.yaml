type: object
description: How the next quick pay goes wrong.
additionalProperties: false
properties:
  code:
    type: string
    description: >-
      The error code. `PAYMENT_TIMEOUT`, `PAYMENT_IN_PROCESS` and `PASSWORD_REQUIRED` leave a transaction that is
      `IN_PROCESS`. The others leave none.
    enum:
      - PAYMENT_TIMEOUT
      - PAYMENT_IN_PROCESS
      - PASSWORD_REQUIRED
      - AUTH_CODE_INVALID
      - AUTH_CODE_EXPIRED
      - INSUFFICIENT_CARD_BALANCE
    default: PAYMENT_TIMEOUT
