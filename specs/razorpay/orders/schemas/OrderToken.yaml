type: object
description: The terms of a mandate that is not yet registered. The token's id comes with the payment.
x-null-if-unset: [nach]
properties:
  method:
    type: [string, "null"]
    description: What the mandate debits.
    x-known-values: [card, emandate, nach, upi]
  currency:
    type: string
    description: The mandate's currency, as an ISO 4217 code.
  max_amount:
    type: [integer, "null"]
    description: The most that one debit can take, in the currency's smallest unit.
  first_payment_amount:
    type: [integer, "null"]
    description: What is debited once the mandate is confirmed, in the currency's smallest unit.
  frequency:
    type: [string, "null"]
    description: How often the mandate can be debited.
    x-known-values:
      [as_presented, one_time, daily, weekly, fortnightly, bimonthly, monthly, quarterly, half_yearly, yearly]
  expire_at:
    type: [integer, "null"]
    description: When the mandate ends, in Unix seconds. Null when the default applies.
  auth_type:
    type: [string, "null"]
    description: How the customer approves a bank mandate. Null when they choose, and for other methods.
    x-known-values: [netbanking, debitcard, aadhaar, physical]
  recurring_status:
    type: [string, "null"]
    description: How far registration has come. Null before it starts.
    x-known-values: [initiated, confirmed, rejected, paused, cancelled]
  failure_reason:
    type: [string, "null"]
    description: Why registration failed. Null without a failure.
  bank_account:
    description: The account that a bank mandate debits.
    anyOf:
      - $ref: ./OrderBankAccount.yaml
      - type: "null"
  nach:
    type: object
    description: The form for a paper mandate.
    properties:
      create_form:
        type: boolean
        description: Whether Razorpay fills in the form.
      form_reference1:
        type: [string, "null"]
        description: Your first reference on the form.
      form_reference2:
        type: [string, "null"]
        description: Your second reference on the form.
      description:
        type: [string, "null"]
        description: Your text on the page that the customer sees.
      prefilled_form:
        type: [string, "null"]
        description: Where to download the form for signing.
      prefilled_form_transient:
        type: [string, "null"]
        description: A short-lived link to the same form.
      upload_form_url:
        type: [string, "null"]
        description: Where the customer uploads the signed form.
  notes:
    $ref: ../../common/schemas/Notes.yaml
