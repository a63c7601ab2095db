type: object
description: Changes to the payment form on a link's page.
additionalProperties: false
properties:
  name:
    type: string
    description: A business name to show in place of the account's own.
  description:
    type: string
    description: A line of text to show with the name.
  method:
    type: object
    description: Which payment methods the form offers. Each is on unless you turn it off.
    additionalProperties: false
    properties:
      card:
        $ref: ./CheckoutSwitchInput.yaml
        description: Whether to offer cards.
      netbanking:
        $ref: ./CheckoutSwitchInput.yaml
        description: Whether to offer netbanking.
      upi:
        $ref: ./CheckoutSwitchInput.yaml
        description: Whether to offer UPI.
      wallet:
        $ref: ./CheckoutSwitchInput.yaml
        description: Whether to offer wallets.
  config:
    type: object
    description: Finer control than `method` gives, down to single banks and apps.
    additionalProperties: false
    properties:
      display:
        $ref: ./CheckoutDisplayInput.yaml
  prefill:
    $ref: ./CheckoutPrefillInput.yaml
  readonly:
    type: object
    description: The fields that the customer cannot edit.
    additionalProperties: false
    properties:
      email:
        $ref: ./CheckoutSwitchInput.yaml
        description: Whether to lock the email address.
      contact:
        $ref: ./CheckoutSwitchInput.yaml
        description: Whether to lock the phone number.
  theme:
    type: object
    description: How the form looks.
    additionalProperties: false
    properties:
      hide_topbar:
        type: boolean
        description: True removes the bar through which the customer goes back to choose another method.
        default: false
  partial_payment:
    type: object
    description: Your own wording, in any language, for the choice between paying in full and in parts.
    x-quirk: The table names a link's part-payment labels `accept_partial`, but each sample sends `partial_payment`.
    additionalProperties: false
    properties:
      full_amount_label:
        type: string
        description: The label of the choice to pay everything.
      partial_amount_label:
        type: string
        description: The label of the choice to pay a part.
      partial_amount_description:
        type: string
        description: The text under the choice to pay a part.
      min_amount_label:
        type: string
        description: The label of the smallest first part.
