type: object
description: The buyer behind an order.
x-null-if-unset: [business_type, individual]
properties:
  name:
    type: [string, "null"]
    description: The customer's name.
  contact:
    type: [string, "null"]
    description: The customer's phone number.
  email:
    type: [string, "null"]
    description: The customer's email address.
  shipping_address:
    description: Where the goods go.
    anyOf:
      - $ref: ./OrderAddress.yaml
      - type: "null"
  billing_address:
    description: Where the bill goes.
    anyOf:
      - $ref: ./OrderAddress.yaml
      - type: "null"
  business_type:
    type: string
    description: Whether the buyer is a person or a company.
    x-known-values: [individual, company]
  individual:
    type: object
    description: The facts that tell a person apart from others of the same name in screening.
    x-null-if-unset: [date_of_birth, place_of_birth, tax_identity]
    properties:
      date_of_birth:
        type: object
        description: When the person was born.
        properties:
          day:
            type: integer
            description: The day of the month.
          month:
            type: integer
            description: The month, from 1 to 12.
          year:
            type: integer
            description: The year, in four digits.
      place_of_birth:
        type: string
        description: Where the person was born.
      tax_identity:
        type: array
        description: The person's tax numbers.
        items:
          type: object
          properties:
            name:
              type: string
              description: The kind of number, such as `PAN`.
            value:
              type: string
              description: The number.
  insights:
    type: [object, "null"]
    description: What you told Razorpay of your history with the customer.
    properties:
      order_count:
        type: [integer, string]
        description: How many orders they have placed.
      chargeback_count:
        type: [integer, string]
        description: How many chargebacks they have raised.
      tier:
        type: string
        description: Their level in your loyalty scheme.
      booking_channel:
        type: string
        description: Who makes their bookings.
      has_account:
        type: boolean
        description: Whether they have an account with you.
      registered_at:
        type: integer
        description: When they opened it, in Unix seconds.
