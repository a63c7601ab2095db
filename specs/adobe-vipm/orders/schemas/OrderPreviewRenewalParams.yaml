type: object
description: A trial of a renewal, which also tells the high-growth offers that the customer could take.
x-read-only: true
additionalProperties: false
required: [orderType]
properties:
  orderType:
    type: string
    description: Tries the renewal without placing it.
    const: PREVIEW_RENEWAL
  externalReferenceId:
    $ref: ./OrderReferenceInput.yaml
  referenceOrderId:
    type: string
    description: An earlier order. It can be left out.
    x-quirk: >-
      The order page keeps `referenceOrderId` for returns, but the recommendations page sends one in a renewal
      preview.
    maxLength: 40
  currencyCode:
    $ref: ./OrderCurrencyInput.yaml
  lineItems:
    type: array
    description: What to renew by hand. Without lines, the preview shows the coming automatic renewal.
    items:
      $ref: ./RenewalPreviewLineInput.yaml
    maxItems: 499
