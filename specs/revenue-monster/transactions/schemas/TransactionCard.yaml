type: object
description: The card behind a payment. When no card was used, it is `{}` or its fields are empty.
properties:
  cardType:
    type: [object, "null"]
    description: What the card's number reveals. Null or absent for an online payment.
    properties:
      brand:
        type: string
        description: The card network, such as `VISA`.
      type:
        type: string
        description: How the card is funded, such as `CREDIT`.
      issuer:
        type: string
        description: The bank that issued the card.
      alpha2:
        type: string
        description: The issuer's country, as a two-letter ISO 3166 code.
      alpha3:
        type: string
        description: The issuer's country, as a three-letter ISO 3166 code.
      country:
        type: string
        description: The name of the issuer's country.
  provider:
    type: string
    description: The acquirer, for Revenue Monster's own use. It can be empty.
    x-known-values: ["", SC, GOBIZ, PAYDEE]
  isTokenization:
    type: boolean
    description: Whether a saved token stood in for the card's number.
  token:
    type: string
    description: That token. Empty when none was used.
  maskNo:
    type: string
    description: The card's number with all but its last four digits replaced by `X`.
    x-quirk: The table gives `maskNo` four characters, but the examples have a full masked number with hyphens.
  inputType:
    type: string
    description: How the terminal read the card.
    x-known-values:
      "": No terminal was used.
      MAG: From the magnetic stripe.
      IC: From the chip.
      NFC: By a contactless tap.
  referenceId:
    type: string
    description: The acquirer's reference for the payment.
  secondaryReferenceId:
    type: string
    description: The terminal's invoice number.
  domain:
    type: string
    description: The site on which an online card payment was made.
