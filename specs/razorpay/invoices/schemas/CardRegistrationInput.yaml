type: object
description: A mandate on a card.
additionalProperties: false
required: [method]
properties:
  method:
    type: string
    const: card
    description: What the mandate debits.
  max_amount:
    $ref: ./RegistrationAmountInput.yaml
    description: >-
      The most that one debit can take, from 100 to 100000000 paise. A debit above it, or above the central bank's
      limit, needs the cardholder's approval.
  frequency:
    type: string
    description: How often you may debit. Some pages make it mandatory, and others leave it out.
    enum: [weekly, monthly, yearly, as_presented]
  expire_at:
    type: integer
    description: When the mandate ends, in Unix seconds. If left out, it ends with the card.
    minimum: 0
