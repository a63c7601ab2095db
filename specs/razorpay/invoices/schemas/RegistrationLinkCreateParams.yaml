type: object
description: A new registration link. Give either `customer` or `customer_id`.
additionalProperties: false
required: [type, amount, currency, description, subscription_registration]
properties:
  type:
    type: string
    const: link
    description: The kind of invoice.
  customer:
    $ref: ./InvoiceCustomerInput.yaml
    description: Whom to send the link to. Give their name, email address and phone number.
  customer_id:
    type: string
    description: A saved customer, in place of `customer`. The Node SDK has this field, and the pages do not.
  amount:
    $ref: ./RegistrationAmountInput.yaml
    description: What to charge on approval, in paise. It is at least 100 for card and UPI, and mostly 0 for bank mandates.
  currency:
    type: string
    description: The currency, as a three-letter ISO code. UPI and bank mandates take only INR.
    pattern: ^[A-Z]{3}$
  description:
    type: string
    description: What the mandate is for, as the page shows it.
    maxLength: 2048
  subscription_registration:
    description: The terms of the mandate.
    oneOf:
      - $ref: ./CardRegistrationInput.yaml
      - $ref: ./UpiRegistrationInput.yaml
      - $ref: ./EmandateRegistrationInput.yaml
      - $ref: ./NachRegistrationInput.yaml
      - $ref: ./WalletRegistrationInput.yaml
  receipt:
    type: string
    description: Your own unique reference.
    maxLength: 40
  expire_by:
    type: integer
    description: The deadline to use the link, in Unix seconds.
    minimum: 0
  sms_notify:
    $ref: ../../common/schemas/FlagInput.yaml
    description: Whether Razorpay sends the link by SMS. It does unless you say no.
  email_notify:
    $ref: ../../common/schemas/FlagInput.yaml
    description: Whether Razorpay sends the link by email. It does unless you say no.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
