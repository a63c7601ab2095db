type: object
description: The settings with which Checkout opens for an account.
x-free-form: No page describes this reply, so it lists only what integrations read.
properties:
  options:
    type: object
    description: The account's defaults for Checkout's options.
    x-free-form: No page lists the other options.
    properties:
      image:
        type: [string, "null"]
        description: Where the account's logo is.
      redirect:
        type: boolean
        description: Whether Checkout must redirect instead of opening over your page.
    additionalProperties: true
  methods:
    type: object
    description: The payment methods that are switched on. `payments.listMethods` gives them with types.
    x-free-form: No page describes this copy of them.
additionalProperties: true
