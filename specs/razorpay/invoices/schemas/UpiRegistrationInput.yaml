type: object
description: A UPI mandate.
additionalProperties: false
required: [method]
properties:
  method:
    type: string
    const: upi
    description: What the mandate debits.
  max_amount:
    $ref: ./RegistrationAmountInput.yaml
    description: The most that one debit can take, from 100 to 9999900 paise, or to 20000000 for some financial businesses.
  frequency:
    type: string
    description: How often you may debit. The pages make it mandatory, and the Node SDK's sample leaves it out.
    enum: [one_time, daily, weekly, fortnightly, bimonthly, monthly, quarterly, half_yearly, yearly, as_presented]
  recurring_value:
    type: integer
    description: The day to debit, up to 7 for a weekly mandate. In a shorter month, its last day stands in.
    minimum: 1
    maximum: 31
  recurring_type:
    type: string
    description: Whether a debit falls on that day, up to it, or from it onward.
    enum: ["on", before, after]
  expire_at:
    type: integer
    description: When the mandate ends, in Unix seconds, at most 30 years ahead. If left out, it lasts 10 years.
    minimum: 0
  bank_account:
    type: object
    description: The only account that may approve the mandate, for third-party validation.
    x-quirk: For a UPI registration link's bank account, the table names `ifsc` and the sample sends `ifsc_code`.
    additionalProperties: false
    required: [account_number, name]
    properties:
      account_number:
        type: [string, integer]
        description: The account's number. The table gives an integer, but a string keeps leading zeros.
      name:
        type: string
        description: The account holder's name.
      ifsc_code:
        type: string
        description: The IFSC of the account's branch, as the sample names it. Give this or `ifsc`.
      ifsc:
        type: string
        description: The IFSC of the account's branch, as the table and the Node SDK name it.
