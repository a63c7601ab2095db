type: object
description: A new order. Many optional fields need their feature to be switched on for the account.
additionalProperties: false
required: [amount, currency]
dependentSchemas:
  $ref: ../../common/amount-limits.yaml
properties:
  amount:
    type: integer
    description: >-
      The amount in the currency's smallest unit, so 84900 is ₹849. In rupees it is at least 100, except for a bank
      mandate's registration, where it is 0. In a currency with three decimals, the last digit must be 0.
    x-quirk: The Node SDK also allows a string for an order's `amount`, which the pages define as an integer.
    minimum: 0
  currency:
    type: string
    description: The currency, as an ISO 4217 code.
    minLength: 3
    maxLength: 3
  receipt:
    type: string
    description: Your own reference. Do not count on it to stop a duplicate order.
    x-quirk: The page says that an order's `receipt` must be unique, but a repeated one can create a second order.
    maxLength: 40
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
  partial_payment:
    type: boolean
    description: Whether the amount can be paid in parts.
    default: false
  first_payment_min_amount:
    type: integer
    description: With `partial_payment`, the least that the first part can be, in the currency's smallest unit.
    minimum: 0
  payment_capture:
    type: [boolean, integer]
    description: Whether payments are captured as soon as they are authorised. 1 and 0 stand for true and false.
    enum: [true, false, 1, 0]
  payment:
    description: The order's own capture settings, or else a payment to start together with the order.
    x-quirk: An order's `payment` holds capture settings on some pages and a whole payment on others.
    oneOf:
      - $ref: ./OrderCaptureInput.yaml
      - $ref: ./OrderPaymentInput.yaml
  payment_config:
    $ref: ./OrderCaptureInput.yaml
    description: The capture settings, when `payment` holds a payment.
  method:
    type: string
    description: The only payment method that the order takes. A bank, UPI or wallet mandate needs it.
    enum: [card, emandate, nach, netbanking, upi, wallet]
  bank_account:
    $ref: ./OrderBankAccountInput.yaml
  customer_id:
    type: string
    description: The saved customer who is to pay. A mandate needs it.
  token:
    $ref: ./OrderTokenInput.yaml
  notification:
    type: object
    description: Has Razorpay warn the customer of a debit under a mandate. Razorpay does not retry such a debit.
    additionalProperties: false
    required: [token_id]
    properties:
      token_id:
        type: string
        description: The mandate to debit.
      payment_after:
        type: integer
        description: >-
          The earliest time for the debit, in Unix seconds. By default it is 25 hours after the notice arrives for UPI,
          and 36 hours and 5 minutes for a card.
        minimum: 0
  transfers:
    type: array
    description: The shares that go to linked accounts once the payment is captured.
    items:
      $ref: ../../transfers/schemas/TransferInput.yaml
  offers:
    type: array
    description: The ids of the offers that the customer can use.
    items:
      type: string
  offer_id:
    type: [string, "null"]
    description: The id of a single offer, such as a no-cost instalment plan.
  force_offer:
    type: boolean
    description: Whether a payment must use the offer. `offers` must then hold exactly one id.
  discount:
    type: boolean
    description: Whether to apply the offer as a discount. Samples send it with `offer_id`, but no table describes it.
  app_offer:
    type: boolean
    description: Whether the customer can spend CRED coins on the order.
    default: false
  checkout_config_id:
    type: string
    description: The saved configuration that decides which methods Checkout shows.
  convenience_fee_config:
    $ref: ./OrderConvenienceFeeInput.yaml
  tax_invoice:
    $ref: ./OrderTaxInvoiceInput.yaml
  products:
    type: array
    description: The mutual fund purchases that the order pays for. Their amounts should add up to the order's.
    items:
      $ref: ./OrderProductInput.yaml
  line_items:
    type: array
    description: What is in the cart, for Magic Checkout, risk checks and cross-border payments.
    items:
      $ref: ./OrderLineItemInput.yaml
  line_items_total:
    $ref: ./OrderQuantityInput.yaml
    description: >-
      The sum of the items' offer prices with tax, in the currency's smallest unit. An order without it opens the
      standard Checkout instead of Magic Checkout.
  shipping_fee:
    type: integer
    description: The charge for delivery, in the currency's smallest unit.
    minimum: 0
  cod_fee:
    type: integer
    description: The charge for paying cash on delivery, in the currency's smallest unit.
    minimum: 0
  promotions:
    type: array
    description: The coupons and offers applied to the cart.
    items:
      $ref: ./OrderPromotionInput.yaml
  customer_details:
    $ref: ./OrderCustomerDetailsInput.yaml
  shipping_details:
    type: object
    description: How the goods travel, for risk checks.
    additionalProperties: false
    properties:
      method:
        type: string
        description: The delivery service. `none` is for something that is not shipped.
        enum: [lowcost, sameday, oneday, twoday, threeday, pickup, other, none]
      gift_wrap:
        type: boolean
        description: Whether the goods are wrapped as a gift.
  refund_allowed:
    type: string
    description: How much of the cart can be refunded, for risk checks.
    enum: [full, partial, not_allowed]
  campaign:
    $ref: ./OrderCampaignInput.yaml
  device_details:
    type: object
    description: The device that placed the order.
    additionalProperties: false
    properties:
      ip:
        type: string
        description: Its public IP address.
      user_agent:
        type: string
        description: Its browser's User-Agent header.
  user_agent:
    type: string
    description: The customer's User-Agent header, where `payment` holds a payment.
  rto_review:
    type: boolean
    description: Whether `orders.getRtoReview` can rate the order.
    default: false
  reviews:
    $ref: ./OrderReviewsInput.yaml
  description:
    type: string
    description: What the order is for, which the samples for UPI mandates send.
  merchant_id:
    type: string
    description: Your account's id, which the samples for recurring card payments send.
  phonepe_switch_context:
    type: string
    description: The cart and tracking details for PhonePe Switch, as JSON text.
