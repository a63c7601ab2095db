type: object
description: The callback for a charge to a customer's bound card.
required: [eventType, data]
properties:
  eventType:
    type: string
    const: RECURRING_PAYMENT
    description: The kind of callback.
  data:
    type: object
    description: The charge, and who paid it.
    required: [orderId, customerId, status, amount]
    properties:
      orderId:
        type: string
        description: The order id of the charge's transaction.
      customerId:
        type: string
        description: The customer who was charged.
      merchantId:
        type: string
        description: The merchant that made the charge.
      storeId:
        type: string
        description: The store that took the payment.
      status:
        type: string
        description: How the charge went. Only successful ones are reported.
        x-known-values: [SUCCESS]
      amount:
        type: integer
        description: The size of the charge, in minor units (sen).
      currency:
        type: string
        description: The currency of the charge, which today is `MYR`.
      name:
        type: string
        description: The customer's name.
      email:
        type: string
        description: The customer's email address.
      countryCode:
        type: string
        description: The phone number's country code, without a plus sign.
      phoneNumber:
        type: string
        description: The phone number, without its country code.
      createdAt:
        type: string
        format: date-time
        description: When the order was created.
      updatedAt:
        type: string
        format: date-time
        description: When the order last changed.
