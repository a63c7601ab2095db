type: object
description: >-
  A partner's sub-merchant, or a linked account. It has no `entity` member, and parts that were never given can be
  absent.
required: [id, type, status]
x-api:
  required: [email, phone, legal_business_name, business_type, profile, notes, created_at]
x-null-if-unset: [legal_info, brand, contact_info, apps]
properties:
  id:
    type: string
    description: The account's id, which starts with `acc_`.
  type:
    type: string
    description: The kind of account.
    x-known-values:
      standard: A partner's sub-merchant, which takes payments itself.
      route: A linked account, which receives transfers.
  status:
    type: string
    description: >-
      Where the account stands. A linked account is only ever `created` or `suspended`; its product shows its
      activation.
    x-known-values:
      created: It exists, and its KYC is not complete.
      under_review: Razorpay is checking its KYC.
      needs_clarification: Razorpay has questions about its KYC.
      instantly_activated: It can take payments up to a limit while it completes its KYC.
      activated_kyc_pending: It passed Xpress onboarding, and still owes its documents.
      activated: Its KYC was approved.
      rejected: Its KYC was refused.
      suspended: It was deleted, or blocked on suspicion of fraud.
  email:
    type: [string, "null"]
    description: The business's email address.
  phone:
    type: [string, integer, "null"]
    description: The business's phone number, with or without a country code.
    x-quirk: The tables type an account's `phone` as an integer, but each example sends a string.
  legal_business_name:
    type: [string, "null"]
    description: The business's registered name.
  customer_facing_business_name:
    type: [string, "null"]
    description: The name that customers see.
  business_type:
    $ref: ./AccountBusinessType.yaml
  reference_id:
    type: [string, "null"]
    description: Your own id for the account.
  contact_name:
    type: [string, "null"]
    description: Whom Razorpay contacts.
  profile:
    $ref: ./AccountProfile.yaml
  legal_info:
    type: object
    description: The business's registration numbers.
    properties:
      pan:
        type: [string, "null"]
        description: The business's PAN.
      gst:
        type: [string, "null"]
        description: The GST number.
      cin:
        type: [string, "null"]
        description: A company's CIN, or an LLP's LLPIN.
  brand:
    type: object
    description: How the business looks to its customers.
    properties:
      color:
        type: [string, "null"]
        description: The brand's colour in hex. Unlike in requests, it starts with `#`.
  contact_info:
    type: object
    description: Whom to reach at the business, by subject.
    x-null-if-unset: [chargeback, refund, support]
    properties:
      chargeback:
        $ref: ./AccountContact.yaml
        description: The contact for chargebacks.
      refund:
        $ref: ./AccountContact.yaml
        description: The contact for refunds.
      support:
        $ref: ./AccountContact.yaml
        description: The contact for customer support.
  apps:
    type: object
    description: Where the business sells online.
    properties:
      websites:
        type: array
        description: The addresses of its websites.
        items:
          type: string
      android:
        type: array
        description: Its Android apps.
        items:
          $ref: ./AccountApp.yaml
      ios:
        type: array
        description: Its iOS apps.
        items:
          $ref: ./AccountApp.yaml
  no_doc_onboarding:
    type: boolean
    description: Whether the account was created for Xpress onboarding.
  live:
    type: boolean
    description: Whether the account can take payments.
  hold_funds:
    type: boolean
    description: Whether its settlements are held back.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  created_at:
    type: integer
    description: When the account was created, in Unix seconds.
  activated_at:
    type: [integer, "null"]
    description: When it was activated, in Unix seconds. Null or absent until then.
  suspended_at:
    type: [integer, "null"]
    description: When it was suspended, in Unix seconds.
