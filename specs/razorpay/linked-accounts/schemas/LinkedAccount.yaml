type: object
description: A seller or vendor that receives your transfers, as the beta API shows it.
required: [id, entity]
x-api:
  required: [name, email, live, managed, tnc_accepted, activation_details, account_details, notes, fund_transfer]
properties:
  id:
    type: string
    description: The account's id, which starts with `acc_`.
  entity:
    type: string
    description: The kind of entity.
    const: account
  name:
    type: [string, "null"]
    description: The account holder's name.
  email:
    type: [string, "null"]
    description: The account holder's email address.
  live:
    type: boolean
    description: Whether the account works in live mode.
  managed:
    type: boolean
    description: Whether it is a linked account under a parent.
  tnc_accepted:
    type: boolean
    description: Whether the holder has accepted Razorpay's terms.
  activation_details:
    type: object
    description: How far activation has come.
    x-api:
      required: [status, activated_at, can_submit, fields_pending]
    properties:
      status:
        $ref: ./LinkedAccountStatus.yaml
      activated_at:
        type: [integer, "null"]
        description: When the account was activated, in Unix seconds. Null until then.
      can_submit:
        type: boolean
        description: Whether each field that activation needs is filled in.
      fields_pending:
        type: array
        description: The fields that activation still needs.
        items:
          type: string
      bank_details_verification_error:
        type: [string, "null"]
        description: Why the bank account failed penny testing. Null or empty when it did not.
  secondary_emails:
    type: object
    description: Further addresses that Razorpay writes to.
    properties:
      transaction_report_email:
        type: [array, "null"]
        description: Who gets the transaction reports.
        items:
          type: string
  account_details:
    $ref: ./LinkedAccountDetails.yaml
  notes:
    $ref: ../../common/schemas/Notes.yaml
  fund_transfer:
    type: object
    description: Where the account's money goes.
    x-api:
      required: [destination]
    properties:
      destination:
        type: [string, "null"]
        description: The id of its bank account, which starts with `ba_`.
  dashboard_access:
    type: boolean
    description: Whether the holder can sign in to a dashboard.
  allow_reversals:
    type: boolean
    description: Whether the holder can reverse transfers to refund customers.
