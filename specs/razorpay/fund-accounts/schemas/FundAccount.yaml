type: object
description: A bank account, UPI id, card or wallet to pay into. The member named by `account_type` has its details.
x-quirk: The fund account pages describe their replies with the field table of a fund account validation.
required: [id, entity, account_type]
x-api:
  required: [active, created_at]
x-null-if-unset: [contact, customer_id, bank_account, vpa, card, wallet, mobile]
properties:
  id:
    type: string
    description: The fund account's id, which starts with `fa_`.
  entity:
    type: string
    const: fund_account
    description: The kind of entity.
  contact_id:
    type: [string, "null"]
    description: The RazorpayX contact that owns it, if a contact does.
  contact:
    $ref: ../../contacts/schemas/Contact.yaml
    x-api: { form: FundAccountContact }
    description: That contact, inside composite payouts and validations and some webhooks.
  customer_id:
    type: string
    description: The customer that owns it, if a customer does.
  account_type:
    type: string
    description: The kind of destination.
    x-known-values:
      bank_account: An Indian bank account.
      vpa: A UPI id.
      card: A credit, debit or prepaid card.
      wallet: An Amazon Pay wallet.
      mobile: A phone number that is linked to a UPI id.
  bank_account:
    $ref: ./FundAccountBankAccount.yaml
  vpa:
    $ref: ./FundAccountVpa.yaml
  card:
    $ref: ./FundAccountCard.yaml
  wallet:
    $ref: ./FundAccountWallet.yaml
  mobile:
    $ref: ./FundAccountMobile.yaml
  active:
    type: boolean
    description: Whether you allow payouts to it.
    x-quirk: The page on customers' fund accounts types `active` as a string, but it is a boolean.
  merchant_disabled:
    type: boolean
    description: A flag that comes in some payout webhooks. Razorpay does not say what it means.
    x-webhook-only: true
    x-quirk: Fund accounts in real payout webhooks can carry `merchant_disabled`, which no page lists.
  batch_id:
    type: [string, "null"]
    description: The bulk upload that made it. Null otherwise.
  created_at:
    type: integer
    description: When the fund account was created, in Unix seconds.
