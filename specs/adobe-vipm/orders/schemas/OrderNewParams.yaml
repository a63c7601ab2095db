type: object
description: A purchase for the current term. Units of a product that the customer has go to its present subscription.
additionalProperties: false
required: [orderType, lineItems]
properties:
  orderType:
    type: string
    description: Places the purchase.
    const: NEW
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
