type: object
description: A card, without its full number. Inside a token it has no `id`.
required: [last4, network]
x-api:
  required: [entity, name, type, issuer, international, emi]
  forms:
    # The `tokens` methods give a card without these.
    TokenCard:
      optional: [entity, name]
x-null-if-unset: [flows]
properties:
  id:
    type: string
    description: The card's id, which starts with `card_`.
  entity:
    type: string
    const: card
    description: The kind of entity.
  name:
    type: [string, "null"]
    description: The cardholder's name. It is empty for cards issued in India, where it counts as sensitive.
  last4:
    type: string
    description: The last four digits of the card's number.
    x-quirk: The pages type a card's `last4` as an integer, but it is a string, which can start with a zero.
  number:
    type: string
    description: The card's number, with all but the last four digits masked. It comes in some subscription webhooks.
    x-webhook-only: true
    x-quirk: Some subscription webhooks give a card a masked `number` and a `color`, which no page lists.
  network:
    type: string
    description: The card network's name, or its code in some subscription webhooks.
    x-api:
      description: The card network's name.
    x-quirk: Some subscription webhooks give a card's `network` as a code, such as `MC` for `MasterCard`.
    x-known-values:
      - American Express
      - Bajaj Finserv
      - Diners Club
      - Discover
      - JCB
      - Maestro
      - MasterCard
      - RuPay
      - Union Pay
      - Unknown
      - Visa
      - AMEX
      - BAJAJ
      - DICL
      - MAES
      - MC
      - RUPAY
      - VISA
  color:
    type: string
    description: A display colour for the card, as a hex code. It comes in some subscription webhooks.
    x-webhook-only: true
  type:
    type: [string, "null"]
    description: How the card is funded.
    x-known-values: [credit, debit, prepaid, unknown]
  sub_type:
    type: [string, "null"]
    description: Whether the card was issued to a person or to a company.
    x-quirk: The pages and the Node SDK give a personal card the `sub_type` `customer`, but the API sends `consumer`.
    x-known-values: [consumer, business, unknown]
  issuer:
    type: [string, "null"]
    description: The issuing bank's four-character code. Null or empty when the bank is foreign or not known.
  international:
    type: [boolean, "null"]
    description: Whether the card was issued abroad.
  emi:
    type: [boolean, "null"]
    description: Whether the card can pay in monthly instalments.
  iin:
    type: [string, "null"]
    description: The first six digits of the card's number, or `999999` where they are withheld.
  token_iin:
    type: [string, "null"]
    description: >-
      The leading digits of the network token that stands for the card, or null. Test mode can give the card's own
      first nine digits, so a value does not prove that the card has a token.
  global_fingerprint:
    type: [string, "null"]
    description: A hash that identifies the card. Only payments from 2020 are known to hold it.
    deprecated: true
  expiry_month:
    type: [integer, string, "null"]
    description: The month of expiry, from 1 to 12. A tokenised card shows a dummy value.
    x-quirk: A card's expiry month and year are numbers in some replies and strings in others.
  expiry_year:
    type: [integer, string, "null"]
    description: The year of expiry. A tokenised card shows a dummy value, such as 2099.
  flows:
    description: What the card supports. It comes with saved cards.
    x-quirk: A card's `flows` is `[]` instead of an empty object when it has none.
    anyOf:
      - type: object
        title: Card flows
        properties:
          otp:
            type: boolean
            description: Whether the one-time password can be entered on your own page.
          recurring:
            type: boolean
            description: Whether the card allows recurring charges.
          iframe:
            type: boolean
            description: Whether the bank's authentication page can open in a frame.
          pin:
            type: boolean
            description: Whether the cardholder can authenticate with the ATM PIN.
      - $ref: ../../common/schemas/EmptyList.yaml
  cobranding_partner:
    type: [string, "null"]
    description: The brand that shares the card with its issuer. Null when there is none.
