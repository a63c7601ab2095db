type: object
description: Whom to check, and for what amount.
additionalProperties: false
required: [amount, currency, customer]
properties:
  inquiry:
    type: string
    description: The kind of check.
    enum: [affordability]
  amount:
    type: integer
    description: What the customer would pay, in paise.
    minimum: 100
  currency:
    type: string
    description: The currency of the amount.
    enum: [INR]
  customer:
    type: object
    description: The customer, and the browser that they are using.
    additionalProperties: false
    required: [contact]
    properties:
      id:
        type: string
        description: The id of a saved customer.
      contact:
        type: string
        description: A phone number of 8 to 15 digits, country code included.
        pattern: ^\+?[0-9]{8,15}$
      ip:
        type: string
        description: The customer's IP address.
      referrer:
        type: string
        description: The `Referer` header that their browser sent.
      user_agent:
        type: string
        description: The `User-Agent` header that their browser sent.
  instruments:
    type: array
    description: The instruments to check. Without it, Razorpay checks all that your account has.
    items:
      $ref: ./EligibilityInstrumentInput.yaml
