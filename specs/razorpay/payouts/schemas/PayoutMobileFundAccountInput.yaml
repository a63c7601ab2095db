type: object
description: A phone number to pay through its UPI id, and its owner.
additionalProperties: false
required: [account_type, mobile, contact]
properties:
  account_type:
    type: string
    const: mobile
    description: The kind of destination.
  mobile:
    type: object
    description: The phone number, which may differ from the contact's.
    additionalProperties: false
    required: [number]
    properties:
      number:
        type: string
        description: Ten digits, without a country code.
        pattern: ^[0-9]{10}$
      account_holder_name:
        type: string
        description: The holder's name. If you give one, the payout is refused unless the bank's records agree.
  contact:
    $ref: ../../contacts/schemas/ContactCreateParams.yaml
