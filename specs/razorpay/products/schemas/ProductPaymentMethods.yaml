type: object
description: The ways to pay of a product. Where a request names one instrument, a reply lists them.
properties:
  netbanking:
    type: object
    description: Netbanking.
    properties:
      enabled:
        type: boolean
        description: Whether it is on.
      instrument:
        type: array
        description: The banks, by kind of account.
        items:
          type: object
          properties:
            type:
              type: string
              description: The kind of bank account.
              x-known-values: [retail, corporate]
            bank:
              type: array
              description: The banks' codes.
              items:
                type: string
  cards:
    type: object
    description: Cards.
    properties:
      enabled:
        type: boolean
        description: Whether they are on.
      instrument:
        type: array
        description: The card networks.
        items:
          type: object
          properties:
            issuer:
              type: string
              description: The network, such as `visa`.
            type:
              type: array
              description: Where its cards may be issued, such as `domestic`.
              items:
                type: string
  wallet:
    $ref: ./ProductPaymentMethod.yaml
    description: Wallets.
  upi:
    $ref: ./ProductPaymentMethod.yaml
    description: UPI.
  paylater:
    $ref: ./ProductPaymentMethod.yaml
    description: Paying later.
  emi:
    type: object
    description: Instalments.
    properties:
      enabled:
        type: boolean
        description: Whether they are on.
      instrument:
        description: The kinds of instalments.
        x-quirk: >-
          A product's EMI `instrument` is a list in the tables and the Node SDK, but one object in the only example.
        anyOf:
          - type: array
            title: Kinds of instalments
            items:
              $ref: ./ProductEmiInstrument.yaml
          - $ref: ./ProductEmiInstrument.yaml
