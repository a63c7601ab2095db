type: object
description: >-
  A renewal by hand. An early one, in the 30 days before the anniversary, is invoiced at once and can add products and
  seats. A late one, usually up to 14 days after it, can add neither.
additionalProperties: false
required: [orderType, lineItems]
properties:
  orderType:
    type: string
    description: Places the renewal.
    const: RENEWAL
  externalReferenceId:
    $ref: ./OrderReferenceInput.yaml
  referenceOrderId:
    type: string
    description: A renewal refers to no other order, so leave this out or empty.
    const: ""
  currencyCode:
    $ref: ./OrderCurrencyInput.yaml
  lineItems:
    type: array
    description: What to renew.
    items:
      $ref: ./RenewalLineInput.yaml
    minItems: 1
    maxItems: 499
