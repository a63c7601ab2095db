type: object
description: The bank, network or app that a downtime affects. Only the members that apply are present.
x-null-if-unset: [bank, issuer, network, card_type, type, psp, vpa_handle, flow, wallet]
properties:
  bank:
    type: string
    description: The bank's code.
  issuer:
    type: string
    description: The code of the bank that issues the cards.
  network:
    type: string
    description: The card network.
    x-known-values: [AMEX, DICL, MC, RUPAY, VISA, ALL]
  card_type:
    type: string
    description: The kind of card.
    x-quirk: A downtime's kind of card is `card_type` in the API's examples and `type` in those of its webhooks.
    x-known-values: [credit, debit]
  type:
    type: string
    description: The kind of card, as webhooks name it.
    x-webhook-only: true
    x-known-values: [credit, debit]
  psp:
    type: string
    description: The UPI app. It is named only when all of its handles are down.
    x-known-values: [bhim, google_pay, paytm, phonepe]
  vpa_handle:
    type: string
    description: The part of a UPI address after the `@`, or `ALL` when the whole of UPI is down.
  flow:
    type: string
    description: The UPI flow.
    x-known-values: [collect, intent, in_app]
  wallet:
    type: string
    description: The wallet's code.
