type: object
description: >-
  A sub-merchant, as account webhooks show it. Razorpay publishes examples of this record but no table, so the meanings
  here are read from names and values.
x-quirk: >-
  Account webhooks carry a `merchant` record with other fields than the account that the API returns, and its id has no
  `acc_` prefix.
required: [id, entity]
properties:
  id:
    type: string
    description: The account's id, without the `acc_` prefix.
  entity:
    type: string
    description: The kind of entity.
    const: merchant
  name:
    type: [string, "null"]
    description: The business's name.
  display_name:
    type: [string, "null"]
    description: The name shown on the dashboard.
  billing_label:
    type: [string, "null"]
    description: The name that customers see.
  email:
    type: [string, "null"]
    description: The business's email address.
  website:
    type: [string, "null"]
    description: The business's website. Empty when it has none.
  handle:
    type: [string, "null"]
    description: The account's short public name.
  external_id:
    type: [string, "null"]
    description: The account's id in another system.
  parent_id:
    type: [string, "null"]
    description: The parent of a linked account.
  org_id:
    type: string
    description: The organisation that hosts the account.
  partner_type:
    type: [string, "null"]
    description: What kind of partner the account is, if it is one.
  partnership_url:
    type: [string, "null"]
    description: A link to its partnership page.
  category:
    type: [string, "null"]
    description: The four-digit merchant category code.
  category2:
    type: [string, "null"]
    description: Razorpay's own category for the business.
  purpose_code:
    type: [string, "null"]
    description: The purpose code for payments from abroad.
  activated:
    type: boolean
    description: Whether the account has been activated, in full or with a limit.
  activation_source:
    type: [string, "null"]
    description: The product that it was activated through, such as `primary`.
  signup_source:
    type: [string, "null"]
    description: The product that it signed up through, such as `primary`.
  live:
    type: boolean
    description: Whether it can take payments.
  hold_funds:
    type: boolean
    description: Whether its settlements are held back.
  restricted:
    type: boolean
    description: Whether the account is restricted.
  linked_account_kyc:
    type: boolean
    description: Whether its linked accounts need KYC.
  has_key_access:
    type: boolean
    description: Whether it may create API keys.
  second_factor_auth:
    type: boolean
    description: Whether its users need a second factor to sign in.
  business_banking:
    type: boolean
    description: Whether it uses RazorpayX.
  international:
    type: boolean
    description: Whether it can take payments from abroad.
  product_international:
    type: [string, "null"]
    description: A row of 0 and 1 flags for payments from abroad, one for each product.
  convert_currency:
    type: [boolean, "null"]
    description: Whether Razorpay converts foreign amounts for it.
  dcc_markup_percentage:
    type: [number, "null"]
    description: The markup on dynamic currency conversion, in percent.
  pricing_plan_id:
    type: [string, "null"]
    description: The id of its pricing plan.
  fee_bearer:
    type: string
    description: Who pays Razorpay's fee, such as `platform` for the business itself.
  fee_model:
    type: string
    description: When fees are collected, such as `prepaid`.
  channel:
    type: [string, "null"]
    description: The bank channel that settles it.
  refund_source:
    type: string
    description: What its refunds are paid from, such as `balance`.
  default_refund_speed:
    type: string
    description: The speed of a refund that names none.
    x-known-values: [normal, optimum]
  auto_refund_delay:
    type: [integer, "null"]
    description: How long an uncaptured payment waits for its automatic refund. Null for the default.
  auto_capture_late_auth:
    type: boolean
    description: Whether payments that are authorised late are captured by themselves.
  max_payment_amount:
    type: [integer, "null"]
    description: The largest payment that it can take, in paise.
  max_international_payment_amount:
    type: [integer, "null"]
    description: The largest payment from abroad, in paise.
  balance_threshold:
    type: [integer, "null"]
    description: The alert level for its balance.
  fee_credits_threshold:
    type: [integer, "null"]
    description: The alert level for its fee credits.
  amount_credits_threshold:
    type: [integer, "null"]
    description: The alert level for its amount credits.
  refund_credits_threshold:
    type: [integer, "null"]
    description: The alert level for its refund credits.
  risk_rating:
    type: [integer, "null"]
    description: Razorpay's risk grade for the business.
  risk_threshold:
    type: [integer, "null"]
    description: The risk score that Razorpay tolerates for it.
  receipt_email_enabled:
    type: boolean
    description: Whether customers get receipts by email.
  receipt_email_trigger_event:
    type: [string, "null"]
    description: The payment state that sends a receipt, such as `authorized`.
  transaction_report_email:
    type: [array, "null"]
    description: Who gets the transaction reports.
    items:
      type: string
  invoice_label_field:
    type: [string, "null"]
    description: Which of the business's names its invoices show.
  brand_color:
    type: [string, "null"]
    description: The brand's colour in hex.
  logo_url:
    type: [string, "null"]
    description: Where its logo is.
  icon_url:
    type: [string, "null"]
    description: Where its icon is.
  whitelisted_ips_live:
    type: [array, "null"]
    description: The IP addresses that may call the API in live mode.
    items:
      type: string
  whitelisted_ips_test:
    type: [array, "null"]
    description: The IP addresses that may call the API in test mode.
    items:
      type: string
  whitelisted_domains:
    type: [array, "null"]
    description: The domains that it may take payments on.
    items:
      type: string
  methods:
    $ref: ./MerchantMethods.yaml
  merchant_detail:
    $ref: ./MerchantDetail.yaml
  notes:
    $ref: ../../common/schemas/Notes.yaml
  created_at:
    type: integer
    description: When the account was created, in Unix seconds.
  updated_at:
    type: integer
    description: When it last changed, in Unix seconds.
  activated_at:
    type: [integer, "null"]
    description: When it was activated, in Unix seconds. Null until then.
  suspended_at:
    type: [integer, "null"]
    description: When it was suspended, in Unix seconds.
  archived_at:
    type: [integer, "null"]
    description: When it was archived, in Unix seconds.
