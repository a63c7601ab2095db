type: object
description: What another gateway needs to charge a token once.
properties:
  token_number:
    type: string
    description: The number to send in place of the card's.
  cryptogram_value:
    type: string
    description: The cryptogram for this payment. Visa, Mastercard and RuPay tokens have one.
  cvv:
    type: string
    description: A four-digit CVV that holds for about 20 minutes. Only American Express tokens have one.
    x-quirk: The table types an American Express token's `cvv` as an integer, but the sample shows a string.
  token_expiry_month:
    type: integer
    description: The month in which the token expires, from 1 to 12.
  token_expiry_year:
    type: integer
    description: The year in which the token expires.
  card:
    type: object
    description: The token, in the form of a card.
    x-quirk: The Node SDK's sample of a token's transactional data nests it under `card`, where the page has flat fields.
    properties:
      number:
        type: string
        description: The number to send in place of the card's.
      expiry_month:
        type: string
        description: The month in which the token expires.
      expiry_year:
        type: integer
        description: The year in which the token expires.
