type: object
description: >-
  An amount that you expect a customer to pay, which ties together the attempts to pay it. Fields beyond the basic ones
  come only when the order uses the feature behind them.
x-quirk: Some payment link webhooks hold an order's internal record, with no `entity`, no `order_` prefix and many extra fields.
required: [id, amount, currency, status, attempts, created_at]
x-api:
  required: [entity, amount_paid, amount_due, receipt, notes]
  forms:
    # The examples of an order that is created together with a card payment have no `entity`.
    CreatedOrder:
      required: [offer_id]
      optional: [entity]
    # A list captured in 2016 lacks these.
    ListedOrder:
      optional: [amount_paid, amount_due, notes]
x-null-if-unset:
  [
    offers_applied,
    customer,
    notification,
    payment_workflow,
    products,
    line_items_total,
    shipping_fee,
    cod_fee,
    promotions,
    tax_details,
    tax_invoice,
    convenience_fee_config,
    reviews,
  ]
properties:
  id:
    type: string
    description: The order's id, which starts with `order_` except in some payment link webhooks.
    x-api:
      description: The order's id, which starts with `order_`.
  entity:
    type: string
    const: order
    description: The kind of entity. It is absent in some payment link webhooks.
    x-api: { description: The kind of entity. }
  amount:
    type: integer
    description: The amount to collect, in the currency's smallest unit.
  amount_paid:
    type: [integer, "null"]
    description: How much has been captured so far, in the currency's smallest unit. A list can give null for 0.
  amount_due:
    type: integer
    description: How much is left to pay, in the currency's smallest unit.
  currency:
    type: string
    description: The currency, as an ISO 4217 code.
  receipt:
    type: [string, "null"]
    description: Your own reference. Null when none was given.
    x-quirk: The page types an order's `receipt` as a string, but it is null when none was given.
  status:
    type: string
    description: How far the order has come.
    x-known-values:
      created: Nobody has tried to pay.
      attempted: There has been an attempt, but the order is not paid in full.
      placed: The customer chose cash on delivery in Magic Checkout.
      paid: The amount is captured, and the order takes no more payments. A refund does not change this.
  attempts:
    type: integer
    description: How many payments have been tried, failed ones included.
  notes:
    $ref: ../../common/schemas/Notes.yaml
    x-api: { type: [object, array] }
  description:
    type: [string, "null"]
    description: What the order is for. Mostly null.
  checkout:
    type: [object, "null"]
    description: Checkout settings tied to the order.
    x-free-form: No page describes this field, and each known order has null.
    x-quirk: Real orders carry `offer_id`, and newer ones `description` and `checkout`, which the entity's page omits.
  offer_id:
    type: [string, "null"]
    description: The offer tied to the order. Null when there is none.
  offers:
    description: The offers that the customer can use.
    x-quirk: An order's `offers` is a list of ids in some replies, a collection in others, and `{}` in some webhooks.
    anyOf:
      - type: array
        title: Offer ids
        items:
          type: string
      - $ref: ../../payments/schemas/AppliedOfferList.yaml
      - type: "null"
  offers_applied:
    $ref: ../../payments/schemas/AppliedOfferList.yaml
    description: The offers that were used, when the order was created together with its payment.
  partial_payment:
    type: boolean
    description: Whether the amount can be paid in parts.
  first_payment_min_amount:
    type: [integer, "null"]
    description: The least that the first part can be, in the currency's smallest unit.
  method:
    type: [string, "null"]
    description: The only payment method that the order takes, such as `upi`. Null when it takes any.
  bank_account:
    description: The only bank account that may pay.
    anyOf:
      - $ref: ./OrderBankAccount.yaml
      - type: "null"
  customer_id:
    type: [string, "null"]
    description: The saved customer who is to pay.
  customer:
    type: object
    description: Who is paying, when the order was created together with its payment.
    properties:
      contact:
        type: [string, "null"]
        description: The customer's phone number.
      email:
        type: [string, "null"]
        description: The customer's email address.
  customer_details:
    description: Who is buying, and where the goods go.
    anyOf:
      - $ref: ./OrderCustomerDetails.yaml
      - type: "null"
  token:
    description: The mandate that paying this order registers.
    anyOf:
      - $ref: ./OrderToken.yaml
      - type: "null"
  notification:
    $ref: ./OrderNotification.yaml
  payments:
    description: The attempts to pay. They come with `expand[]=payments` or `expand[]=payments.card`.
    anyOf:
      - $ref: ../../payments/schemas/PaymentList.yaml
      - type: "null"
  payment_workflow:
    type: object
    description: The payment that was created together with the order.
    properties:
      id:
        type: string
        description: The payment's id, under the name that the card examples use.
        x-quirk: The examples name the payment in an order's `payment_workflow` both `id` and `razorpay_payment_id`.
      razorpay_payment_id:
        type: string
        description: The payment's id.
      next:
        type: array
        description: The ways to carry on with the payment.
        items:
          $ref: ../../payments/schemas/PaymentNextStep.yaml
  transfers:
    description: The shares for linked accounts.
    x-quirk: An order's `transfers` is a plain list when the order is created, and a collection when it is expanded.
    anyOf:
      - type: array
        title: New transfers
        items:
          $ref: ../../transfers/schemas/Transfer.yaml
      - $ref: ../../transfers/schemas/TransferList.yaml
      - type: "null"
  virtual_account:
    description: The virtual account that collects for the order. It comes with `expand[]=virtual_account`.
    anyOf:
      - $ref: ../../virtual-accounts/schemas/VirtualAccount.yaml
      - type: "null"
  products:
    type: array
    description: The mutual fund purchases that the order pays for.
    items:
      $ref: ./OrderProduct.yaml
  line_items_total:
    type: integer
    description: The cart's value before shipping and cash-on-delivery fees, in the currency's smallest unit.
  shipping_fee:
    type: integer
    description: The charge for delivery, in the currency's smallest unit.
  cod_fee:
    type: integer
    description: The charge for paying cash on delivery, in the currency's smallest unit.
  promotions:
    type: array
    description: The coupons and offers applied to the cart.
    items:
      $ref: ./OrderPromotion.yaml
  tax_details:
    type: object
    description: The tax on a Magic Checkout cart.
    properties:
      total_tax:
        type: integer
        description: The tax, in the currency's smallest unit.
      taxes_included:
        type: boolean
        description: Whether the prices already include it.
  tax_invoice:
    $ref: ./OrderTaxInvoice.yaml
  convenience_fee_config:
    $ref: ./OrderConvenienceFee.yaml
  reviews:
    $ref: ./OrderReviewList.yaml
  checkout_config_id:
    type: [string, "null"]
    description: The saved configuration that decides which methods Checkout shows.
  app_offer:
    type: boolean
    description: Whether a payment app's own rewards, such as CRED coins, can be spent on the order.
  discount:
    type: boolean
    description: Whether the offer applies as a discount.
  force_offer:
    type: [boolean, "null"]
    description: Whether a payment must use the order's offer.
  order_id:
    type: string
    description: The order's id once more, in some replies about offers.
  authorized:
    type: boolean
    description: Whether a payment has been authorised. Only in some payment link webhooks.
    x-webhook-only: true
  payment_capture:
    type: [boolean, "null"]
    description: Whether payments are captured automatically. Only in some payment link webhooks.
    x-webhook-only: true
  late_auth_config_id:
    type: [string, "null"]
    description: The capture settings that apply. Only in some payment link webhooks.
    x-webhook-only: true
  merchant_id:
    type: string
    description: Your account's id, without a prefix. Only in some payment link webhooks.
    x-webhook-only: true
  public_key:
    type: [string, "null"]
    description: The id of the API key behind the order. Only in some payment link webhooks.
    x-webhook-only: true
  product_id:
    type: [string, "null"]
    description: The id of the link that made the order, without a prefix. Only in some payment link webhooks.
    x-webhook-only: true
  product_type:
    type: [string, "null"]
    description: The product that made the order, such as `payment_link_v2`. Only in some payment link webhooks.
    x-webhook-only: true
  account_number:
    type: [string, "null"]
    description: The number of the only account that may pay. Only in some payment link webhooks.
    x-webhook-only: true
  bank:
    type: [string, "null"]
    description: The code of the only bank that may pay. Only in some payment link webhooks.
    x-webhook-only: true
  payer_name:
    type: [string, "null"]
    description: The holder of the only account that may pay. Only in some payment link webhooks.
    x-webhook-only: true
  order_metas:
    type: array
    description: Extra data attached to the order. Only in some payment link webhooks.
    x-webhook-only: true
    items:
      type: object
      x-free-form: No page describes these items, and each known list is empty.
  order_relationships:
    type: array
    description: Links to other entities. Only in some payment link webhooks.
    x-webhook-only: true
    items:
      type: object
      x-free-form: No page describes these items, and each known list is empty.
  provider_context:
    $ref: ./OrderInternalValue.yaml
    x-webhook-only: true
  public_response:
    $ref: ./OrderInternalValue.yaml
    x-webhook-only: true
  source:
    $ref: ./OrderInternalValue.yaml
    x-webhook-only: true
  reference2:
    $ref: ./OrderInternalValue.yaml
    x-webhook-only: true
  reference3:
    $ref: ./OrderInternalValue.yaml
    x-webhook-only: true
  reference4:
    $ref: ./OrderInternalValue.yaml
    x-webhook-only: true
  reference5:
    $ref: ./OrderInternalValue.yaml
    x-webhook-only: true
  reference6:
    $ref: ./OrderInternalValue.yaml
    x-webhook-only: true
  reference7:
    $ref: ./OrderInternalValue.yaml
    x-webhook-only: true
  reference8:
    $ref: ./OrderInternalValue.yaml
    x-webhook-only: true
  created_at:
    type: integer
    description: When the order was created, in Unix seconds.
  updated_at:
    type: integer
    description: When the order last changed, in Unix seconds. Most replies leave it out.
