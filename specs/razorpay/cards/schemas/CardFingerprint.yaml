type: object
description: A network's lasting reference to a card.
x-quirk: A card's fingerprint names its network in `network` on some pages and in `provider` on others.
x-api:
  required: [payment_account_reference, network_reference_id]
properties:
  network:
    type: string
    description: The card network.
    x-known-values: [Mastercard, RuPay, Visa]
  provider:
    type: string
    description: The card network, where `network` is absent.
    x-known-values: [Mastercard, RuPay, Visa]
  payment_account_reference:
    type: [string, "null"]
    description: The 29-character reference of a Visa or Mastercard card. Null for RuPay.
  network_reference_id:
    type: [string, "null"]
    description: The reference of a RuPay card. Null for other networks.
  card_reference_number:
    type: [string, "null"]
    description: A further reference, which only the Node SDK lists.
