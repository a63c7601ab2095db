type: object
description: A customer to charge on a schedule. The current page asks for every field, so send all that you can.
x-quirk: >-
  The current page requires every field of a recurring customer, but the older one makes the name, phone number, product,
  target and repetition optional.
additionalProperties: false
required: [storeId, email, currency, amount, recurringInterval, redirectUrl, notifyUrl]
properties:
  storeId:
    type: string
    description: The store that takes the payments.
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
  productName:
    type: string
    description: What the customer pays for.
  productDescription:
    type: string
    description: More about what the customer pays for.
  currency:
    $ref: ../../payments/schemas/PaymentCurrencyInput.yaml
  amount:
    type: integer
    description: The size of each charge, in minor units (sen).
    x-quirk: The older customer pages type `amount` as a string, but the examples and the Go SDK send an integer.
    minimum: 1
  recurringInterval:
    type: string
    description: How often to charge.
    enum: [DAILY, WEEKLY, MONTHLY]
  recurringTarget:
    type: string
    description: >-
      The day of the charge, as a string. Weekly: `0` (Sunday) to `6`. Monthly: `1` to `28`, `0` for the first day, or
      `-1` for the last. A daily schedule has none, so it may be empty.
    pattern: ^(-1|1?[0-9]|2[0-8])?$
  recurringRepetition:
    type: integer
    description: How many charges to make in all.
    minimum: 0
  redirectUrl:
    type: string
    description: Where the customer goes after binding a card. An app's deep link works too.
  notifyUrl:
    type: string
    description: Where Revenue Monster sends the `recurringPayment.charged` callback.
