type: object
description: A trial of the undoing of a switch.
x-read-only: true
additionalProperties: false
required: [orderType, referenceOrderId, currencyCode, lineItems, cancellingItems]
properties:
  orderType:
    type: string
    description: Tries the undoing without placing it.
    const: PREVIEW_REVERT_SWITCH
  referenceOrderId:
    type: string
    description: The `SWITCH` order to undo.
    minLength: 1
    maxLength: 40
  externalReferenceId:
    $ref: ./OrderReferenceInput.yaml
  currencyCode:
    $ref: ../../common/schemas/CurrencyInput.yaml
  lineItems:
    type: array
    description: The offer that the customer had before, with the switch's full quantity.
    items:
      $ref: ./SwitchLineInput.yaml
    minItems: 1
    maxItems: 1
  cancellingItems:
    type: array
    description: The subscription that the switch moved the licences to.
    items:
      $ref: ./CancellingItemInput.yaml
    minItems: 1
    maxItems: 1
