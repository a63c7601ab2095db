type: object
description: The details of a customer to change.
additionalProperties: false
properties:
  name:
    type: string
    description: The customer's name, made of letters, digits, spaces and `. ' / @ ( )`.
    minLength: 3
    maxLength: 50
  contact:
    type: [string, integer]
    description: A phone number of at least 8 digits. The country code counts toward both limits.
    minLength: 8
    maxLength: 15
  email:
    type: string
    description: The customer's email address.
    format: email
    maxLength: 64
