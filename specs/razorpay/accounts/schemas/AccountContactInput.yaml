type: object
description: One point of contact at a business.
additionalProperties: false
properties:
  email:
    type: string
    description: The email address, with at most 64 characters before the `@` and 68 after it.
    format: email
    maxLength: 132
  phone:
    type: string
    description: The phone number.
    minLength: 8
    maxLength: 10
  policy_url:
    type: string
    description: The page with the business's policy on the subject.
