type: object
description: >-
  An administrator of an account. For an email address that Adobe knows already, the reply repeats the names that you
  sent, but Adobe keeps the old ones.
additionalProperties: false
required: [firstName, lastName, email]
properties:
  firstName:
    type: string
    description: The given name, in letters and digits of any script, spaces and `- _ , . & ' "`.
    minLength: 1
    maxLength: 35
  lastName:
    type: string
    description: The family name, in the same characters.
    minLength: 1
    maxLength: 35
  email:
    type: string
    description: The email address.
    format: email
    maxLength: 240
  phoneNumber:
    type: string
    description: The phone number.
    maxLength: 40
