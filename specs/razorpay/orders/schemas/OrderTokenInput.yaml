type: object
description: The terms of the mandate that paying this order registers.
additionalProperties: false
properties:
  max_amount:
    type: integer
    description: >-
      The most that one debit can take, in the currency's smallest unit. Cards and UPI need it. The ceiling depends on
      the method and on your line of business.
    minimum: 100
  expire_at:
    type: integer
    description: >-
      When the mandate ends, in Unix seconds. It can run for up to 30 years on UPI and 40 on a bank mandate. A card's
      ends with the card by default.
    minimum: 0
  frequency:
    type: string
    description: >-
      How often a card or UPI mandate can be debited. Cards take `weekly`, `monthly`, `yearly` and `as_presented`,
      which means at any time.
    enum: [as_presented, one_time, daily, weekly, fortnightly, bimonthly, monthly, quarterly, half_yearly, yearly]
  recurring_value:
    type: integer
    description: The day for a UPI debit, from 1 to 7 for a weekly mandate and else the day of the month.
    minimum: 1
    maximum: 31
  recurring_type:
    type: string
    description: Whether a UPI debit falls on, before or after that day.
    enum: ["on", before, after]
  type:
    type: string
    description: Makes a UPI Reserve Pay mandate, which blocks an amount once for several debits.
    enum: [single_block_multiple_debit]
  auth_type:
    type: string
    description: >-
      How the customer approves a bank mandate. A paper one takes `physical`. For an electronic one, leave it out to
      let the customer choose.
    enum: [netbanking, debitcard, aadhaar, physical]
  first_payment_amount:
    type: integer
    description: What to debit once a bank mandate is confirmed, in paise.
    minimum: 0
  bank_account:
    type: object
    description: The account that a bank mandate debits. A paper mandate needs it.
    additionalProperties: false
    properties:
      beneficiary_name:
        type: string
        description: The account holder's name.
      beneficiary_email:
        type: string
        description: The account holder's email address.
      beneficiary_mobile:
        type: string
        description: The account holder's phone number.
      account_number:
        type: string
        description: The account number, with any leading zeros.
      account_type:
        type: string
        description: The kind of account. Cash credit (`cc`) and non-resident accounts are for paper mandates.
        enum: [savings, current, cc, nre, nro]
        default: savings
      ifsc_code:
        type: string
        description: The branch's IFSC code.
        minLength: 11
        maxLength: 11
  nach:
    type: object
    description: Your own text for a paper mandate.
    additionalProperties: false
    properties:
      form_reference1:
        type: string
        description: A first reference to print on the form.
      form_reference2:
        type: string
        description: A second reference to print on the form.
      description:
        type: string
        description: Text for the page that the customer sees.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
