type: object
description: Someone who binds a card for recurring or on-demand charges.
required: [id, merchantId, storeId, isActive, createdAt, updatedAt]
properties:
  id:
    type: string
    description: The customer's id. Keep it a string; it is too long for a number.
  merchantId:
    type: string
    description: The merchant that charges the customer.
  storeId:
    type: string
    description: The store that takes the payments.
  recurringPaymentId:
    type: string
    description: The schedule's id, which can be empty. Only the example shows this field.
  label:
    type: string
    description: The first six and last four digits of the bound card.
  email:
    type: string
    description: The customer's email address.
  name:
    type: string
    description: The customer's name.
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    description: The phone number, without its country code.
  isActive:
    type: boolean
    description: Whether the card can be charged. False until a card is bound.
  clientKey:
    type: string
    description: A key for Revenue Monster's own use.
  currency:
    type: string
    description: The currency of each charge. It can be absent.
    x-quirk: The toggle page's table lists `currency` and `recurringRepetition`, but its example has neither.
    x-known-values: [MYR]
  amount:
    type: integer
    description: The size of each charge, in minor units (sen).
  recurringInterval:
    type: string
    description: How often the card is charged.
    x-known-values: [DAILY, WEEKLY, MONTHLY]
  recurringTarget:
    type: string
    description: >-
      The day of the charge. Weekly: `0` (Sunday) to `6`. Monthly: `1` to `28`, `0` for the first day, or `-1` for the
      last.
  recurringRepetition:
    type: integer
    description: How many charges are made in all. It can be absent.
  productName:
    type: string
    description: What the customer pays for.
  productDescription:
    type: string
    description: More about what the customer pays for.
  paymentUrl:
    type: string
    description: The page where the customer binds a card.
  redirectUrl:
    type: string
    description: Where the customer goes after binding a card.
  notifyUrl:
    type: string
    description: Where Revenue Monster reports each successful charge.
  createdAt:
    type: string
    format: date-time
    description: When the customer was created.
  updatedAt:
    type: string
    format: date-time
    description: When the customer last changed.
