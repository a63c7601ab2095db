type: object
description: The small print of a voucher or a reward.
x-null-if-unset: [contactInfo]
properties:
  tnc:
    type: [array, "null"]
    description: The terms and conditions, one clause each.
    items:
      type: string
  contactInfo:
    type: object
    description: Whom the holder can ask.
    properties:
      email:
        type: string
        description: An email address. It can be empty.
      phoneNumber:
        type: string
        description: A phone number. It can be empty.
