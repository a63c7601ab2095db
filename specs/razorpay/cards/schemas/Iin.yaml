type: object
description: What the leading digits of a card's number tell about the card.
required: [iin, entity]
x-api:
  required: [network, type, sub_type, issuer_code, issuer_name, international, emi, recurring, authentication_types]
properties:
  iin:
    type: string
    description: The digits.
  entity:
    type: string
    const: iin
    description: The kind of entity.
  network:
    type: [string, "null"]
    description: The card network.
    x-known-values:
      [American Express, Bajaj Finserv, Diners Club, JCB, Maestro, MasterCard, RuPay, Union Pay, Unknown, Visa]
  type:
    type: [string, "null"]
    description: How the card is funded.
    x-known-values: [credit, debit, prepaid, unknown]
  sub_type:
    type: [string, "null"]
    description: Whether the card is issued to people or to companies.
    x-known-values: [consumer, business, unknown]
  issuer_code:
    type: [string, "null"]
    description: The issuing bank's four-character code.
  issuer_name:
    type: [string, "null"]
    description: The issuing bank's name. It is known only for Indian banks.
  international:
    type: boolean
    description: Whether the card is issued outside India.
  tokenised_iin:
    type: boolean
    description: Whether the digits start a network token rather than a card.
    x-quirk: The flag for a token's IIN is `tokenised_iin` on the API page and `is_tokenized` in the SDK and other guides.
  is_tokenized:
    type: boolean
    description: The same as `tokenised_iin`, under the name that other sources show.
  card_iin:
    type: [string, "null"]
    description: The leading digits of the real card behind a Visa or Mastercard token. Null otherwise.
  emi:
    type: object
    description: Support for monthly instalments.
    properties:
      available:
        type: boolean
        description: Whether the card can pay in instalments.
  recurring:
    type: object
    description: Support for mandates.
    properties:
      available:
        type: boolean
        description: Whether the card allows recurring charges.
  authentication_types:
    type: array
    description: The ways in which the cardholder can authenticate.
    items:
      type: object
      properties:
        type:
          type: string
          description: One such way.
          x-known-values:
            3ds: On the bank's own page.
            otp: With a one-time password on your page.
            otp_less_authentication: Without a one-time password.
