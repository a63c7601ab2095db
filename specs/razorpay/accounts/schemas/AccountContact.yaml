type: object
description: One point of contact at a business.
properties:
  email:
    type: [string, "null"]
    description: The email address.
  phone:
    type: [string, "null"]
    description: The phone number. The tables type it as an integer, but the examples send text.
  policy_url:
    type: [string, "null"]
    description: The page with the business's policy on the subject.
