type: object
description: A new payout link.
additionalProperties: false
required: [account_number, contact, amount, currency, purpose, description]
properties:
  account_number:
    type: string
    description: Your own RazorpayX account, which pays. It differs between test and live mode.
  contact:
    $ref: ./PayoutLinkContactInput.yaml
  amount:
    type: integer
    description: The amount to offer, in paise, without fees and tax.
    minimum: 100
  currency:
    type: string
    const: INR
    description: The currency of the amount.
  purpose:
    $ref: ../../payouts/schemas/PayoutPurposeInput.yaml
  description:
    type: string
    description: The text that tells the contact what the money is for.
  receipt:
    type: string
    description: Your own receipt number, by which you can list the link.
  send_sms:
    type: boolean
    description: Whether Razorpay sends the link by SMS.
    default: false
  send_email:
    type: boolean
    description: Whether Razorpay sends the link by email.
    default: false
  expire_by:
    type: integer
    description: >-
      When the link lapses, in Unix seconds. It must be at least 15 minutes away, and needs link expiry enabled on your
      account.
    minimum: 0
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
