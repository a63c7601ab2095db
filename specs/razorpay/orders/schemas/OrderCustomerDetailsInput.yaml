type: object
description: The buyer, for risk checks and cross-border payments.
additionalProperties: false
properties:
  name:
    type: string
    description: The customer's name. For a payment to a business abroad it needs at least five Latin letters.
    minLength: 3
    maxLength: 50
  contact:
    type: string
    description: The customer's phone number, with its country code.
    maxLength: 15
  email:
    type: string
    description: The customer's email address.
    maxLength: 64
  shipping_address:
    $ref: ./OrderAddressInput.yaml
    description: Where the goods go.
  billing_address:
    $ref: ./OrderAddressInput.yaml
    description: Where the bill goes.
  identity:
    type: array
    description: The numbers that identify the customer.
    items:
      type: object
      additionalProperties: false
      required: [type, id]
      properties:
        type:
          type: string
          description: The kind of number, such as `tax_id` for a PAN.
        id:
          type: string
          description: The number.
  business_type:
    type: string
    description: Whether the buyer is a person or a company.
    enum: [individual, company]
  type:
    type: string
    description: The same as `business_type`, under the name that an update uses.
    x-quirk: The kind of buyer is `business_type` when an order is created and `type` when it is updated.
    enum: [individual, company]
  individual:
    $ref: ./OrderIndividualInput.yaml
  insights:
    type: object
    description: Your history with the customer.
    additionalProperties: false
    properties:
      order_count:
        type: [integer, string]
        description: How many orders they have placed.
        pattern: ^\d+$
      chargeback_count:
        type: [integer, string]
        description: How many chargebacks they have raised.
        pattern: ^\d+$
      tier:
        type: string
        description: Their level in your loyalty scheme, such as `gold`.
      booking_channel:
        type: string
        description: Who makes their bookings.
        enum: [agent, corporate, individual]
      has_account:
        type: boolean
        description: Whether they have an account with you.
      registered_at:
        type: integer
        description: When they opened it, in Unix seconds.
