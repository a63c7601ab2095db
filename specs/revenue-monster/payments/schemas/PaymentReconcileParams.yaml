type: object
description: Which settlement lines to list.
x-quirk: >-
  The reconciliation pages name the filters `method` and `region`, but the Go SDK sends `methods` and `regions`, so
  check that a filter took effect.
additionalProperties: false
required: [date]
properties:
  date:
    type: string
    format: date
    description: The day of the transactions.
  transactionType:
    type: string
    description: Whether to list payments or refunds.
    x-quirk: The current reconciliation page makes `transactionType` optional, but the older one and the Go SDK demand it.
    enum: [PAYMENT, REFUND]
  method:
    type: array
    description: Keeps only these methods.
    items:
      $ref: ./PaymentMethodInput.yaml
  region:
    type: array
    description: Keeps only these regions.
    items:
      type: string
      enum: [MALAYSIA, CHINA, SINGAPORE]
  methods:
    type: array
    description: The Go SDK's name for `method`.
    items:
      $ref: ./PaymentMethodInput.yaml
  regions:
    type: array
    description: The Go SDK's name for `region`.
    items:
      type: string
      enum: [MALAYSIA, CHINA, SINGAPORE]
  cursor:
    type: string
    description: The `meta.cursor` of the page before. Leave it out or empty for the first page.
