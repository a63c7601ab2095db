type: object
description: A way to pay to ask for. One call can ask for only one.
additionalProperties: false
x-quirk: >-
  The Node SDK's types demand all six payment methods with lists of instruments, while the pages allow one method with
  one instrument in a call.
maxProperties: 1
properties:
  netbanking:
    type: object
    description: Netbanking at one bank.
    additionalProperties: false
    properties:
      enabled:
        type: boolean
        description: Whether to turn it on.
      instrument:
        type: object
        description: The bank and the kind of account.
        additionalProperties: false
        properties:
          type:
            type: string
            description: The kind of bank account.
            enum: [retail, corporate]
          bank:
            type: string
            description: The bank's code, such as `icic`.
  cards:
    type: object
    description: Cards of one network.
    x-quirk: The tables name a product's card settings `card`, but the examples and the Node SDK use `cards`.
    additionalProperties: false
    properties:
      enabled:
        type: boolean
        description: Whether to turn them on.
      instrument:
        type: object
        description: The network and the kind of card.
        additionalProperties: false
        properties:
          issuer:
            type: string
            description: The card network. `dicl` is Diners Club.
            enum: [amex, dicl, maestro, mastercard, rupay, visa]
          type:
            type: string
            description: Where the cards are issued.
            enum: [domestic]
  wallet:
    type: object
    description: One wallet.
    additionalProperties: false
    properties:
      enabled:
        type: boolean
        description: Whether to turn it on.
      instrument:
        type: string
        description: The wallet.
        x-quirk: The tables of a product's wallets say `mobiwik`, but replies say `mobikwik`.
        enum:
          - airtelmoney
          - amazonpay
          - jiomoney
          - mobikwik
          - mobiwik
          - mpesa
          - olamoney
          - paytm
          - payumoney
          - payzapp
          - phonepe
          - phonepeswitch
          - sbibuddy
  upi:
    type: object
    description: One kind of UPI.
    additionalProperties: false
    properties:
      enabled:
        type: boolean
        description: Whether to turn it on.
      instrument:
        type: string
        description: UPI at large, or Google Pay.
        enum: [upi, google_pay]
  paylater:
    type: object
    description: One pay-later provider.
    additionalProperties: false
    properties:
      enabled:
        type: boolean
        description: Whether to turn it on.
      instrument:
        type: string
        description: The provider.
        enum: [epaylater, getsimpl]
  emi:
    type: object
    description: One kind of instalments.
    additionalProperties: false
    properties:
      enabled:
        type: boolean
        description: Whether to turn it on.
      instrument:
        type: object
        description: The kind of instalments, and who offers them.
        additionalProperties: false
        properties:
          type:
            type: string
            description: Whether the instalments go on a card.
            enum: [card_emi, cardless_emi]
          partner:
            type: string
            description: The kind of card for `card_emi`, or the lender for `cardless_emi`.
            enum: [credit, debit, earlysalary, zestmoney]
