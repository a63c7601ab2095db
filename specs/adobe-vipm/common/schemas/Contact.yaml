type: object
description: An administrator of an account.
required: [email]
x-null-if-unset: [phoneNumber]
x-api:
  required: [firstName, lastName]
properties:
  firstName:
    type: string
    description: The given name.
  lastName:
    type: string
    description: The family name.
  email:
    type: string
    description: The email address.
  phoneNumber:
    type: string
    description: The phone number. It can be empty or absent.
