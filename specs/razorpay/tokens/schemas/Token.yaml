type: object
description: >-
  A saved way to pay: a tokenised card, a UPI address, or a mandate for recurring debits. Which fields come depends on
  `method`, and the `tokens` methods return fewer of them than a customer's tokens have.
required: [id, entity]
x-null-if-unset: [customer, recurring_details, service_provider_tokens, error, expiry_month, expiry_year]
x-api:
  forms:
    # A customer's tokens have fields that the `tokens` methods leave out.
    CustomerToken:
      required: [token, method, bank, wallet, recurring, auth_type, mrn, dcc_enabled, used_at, created_at]
properties:
  id:
    type: string
    description: The token's id, which starts with `token_`. Send it as `token` to charge the saved method.
  entity:
    type: string
    const: token
    description: The kind of entity.
  token:
    type: string
    description: A second reference to the saved method, with no prefix.
  method:
    type: string
    description: The payment method that was saved.
    x-known-values:
      card: A credit, debit or prepaid card.
      upi: A UPI address or mandate.
      emandate: A bank mandate that the customer approved online.
      nach: A bank mandate that the customer signed on paper.
      wallet: A wallet.
  customer_id:
    type: [string, "null"]
    description: The customer who owns the token. Null or absent when it was saved without one.
  customer:
    $ref: ../../customers/schemas/Customer.yaml
    description: The owner in full. It comes with shared and pushed tokens, and in some webhooks.
  bank:
    type: [string, "null"]
    description: The code of the bank that holds a mandate. Null for most other methods.
  wallet:
    type: [string, "null"]
    description: The wallet's code. Null for other methods.
  card:
    description: The saved card. Once it is tokenised, the name is empty and the expiry is a dummy, January 2099.
    x-quirk: A tokenised card reports the dummy expiry `"01"` and `"2099"`, so read the token's `expired_at` instead.
    anyOf:
      - $ref: ../../cards/schemas/Card.yaml
        x-api: { form: TokenCard }
      - type: "null"
  vpa:
    description: The saved UPI address. Null or absent for other methods.
    anyOf:
      - $ref: ./TokenVpa.yaml
      - type: "null"
  bank_details:
    description: The account that a bank mandate debits.
    anyOf:
      - $ref: ./TokenBankDetails.yaml
      - type: "null"
  billing_address:
    description: The billing address saved with a card. Null when there is none.
    anyOf:
      - $ref: ../../customers/schemas/CustomerAddress.yaml
      - type: "null"
  recurring:
    type: boolean
    description: Whether the token is for debits that the customer does not attend.
    x-quirk: The pages type a token's `recurring` and `dcc_enabled` as strings, but they are booleans.
  recurring_details:
    $ref: ./TokenRecurringDetails.yaml
  auth_type:
    type: [string, "null"]
    description: How the customer approved the mandate. Usually null for cards and UPI.
    x-known-values: [netbanking, debitcard, aadhaar, physical, card, upi]
  mrn:
    type: [string, "null"]
    description: The gateway's reference for the mandate. Null when it gave none.
  max_amount:
    type: [integer, "null"]
    description: The most that one debit may take, in minor units. Null when there is no mandate.
  status:
    type: [string, "null"]
    description: >-
      The state of a card's tokenisation, over all its providers. Null for a card that is not tokenised. A mandate's
      state is in `recurring_details`.
    x-quirk: Some pages spell a usable token's status `activated`, but real tokens say `active`.
    x-known-values:
      initiated: Razorpay has asked the providers for a token.
      active: At least one provider's token can be charged.
      activated: Another spelling of `active`.
      suspended: None can be charged now, but one may come back.
      deactivated: The token has ended for good.
      failed: The card could not be tokenised.
  status_reason:
    type: [string, "null"]
    description: Why the token was deactivated. Null in other states.
    x-known-values: [expired, deactivated_by_bank]
  source:
    type: [string, "null"]
    description: Who began the tokenisation.
    x-known-values:
      business: The customer saved the card with you.
      issuer: The customer pushed the card to you from their bank.
  compliant_with_tokenisation_guidelines:
    type: boolean
    description: Whether the card is stored as the Reserve Bank of India's tokenisation rules demand.
  service_provider_tokens:
    type: array
    description: The tokens that networks and issuers hold for the card. Only for PCI DSS businesses that ask for them.
    items:
      $ref: ./ServiceProviderToken.yaml
  dcc_enabled:
    type: boolean
    description: Whether the card can pay in its own currency, through dynamic currency conversion.
  entity_id:
    type: [string, "null"]
    description: The unprefixed id of the entity that the token was made for. Usually null.
    x-quirk: Real tokens carry `entity_id`, `source` and `error_code`, which the token pages do not list.
  error:
    $ref: ./TokenError.yaml
  error_code:
    type: [string, "null"]
    description: The class of failure when tokenisation failed. Otherwise null.
  error_description:
    type: [string, "null"]
    description: That failure in words. Otherwise null.
  internal_error_code:
    type: [string, "null"]
    description: Razorpay's finer code for that failure. Otherwise null.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  expiry_month:
    type: integer
    description: The card's expiry month, from 1 to 12. It can come when the token is expanded in a payment.
  expiry_year:
    type: integer
    description: The card's expiry year. It can come when the token is expanded in a payment.
  start_time:
    type: [integer, "null"]
    description: When a UPI mandate begins, in Unix seconds. Null for a plain saved address.
  used_at:
    type: [integer, "null"]
    description: When the token last paid, in Unix seconds. Null before its first use.
  expired_at:
    type: [integer, "null"]
    description: When the token expires, in Unix seconds. Despite the name, it is usually in the future.
  created_at:
    type: integer
    description: When the token was created, in Unix seconds.
