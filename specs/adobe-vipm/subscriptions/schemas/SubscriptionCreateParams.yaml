type: object
description: A product to add at the next renewal.
additionalProperties: false
required: [offerId, autoRenewal]
properties:
  offerId:
    type: string
    description: The part number of a licence that the customer does not have. Consumables are refused.
  autoRenewal:
    type: object
    description: What the renewal will order.
    additionalProperties: false
    required: [renewalQuantity]
    properties:
      enabled:
        type: boolean
        description: A scheduled subscription always renews.
        const: true
      renewalQuantity:
        $ref: ../../orders/schemas/QuantityInput.yaml
      renewalCode:
        $ref: ./RenewalCodeInput.yaml
      flexDiscountCodes:
        $ref: ../../orders/schemas/FlexDiscountCodesInput.yaml
        description: A flexible discount for the renewal. Only a renewal preview tells whether it applies.
  currencyCode:
    $ref: ../../common/schemas/CurrencyInput.yaml
    description: The currency, as an ISO 4217 code. A customer with global sales must give it.
  deploymentId:
    type: string
    description: The deployment that gets the licences, outside the customer's own country.
