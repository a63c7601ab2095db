type: object
description: Settings for the order behind a link.
additionalProperties: false
properties:
  offers:
    type: array
    description: The ids of the offers that the customer can use.
    x-quirk: The table for offers on a link names a single `offer_id`, but each sample sends a list named `offers`.
    items:
      type: string
  transfers:
    type: array
    description: Shares of the payment to pass on to linked accounts. Together they cannot exceed the amount.
    items:
      $ref: ../../transfers/schemas/TransferInput.yaml
  method:
    type: string
    description: The only method to take from `bank_account`. Leave it out to allow both.
    enum: [netbanking, upi]
  bank_account:
    type: object
    description: The only account that may pay. Razorpay must have enabled third-party validation for you.
    additionalProperties: false
    required: [account_number, name, ifsc]
    properties:
      account_number:
        type: string
        description: The account's number.
      name:
        type: string
        description: The account holder's name.
      ifsc:
        type: string
        description: The IFSC of the account's branch.
  products:
    type: array
    description: The mutual fund purchases that the link pays for. Their amounts add up to the link's.
    items:
      $ref: ../../orders/schemas/OrderProductInput.yaml
