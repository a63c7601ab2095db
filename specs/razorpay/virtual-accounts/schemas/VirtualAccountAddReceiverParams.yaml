type: object
description: The receivers to open, and the settings of each kind.
additionalProperties: false
required: [types]
properties:
  types:
    type: array
    description: The kinds of receiver. `vpa` is a UPI id. `qr_code` is deprecated in favour of the QR codes resource.
    x-quirk: The Node SDK types a virtual account's receiver `types` as a list of exactly one, but several are accepted.
    minItems: 1
    items:
      type: string
      enum: [bank_account, vpa, qr_code]
  bank_account:
    type: object
    description: Settings for the `bank_account` receiver.
    additionalProperties: false
    properties:
      descriptor:
        type: string
        description: Letters or digits of your choice for the account number. Razorpay must enable this for you.
        maxLength: 10
  vpa:
    type: object
    description: Settings for the `vpa` receiver.
    additionalProperties: false
    properties:
      descriptor:
        type: string
        description: >-
          The payer's part of the UPI id. With your prefix it must make 20 characters, so it has 10 under the default
          prefix.
        minLength: 10
        maxLength: 16
  qr_code:
    type: object
    description: Settings for the `qr_code` receiver.
    additionalProperties: false
    properties:
      method:
        type: object
        description: How the code can be paid.
        additionalProperties: false
        properties:
          card:
            type: boolean
            description: Whether cards are accepted. Send false for a UPI QR code.
            default: true
          upi:
            type: boolean
            description: Whether UPI is accepted.
            default: true
