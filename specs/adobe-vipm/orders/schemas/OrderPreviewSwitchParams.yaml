type: object
description: A trial of an upgrade during the term.
x-read-only: true
additionalProperties: false
required: [orderType, currencyCode, lineItems, cancellingItems]
properties:
  orderType:
    type: string
    description: Tries the switch without placing it.
    const: PREVIEW_SWITCH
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
