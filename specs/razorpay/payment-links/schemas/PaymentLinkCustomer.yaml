type: object
description: The customer's details as you gave them. Any that you left out are absent.
x-null-if-unset: [name, email, contact]
properties:
  name:
    type: string
    description: The customer's name.
  email:
    type: string
    description: The customer's email address.
  contact:
    type: string
    description: The customer's phone number.
