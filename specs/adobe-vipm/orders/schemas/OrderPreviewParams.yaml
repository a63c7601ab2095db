type: object
description: >-
  A trial of a purchase. It fails as the purchase would, and otherwise answers with the part numbers at the customer's
  best discount level.
x-read-only: true
additionalProperties: false
required: [orderType, lineItems]
properties:
  orderType:
    type: string
    description: Tries the purchase without placing it.
    const: PREVIEW
  externalReferenceId:
    $ref: ./OrderReferenceInput.yaml
  referenceOrderId:
    type: string
    description: A purchase refers to no other order, so leave this out or empty.
    const: ""
  currencyCode:
    $ref: ./OrderCurrencyInput.yaml
  lineItems:
    type: array
    description: What to buy.
    items:
      $ref: ./OrderLineInput.yaml
    minItems: 1
    maxItems: 499
