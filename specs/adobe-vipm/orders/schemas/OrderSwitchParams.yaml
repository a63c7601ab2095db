type: object
description: >-
  An upgrade during the term, along a path from `switchPaths.list`. The partner pays the difference for the days left.
  A subscription takes one switch at a time.
additionalProperties: false
required: [orderType, currencyCode, lineItems, cancellingItems]
properties:
  orderType:
    type: string
    description: Places the switch.
    const: SWITCH
  externalReferenceId:
    $ref: ./OrderReferenceInput.yaml
  currencyCode:
    $ref: ../../common/schemas/CurrencyInput.yaml
  lineItems:
    type: array
    description: The one offer to move to.
    items:
      $ref: ./SwitchLineInput.yaml
    minItems: 1
    maxItems: 1
  cancellingItems:
    type: array
    description: The one subscription to move from.
    items:
      $ref: ./CancellingItemInput.yaml
    minItems: 1
    maxItems: 1
