type: object
description: A business to sign up, and its first user.
additionalProperties: false
required: [companyName, firstName, lastName, email, countryCode, phoneNumber]
properties:
  companyName:
    type: string
    description: The business's name. Its first store gets the same one.
  firstName:
    type: string
    description: The user's first name. It comes back in capitals.
  lastName:
    type: string
    description: The user's last name. It comes back in capitals.
  email:
    type: string
    description: The user's email address.
  countryCode:
    type: string
    description: The country code of the user's phone, without a plus sign.
  phoneNumber:
    type: string
    description: The user's phone number, without its country code.
