type: object
description: A new linked account.
additionalProperties: false
required: [name, email, tnc_accepted, account_details, bank_account]
properties:
  name:
    type: string
    description: The account holder's name.
  email:
    type: string
    description: The account holder's email address.
    format: email
  tnc_accepted:
    type: boolean
    description: Whether the holder has accepted Razorpay's terms.
  account_details:
    type: object
    description: The holder's business.
    additionalProperties: false
    required: [business_name, business_type]
    properties:
      business_name:
        type: string
        description: The business's name.
      business_type:
        $ref: ../../accounts/schemas/AccountBusinessTypeInput.yaml
  bank_account:
    type: object
    description: Where the linked account is settled to.
    additionalProperties: false
    required: [ifsc_code, beneficiary_name, account_type, account_number]
    properties:
      ifsc_code:
        type: string
        description: The IFSC of the bank's branch.
      beneficiary_name:
        type: string
        description: The name on the bank account.
      account_type:
        type: string
        description: The kind of bank account, such as `current`.
      account_number:
        type: [string, integer]
        description: The bank account's number. Send a string, since a number loses leading zeros and long values.
        minLength: 5
        maxLength: 35
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
