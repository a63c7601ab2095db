type: object
description: >-
  A return of a purchase or a renewal within 14 days, credited at the price that was paid. Packs, high-growth offers
  and consumables cannot be returned in part.
additionalProperties: false
required: [orderType, referenceOrderId, lineItems]
properties:
  orderType:
    type: string
    description: Places the return.
    const: RETURN
  referenceOrderId:
    type: string
    description: The `NEW` or `RENEWAL` order to give back.
    minLength: 1
    maxLength: 40
  externalReferenceId:
    $ref: ./OrderReferenceInput.yaml
  currencyCode:
    $ref: ./OrderCurrencyInput.yaml
  lineItems:
    type: array
    description: The lines to give back.
    items:
      $ref: ./ReturnLineInput.yaml
    minItems: 1
    maxItems: 499
