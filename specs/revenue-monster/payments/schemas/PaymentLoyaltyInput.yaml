description: Who gets loyalty points for the spend.
oneOf:
  - title: Whoever scans the receipt
    type: object
    additionalProperties: false
    required: [type]
    properties:
      type:
        type: string
        const: QRCODE
        description: The transaction comes back with a code to print, in `extraInfo.loyalty`.
  - title: A member by phone number
    type: object
    additionalProperties: false
    required: [type, countryCode, phoneNumber]
    properties:
      type:
        type: string
        const: PHONENUMBER
        description: The member is named by phone number.
      countryCode:
        type: string
        description: The phone number's country code, without a plus sign.
      phoneNumber:
        type: string
        description: The phone number, without its country code.
  - title: A member by id
    type: object
    additionalProperties: false
    required: [type, memberId]
    properties:
      type:
        type: string
        const: ID
        description: The member is named by id.
      memberId:
        type: string
        description: The loyalty member's id.
