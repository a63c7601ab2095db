type: object
description: Instalments and promotions. It can be absent.
x-null-if-unset: [buyNowPayLater, inHousePromo]
properties:
  buyNowPayLater:
    type: object
    description: Whether the payer spread the price over months.
    properties:
      isBuyNowPayLater:
        type: boolean
        description: True when the payer chose instalments.
      installmentMonth:
        type: integer
        description: How many months they run for, or 0.
  inHousePromo:
    type: object
    description: Promotions that Revenue Monster ran, for its own use.
    properties:
      amount:
        type: integer
        description: Their value together, in minor units (sen).
      info:
        type: [array, "null"]
        description: Each promotion. Null when there were none.
        items:
          type: object
          properties:
            label:
              type: string
              description: The promotion's name.
            uniqueID:
              type: string
              description: The promotion's id.
            source:
              type: string
              description: The product that ran it.
            amount:
              type: integer
              description: Its value, in minor units (sen).
              x-quirk: The table types an in-house promotion's `amount` as a string, but its example has an integer.
