type: object
description: >-
  Someone who binds a card for recurring or on-demand charges. A recurring customer's schedule comes either under
  `recurringPayment` or as top-level fields, so look in both.
required: [id, merchantId, storeId, isActive, createdAt, updatedAt]
x-api:
  required: [email, name, countryCode, phoneNumber, clientKey, paymentUrl, redirectUrl, notifyUrl]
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
    description: The first six and last four digits of the bound card. Empty until there is one.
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
    x-quirk: The current tables type a customer's `isActive` as a string, but the examples and the Go SDK have a boolean.
  clientKey:
    type: string
    description: A key for Revenue Monster's own use.
  recurringPayment:
    description: The schedule. Null or absent for a tokenized customer, and where the schedule is at the top level.
    x-quirk: >-
      The current tables nest a customer's schedule under `recurringPayment`, but the only example of a toggle has it at
      the top level.
    anyOf:
      - $ref: ./CustomerSchedule.yaml
      - type: "null"
  currency:
    type: string
    description: The currency of each charge. It can be absent.
    x-quirk: The older toggle page's table lists `currency` and `recurringRepetition`, but its example has neither.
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
