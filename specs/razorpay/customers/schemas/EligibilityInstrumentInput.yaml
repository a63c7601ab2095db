type: object
description: A payment method to check, narrowed to some lenders if you wish.
additionalProperties: false
required: [method]
properties:
  method:
    type: string
    description: The payment method.
    enum: [emi, cardless_emi, paylater]
  issuers:
    type: array
    description: For `emi`, the codes of the banks to ask, such as `HDFC`.
    maxItems: 29
    items:
      type: string
  types:
    type: array
    description: For `emi`, the kinds of card. Credit cards cannot be checked.
    items:
      type: string
      enum: [debit]
  providers:
    type: array
    description: For `cardless_emi` and `paylater`, the codes of the lenders to ask, such as `walnut369` or `lazypay`.
    maxItems: 29
    items:
      type: string
