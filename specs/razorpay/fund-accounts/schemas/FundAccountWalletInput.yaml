type: object
description: A wallet to pay into.
additionalProperties: false
required: [provider, phone]
properties:
  provider:
    type: string
    const: amazonpay
    description: Who runs the wallet.
  phone:
    type: string
    description: The wallet's phone number, as a country code and ten digits.
  email:
    type: string
    description: The holder's email address.
    format: email
  name:
    type: string
    description: The holder's name, made of letters, digits, spaces and `' - _ / ( ) .`.
    minLength: 4
    maxLength: 120
