// Generated from specs/ by `npm run generate`. Do not edit.
import type { Client } from "openapi-fetch";
import type { CallOptions, NoParams } from "../../src/runtime/options.js";
import type { PagedList } from "../../src/runtime/paged-list.js";
import type * as S from "./schemas.js";
import type { paths } from "./types.js";

export interface Methods {
  /** The openapi-fetch client under the named methods, with the same authentication and retries. */
  readonly http: Client<paths>;

  /** Amounts that you expect customers to pay. */
  readonly orders: {
    /**
     * List orders: `GET /v1/orders`
     *
     * Lists the account's orders, newest first, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/orders/fetch-all/
     */
    list(params?: S.OrdersListQuery, options?: CallOptions<Partial<S.OrdersListQuery>>): PagedList<S.ApiOrderList, S.ApiListedOrder>;

    /**
     * Create an order: `POST /v1/orders`
     *
     * Fixes the amount that a customer is to pay. Pass the order's id to Checkout or to a payment call. The same call can register a mandate (`token`), announce a recurring debit (`notification`), restrict the paying account (`bank_account`), split the money (`transfers`), describe a cart (`line_items`) or start the payment (`payment`).
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for your `receipt` with `orders.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/orders/create/
     */
    create(params: S.OrderCreateParams, options?: CallOptions): Promise<S.ApiCreatedOrder>;

    /**
     * Get an order: `GET /v1/orders/{order_id}`
     *
     * Reads one order by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param orderId The order's id, which starts with `order_`.
     * @see https://razorpay.com/docs/api/orders/fetch-with-id/
     */
    get(orderId: string, params?: S.OrdersGetQuery, options?: CallOptions<Partial<S.OrdersGetQuery>>): Promise<S.ApiOrder>;

    /**
     * Update an order: `PATCH /v1/orders/{order_id}`
     *
     * Changes an order's notes, or adds the facts about the customer that a screening asked for.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param orderId The order's id, which starts with `order_`.
     * @see https://razorpay.com/docs/api/orders/update/
     */
    update(orderId: string, params: S.OrderUpdateParams, options?: CallOptions): Promise<S.ApiOrder>;

    /**
     * List an order's payments: `GET /v1/orders/{order_id}/payments`
     *
     * Lists the attempts to pay an order, failed ones included, in one reply.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param orderId The order's id, which starts with `order_`.
     * @see https://razorpay.com/docs/api/orders/fetch-payments/
     */
    listPayments(orderId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiPaymentList>;

    /**
     * Get an order's return risk: `POST /v1/orders/{order_id}/rto_review`
     *
     * Rates the risk that a cash-on-delivery parcel comes back undelivered (return to origin). The order must have been created with `rto_review`.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param orderId The order's id, which starts with `order_`.
     * @see https://razorpay.com/docs/payments/magic-checkout/rto-intelligence/
     */
    getRtoReview(orderId: string, params?: NoParams, options?: CallOptions): Promise<S.OrderRtoReview>;

    /**
     * Report an order's delivery: `POST /v1/orders/{order_id}/fulfillment`
     *
     * Tells Razorpay how an order was paid and what became of its parcel, which informs later risk ratings.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param orderId The order's id, which starts with `order_`.
     * @see https://razorpay.com/docs/payments/magic-checkout/rto-intelligence/
     */
    updateFulfillment(orderId: string, params: S.OrderUpdateFulfillmentParams, options?: CallOptions): Promise<S.OrderFulfillment>;
  };

  /** Checkouts of Shopify carts from your own app. */
  readonly magicCheckout: {
    /**
     * Start a Shopify checkout: `POST /v1/magic/checkout/shopify`
     *
     * Turns a Shopify cart into a checkout. It is the first of three calls.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call finds a checkout. No money moves, so start another.
     *
     * @see https://razorpay.com/docs/payments/magic-checkout/shopify/custom/android-integration/
     */
    createShopifyCheckout(params: S.ShopifyCheckoutCreateParams, options?: CallOptions<S.MagicCheckoutCreateShopifyCheckoutQuery>): Promise<S.ShopifyCheckout>;

    /**
     * Create the order for a Shopify checkout: `POST /v1/magic/order/shopify`
     *
     * Makes the Razorpay order that the customer then pays in Magic Checkout.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call finds it by its checkout. An order that nobody pays does no harm, so create another.
     *
     * @see https://razorpay.com/docs/payments/magic-checkout/shopify/custom/android-integration/
     */
    createShopifyOrder(params: S.ShopifyOrderCreateParams, options?: CallOptions<S.MagicCheckoutCreateShopifyOrderQuery>): Promise<S.ShopifyOrderResponse>;

    /**
     * Place a paid order in Shopify: `POST /v1/1cc/shopify/complete`
     *
     * Places the order in the shop once its payment has succeeded.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call of Razorpay's tells, so look for the order in Shopify before you repeat it.
     *
     * @see https://razorpay.com/docs/payments/magic-checkout/shopify/custom/android-integration/
     */
    completeShopifyOrder(params: S.ShopifyOrderCompleteParams, options?: CallOptions<S.MagicCheckoutCompleteShopifyOrderQuery>): Promise<S.ShopifyOrder>;
  };

  /** The discounts and cashbacks that a payment can get. */
  readonly offers: {
    /**
     * List offers: `POST /v1/engage/offers/list`
     *
     * Lists the offers that are open to an order, a customer or a way of paying, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/payments/offers/s2s-integration/
     */
    list(params: S.OfferListParams, options?: CallOptions): PagedList<S.OfferList, S.Offer>;

    /**
     * Validate offers: `POST /v1/engage/offers/validate`
     *
     * Tells which of some offers a payment would get, before you make it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/payments/offers/s2s-integration/
     */
    validate(params: S.OfferValidateParams, options?: CallOptions): Promise<S.OfferValidation>;
  };

  /** Money that residents of India send abroad, for study or travel. */
  readonly remittances: {
    /**
     * Get the cost of a conversion: `GET /v1/forex_charges`
     *
     * Quotes the present rate for a remittance, with its fees and taxes.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/payments/international-payments/outward-remittances/s2s-integration/build-integration/
     */
    getForexCharges(params: S.RemittancesGetForexChargesQuery, options?: CallOptions<Partial<S.RemittancesGetForexChargesQuery>>): Promise<S.ForexQuote>;

    /**
     * Upload a remittance's document: `POST /v1/order/{order_id}/documents`
     *
     * Attaches one of the payer's papers to the order for a remittance.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call lists an order's documents, so a repeat may store this one twice.
     *
     * @param orderId The order's id, which starts with `order_`.
     * @see https://razorpay.com/docs/payments/international-payments/outward-remittances/s2s-integration/build-integration/
     */
    uploadDocument(orderId: string, params: S.RemittanceUploadDocumentParams, options?: CallOptions): Promise<S.ApiDocument>;
  };

  /** Attempts to collect money, from creation to capture. */
  readonly payments: {
    /**
     * List payments: `GET /v1/payments`
     *
     * Lists the account's payments in any state, newest first, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/fetch-all-payments/
     */
    list(params?: S.PaymentsListQuery, options?: CallOptions<Partial<S.PaymentsListQuery>>): PagedList<S.ApiPaymentList, S.ApiPayment>;

    /**
     * Get a payment: `GET /v1/payments/{payment_id}`
     *
     * Reads one payment by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/api/payments/fetch-with-id/
     */
    get(paymentId: string, params?: S.PaymentsGetQuery, options?: CallOptions<Partial<S.PaymentsGetQuery>>): Promise<S.ApiPayment>;

    /**
     * Update a payment's notes: `PATCH /v1/payments/{payment_id}`
     *
     * Changes a payment's notes.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/api/payments/update/
     */
    update(paymentId: string, params: S.PaymentUpdateParams, options?: CallOptions): Promise<S.ApiPayment>;

    /**
     * Capture a payment: `POST /v1/payments/{payment_id}/capture`
     *
     * Takes the money that an authorised payment holds. A payment that is not captured in time goes back to the customer.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read the payment with `payments.get`, and capture again only if it is still `authorized`.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/api/payments/capture/
     */
    capture(paymentId: string, params: S.LoosePaymentCaptureParams, options?: CallOptions): Promise<S.ApiPayment>;

    /**
     * Get a payment's card: `GET /v1/payments/{payment_id}/card`
     *
     * Reads the card that a payment was made with.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/api/payments/fetch-card-details-payment/
     */
    getCard(paymentId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiCard>;

    /**
     * Create a payment from your server: `POST /v1/payments/create/json`
     *
     * Starts a payment without Razorpay's Checkout, by any method. The reply says what the customer must do next. The account needs the server-to-server feature.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `orders.listPayments` before you repeat it.
     *
     * @see https://razorpay.com/docs/payments/payment-gateway/s2s-integration/json/v2/build-integration/cards/
     */
    create(params: S.PaymentCreateParams, options?: CallOptions): Promise<S.PaymentProgress>;

    /**
     * Create a payment and get its page: `POST /v1/payments/create/redirect`
     *
     * Starts a payment as `payments.create` does, but answers with a page to serve to the customer's browser. Prefer `payments.create`, whose reply is always JSON.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `orders.listPayments` before you repeat it.
     *
     * @see https://razorpay.com/docs/payments/payment-gateway/s2s-integration/redirect/build-integration/
     */
    createRedirect(params: S.PaymentCreateParams, options?: CallOptions): Promise<string>;

    /**
     * Create a UPI payment from your server: `POST /v1/payments/create/upi`
     *
     * Starts a UPI payment or registers a UPI mandate. The customer approves it in their app, so learn the result from a webhook or from `payments.get`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `orders.listPayments` before you repeat it.
     *
     * @see https://razorpay.com/docs/payments/payment-gateway/s2s-integration/payment-methods/upi/intent/
     */
    createUpi(params: S.PaymentCreateUpiParams, options?: CallOptions): Promise<S.PaymentProgress>;

    /**
     * Charge a mandate: `POST /v1/payments/create/recurring`
     *
     * Debits a card, UPI or bank mandate without the customer. Create a new order for each debit. The payment can stay `created` for days, until the notice period has passed and the bank has answered.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `orders.listPayments` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/payments/recurring-payments/emandate/create-subsequent-payments/
     */
    createRecurring(params: S.PaymentCreateRecurringParams, options?: CallOptions): Promise<S.PaymentConfirmation>;

    /**
     * Upload a signed paper mandate: `POST /v1/payments/create/nach/file`
     *
     * Creates the payment that registers a paper NACH mandate, from a picture of the signed form.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `orders.listPayments` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/payments/recurring-payments/paper-nach/auto-debit/
     */
    createNach(params: S.PaymentCreateNachParams, options?: CallOptions): Promise<S.PaymentConfirmation>;

    /**
     * Send a payment's one-time password: `POST /v1/payments/{payment_id}/otp_generate`
     *
     * Has the card's bank send the customer a password, which they enter on your own page. Call it when the payment's `next` offers `otp_generate`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call shows whether the password was sent. If the customer gets none, call `payments.resendOtp`.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/payments/payment-gateway/s2s-integration/json/v2/build-integration/cards/
     */
    generateOtp(paymentId: string, params?: S.PaymentsGenerateOtpQuery, options?: CallOptions<Partial<S.PaymentsGenerateOtpQuery>>): Promise<S.PaymentProgress>;

    /**
     * Submit a payment's one-time password: `POST /v1/payments/{payment_id}/otp/submit`
     *
     * Passes the customer's password to their bank, which authorises the payment if it is right.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read the payment with `payments.get`, and submit again only if it is still `created`.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/payments/payment-methods/cards/authentication/native-otp/
     */
    submitOtp(paymentId: string, params: S.PaymentSubmitOtpParams, options?: CallOptions): Promise<S.PaymentConfirmation>;

    /**
     * Resend a payment's one-time password: `POST /v1/payments/{payment_id}/otp/resend`
     *
     * Has the card's bank send the password again. The bank limits how often it will.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call shows whether the password was sent. Ask the customer first, since the bank limits repeats.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/payments/payment-methods/cards/authentication/native-otp/
     */
    resendOtp(paymentId: string, params?: NoParams, options?: CallOptions): Promise<S.PaymentOtpResendResponse>;

    /**
     * Submit a device's 3-D Secure data: `POST /v1/payments/{payment_id}/authentication_information`
     *
     * Passes on what the 3-D Secure 2 SDK in your app collected. Call it when the payment's `next` offers `submit_authentication_information`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read the payment with `payments.get` before you repeat it.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/payments/payment-gateway/s2s-integration/json/v2/build-integration/cards/evm-sdk/
     */
    submitAuthentication(paymentId: string, params: S.PaymentSubmitAuthenticationParams, options?: CallOptions): Promise<S.PaymentChallenge>;

    /**
     * Check a UPI address: `POST /v1/payments/validate/vpa`
     *
     * Finds out whether a UPI address exists, before you collect from it. Since 28 February 2026 the collect flow is open only to exempt businesses.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/payments/payment-methods/upi/vpa-validation/
     */
    validateVpa(params: S.PaymentValidateVpaParams, options?: CallOptions): Promise<S.PaymentVpaValidation>;

    /**
     * Work out a UPI payment's fee: `POST /v1/payments/calculate/fees`
     *
     * Tells what a customer who bears the fee will pay. Show it to them before you make the payment.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/payments/payment-gateway/s2s-integration/payment-methods/upi/cfb-cc-upi/
     */
    calculateFees(params: S.PaymentCalculateFeesParams, options?: CallOptions): Promise<S.PaymentFeesResponse>;

    /**
     * Work out a recurring card payment's fee: `POST /v1/payments/fees`
     *
     * Tells what a customer who bears the fee will pay under a card mandate.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/payments/payment-gateway/s2s-integration/recurring-payments/cards/customer-fee-bearer/
     */
    calculateRecurringFees(params: S.PaymentCalculateFeesParams, options?: CallOptions): Promise<S.PaymentFees>;

    /**
     * List the account's payment methods: `GET /v1/methods`
     *
     * Tells which methods, banks, wallets and instalment plans your customers can pay with.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/payments/recurring-payments/emandate/supported-banks/
     */
    listMethods(params?: S.PaymentsListMethodsQuery, options?: CallOptions<Partial<S.PaymentsListMethodsQuery>>): Promise<S.PaymentMethods>;

    /**
     * Get Checkout's preferences: `GET /v1/preferences`
     *
     * Reads the settings that Checkout loads for an account. Plugins take the logo and the redirect setting from it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://github.com/razorpay/razorpay-woocommerce/blob/master/woo-razorpay.php
     */
    getPreferences(params?: S.PaymentsGetPreferencesQuery, options?: CallOptions<Partial<S.PaymentsGetPreferencesQuery>>): Promise<S.PaymentPreferences>;

    /**
     * Refund a payment: `POST /v1/payments/{payment_id}/refund`
     *
     * Sends back all or part of a captured payment. An `amount` that is left out or `undefined` refunds the whole payment. A repeat with the same key and body returns the first refund instead of making a second.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Refund-Idempotency`.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/api/refunds/create-normal/
     */
    refund(paymentId: string, params?: S.PaymentRefundParams, options?: CallOptions): Promise<S.ApiRefund>;

    /**
     * List a payment's refunds: `GET /v1/payments/{payment_id}/refunds`
     *
     * Lists the refunds of one payment, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/api/refunds/fetch-multiple-refund-payment/
     */
    listRefunds(paymentId: string, params?: S.PaymentsListRefundsQuery, options?: CallOptions<Partial<S.PaymentsListRefundsQuery>>): PagedList<S.ApiRefundList, S.ApiRefund>;

    /**
     * Get a payment's refund: `GET /v1/payments/{payment_id}/refunds/{refund_id}`
     *
     * Reads one refund of a given payment.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @param refundId The refund's id, which starts with `rfnd_`.
     * @see https://razorpay.com/docs/api/refunds/fetch-specific-refund-payment/
     */
    getRefund(paymentId: string, refundId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiRefund>;

    /**
     * Get a payment's bank transfer: `GET /v1/payments/{payment_id}/bank_transfer`
     *
     * Reads who sent a payment into a virtual bank account, and over which network.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/api/payments/smart-collect/fetch-payments-bank-transfer/
     */
    getBankTransfer(paymentId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiBankTransfer>;

    /**
     * Get a payment's UPI transfer: `GET /v1/payments/{payment_id}/upi_transfer`
     *
     * Reads who sent a payment to a virtual UPI id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/api/payments/smart-collect-2/fetch-payments-upi/
     */
    getUpiTransfer(paymentId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiUpiTransfer>;

    /**
     * List a payment's transfers: `GET /v1/payments/{payment_id}/transfers`
     *
     * Lists the transfers that one payment funded.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/api/payments/route/fetch-transfers-payment/
     */
    listTransfers(paymentId: string, params?: S.PaymentsListTransfersQuery, options?: CallOptions<Partial<S.PaymentsListTransfersQuery>>): PagedList<S.ApiTransferList, S.ApiTransfer>;

    /**
     * Share out a payment: `POST /v1/payments/{payment_id}/transfers`
     *
     * Splits a captured payment among linked accounts, or credits it to one customer's wallet. The transfers are queued, and `transfer.processed` or `transfer.failed` tells how each one ends. It takes no idempotency key, and it is refused once a refund of the payment has begun.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `payments.listTransfers` before you repeat it.
     *
     * @param paymentId The payment's id, which starts with `pay_`.
     * @see https://razorpay.com/docs/api/payments/route/create-transfers-payments/
     */
    createTransfers(paymentId: string, params: S.PaymentCreateTransfersParams, options?: CallOptions): Promise<S.ApiTransferList>;
  };

  /** The cards that customers pay with, and what their leading digits tell. */
  readonly cards: {
    /**
     * Check how a card authenticates: `POST /v1/payment/flows`
     *
     * Tells whether a card takes an `auth_type` of `otp`. A payment that asks for it on another card fails.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/payments/payment-methods/cards/authentication/native-otp/
     */
    getFlows(params: S.CardGetFlowsParams, options?: CallOptions): Promise<S.CardFlowsResponse>;

    /**
     * Get a card: `GET /v1/cards/{card_id}`
     *
     * Reads the card behind a payment's `card_id`.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param cardId The card's id, which starts with `card_`.
     * @see https://github.com/razorpay/razorpay-node/blob/master/documents/card.md
     */
    get(cardId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiCard>;

    /**
     * Get a card's fingerprint: `POST /v1/cards/fingerprints`
     *
     * Asks the card's network for a reference that is the same for a card and all of its tokens, so that you can recognise the card without keeping its number.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/cards/fingerprints/
     */
    getFingerprint(params: S.CardGetFingerprintParams, options?: CallOptions): Promise<S.ApiCardFingerprint>;
  };

  /** Money sent back to customers. */
  readonly refunds: {
    /**
     * List refunds: `GET /v1/refunds`
     *
     * Lists the account's refunds, newest first, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/refunds/fetch-all/
     */
    list(params?: S.RefundsListQuery, options?: CallOptions<Partial<S.RefundsListQuery>>): PagedList<S.ApiRefundList, S.ApiRefund>;

    /**
     * Create a refund: `POST /v1/refunds`
     *
     * Sends back all or part of a captured payment that the body names. Prefer `payments.refund`, which takes an idempotency key and so can be resent safely.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for the refund with `payments.listRefunds` before you repeat it.
     *
     * @see https://github.com/razorpay/razorpay-php/blob/master/src/Refund.php
     */
    create(params: S.RefundCreateParams, options?: CallOptions): Promise<S.ApiRefund>;

    /**
     * Get a refund: `GET /v1/refunds/{refund_id}`
     *
     * Reads one refund by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param refundId The refund's id, which starts with `rfnd_`.
     * @see https://razorpay.com/docs/api/refunds/fetch-with-id/
     */
    get(refundId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiRefund>;

    /**
     * Update a refund's notes: `PATCH /v1/refunds/{refund_id}`
     *
     * Changes a refund's notes, which are all that can change.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param refundId The refund's id, which starts with `rfnd_`.
     * @see https://razorpay.com/docs/api/refunds/update/
     */
    update(refundId: string, params: S.RefundUpdateParams, options?: CallOptions): Promise<S.ApiRefund>;
  };

  /** The cards that customers pay with, and what their leading digits tell. */
  readonly iins: {
    /**
     * Look up a card's leading digits: `GET /v1/iins/{iin}`
     *
     * Tells the network, issuer and abilities of the cards that start with an issuer identification number (IIN). The account needs this feature.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param iin The first six to eight digits of a card's number, or the first nine of a network token's.
     * @see https://razorpay.com/docs/api/payments/cards/iin-api/
     */
    get(iin: string, params?: NoParams, options?: CallOptions): Promise<S.ApiIin>;

    /**
     * List the leading digits of a kind of card: `GET /v1/iins/list`
     *
     * Lists the issuer identification numbers that match a filter, in one reply. Give `flow` or `sub_type`.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://github.com/razorpay/razorpay-node/blob/master/documents/iins.md
     */
    list(params?: S.IinsListQuery, options?: CallOptions<Partial<S.IinsListQuery>>): Promise<S.IinList>;
  };

  /** Outages at banks, card networks and UPI apps. */
  readonly downtimes: {
    /**
     * List downtimes: `GET /v1/payments/downtimes`
     *
     * Lists the current and planned outages of payment methods, in one reply.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/downtime/fetch-all/
     */
    list(params?: NoParams, options?: CallOptions): Promise<S.ApiDowntimeList>;

    /**
     * Get a downtime: `GET /v1/payments/downtimes/{downtime_id}`
     *
     * Reads one downtime by id, for instance when its webhook is late.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param downtimeId The downtime's id, which starts with `down_`.
     * @see https://razorpay.com/docs/api/payments/downtime/fetch-with-id/
     */
    get(downtimeId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiDowntime>;
  };

  /** UPI payments that stay inside your own app. */
  readonly turboUpi: {
    /**
     * Create a Turbo UPI session: `POST /v1/upi/turbo/customer/session`
     *
     * Makes the token that the Turbo UPI SDK in your app asks for.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call finds a session. No money moves, so ask for another.
     *
     * @see https://razorpay.com/docs/payments/payment-gateway/flutter-integration/standard/payment-methods/turbo-upi/
     */
    createSession(params: S.TurboUpiCreateSessionParams, options?: CallOptions): Promise<S.TurboUpiSession>;
  };

  /** Hosted pages that collect a set amount, shared as a short URL. */
  readonly paymentLinks: {
    /**
     * List payment links: `GET /v1/payment_links`
     *
     * Lists standard and UPI links, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/payment-links/fetch-all-standard/
     */
    list(params?: S.PaymentLinksListQuery, options?: CallOptions<Partial<S.PaymentLinksListQuery>>): PagedList<S.ApiPaymentLinkList, S.ApiPaymentLink>;

    /**
     * Create a payment link: `POST /v1/payment_links`
     *
     * Makes a standard link, or a UPI link with `upi_link`, and sends it on the channels in `notify`. Through `options` it can reword the page, limit the ways to pay, carry offers, split the payment or demand one bank account.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for your `reference_id` with `paymentLinks.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/payments/payment-links/create-standard/
     */
    create(params: S.PaymentLinkCreateParams, options?: CallOptions): Promise<S.ApiPaymentLink>;

    /**
     * Get a payment link: `GET /v1/payment_links/{payment_link_id}`
     *
     * Reads one standard or UPI link by id, with the payments captured through it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param paymentLinkId The link's id, which starts with `plink_`.
     * @see https://razorpay.com/docs/api/payments/payment-links/fetch-id-standard/
     */
    get(paymentLinkId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiPaymentLink>;

    /**
     * Update a payment link: `PATCH /v1/payment_links/{payment_link_id}`
     *
     * Changes a link that is `created` or `partially_paid`. Its amount is fixed.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `paymentLinks.get` to see whether the change was made.
     *
     * @param paymentLinkId The link's id, which starts with `plink_`.
     * @see https://razorpay.com/docs/api/payments/payment-links/update-standard/
     */
    update(paymentLinkId: string, params: S.PaymentLinkUpdateParams, options?: CallOptions): Promise<S.ApiPaymentLink>;

    /**
     * Cancel a payment link: `POST /v1/payment_links/{payment_link_id}/cancel`
     *
     * Closes a link on which nothing has been paid.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `paymentLinks.get`, and repeat it only if it is not `cancelled`.
     *
     * @param paymentLinkId The link's id, which starts with `plink_`.
     * @see https://razorpay.com/docs/api/payments/payment-links/cancel-standard/
     */
    cancel(paymentLinkId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiPaymentLink>;

    /**
     * Send a payment link: `POST /v1/payment_links/{payment_link_id}/notify_by/{medium}`
     *
     * Sends the link to its customer by SMS or email. Each call sends another message.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call shows whether it was sent, and a repeat sends the link again.
     *
     * @param paymentLinkId The link's id, which starts with `plink_`.
     * @param medium The channel to send the message on.
     * @see https://razorpay.com/docs/api/payments/payment-links/resend/
     */
    notifyBy(paymentLinkId: string, medium: "sms" | "email", params?: NoParams, options?: CallOptions): Promise<S.NotifyResponse>;
  };

  /** Itemised bills that customers pay online. */
  readonly invoices: {
    /**
     * List invoices: `GET /v1/invoices`
     *
     * Lists invoices a page at a time, those of subscriptions and registration links among them.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/invoices/fetch-all/
     */
    list(params?: S.InvoicesListQuery, options?: CallOptions<Partial<S.InvoicesListQuery>>): PagedList<S.ApiInvoiceList, S.ApiFetchedInvoice>;

    /**
     * Create an invoice: `POST /v1/invoices`
     *
     * Makes an invoice and, unless it is a draft, issues it and sends it to the customer. Tax rates and HSN or SAC codes cannot be set here, so a GST invoice needs the Dashboard.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for your `receipt` with `invoices.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/payments/invoices/create-with-details/
     */
    create(params: S.InvoiceCreateParams, options?: CallOptions): Promise<S.ApiInvoice>;

    /**
     * Get an invoice: `GET /v1/invoices/{invoice_id}`
     *
     * Reads one invoice or registration link by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param invoiceId The id of the invoice or registration link, which starts with `inv_`.
     * @see https://razorpay.com/docs/api/payments/invoices/fetch-with-id/
     */
    get(invoiceId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiFetchedInvoice>;

    /**
     * Update an invoice: `PATCH /v1/invoices/{invoice_id}`
     *
     * Changes an invoice. A draft can change in every way, and later states allow less.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `invoices.get` to see whether the change was made.
     *
     * @param invoiceId The id of the invoice or registration link, which starts with `inv_`.
     * @see https://razorpay.com/docs/api/payments/invoices/update/
     */
    update(invoiceId: string, params: S.InvoiceUpdateParams, options?: CallOptions): Promise<S.ApiInvoice>;

    /**
     * Delete an invoice: `DELETE /v1/invoices/{invoice_id}`
     *
     * Removes a draft. An invoice that was issued can only be cancelled.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `invoices.get` to see whether it is still there.
     *
     * @param invoiceId The id of the invoice or registration link, which starts with `inv_`.
     * @see https://razorpay.com/docs/api/payments/invoices/delete/
     */
    delete(invoiceId: string, params?: NoParams, options?: CallOptions): Promise<S.EmptyList>;

    /**
     * Issue an invoice: `POST /v1/invoices/{invoice_id}/issue`
     *
     * Makes a draft payable, which gives it an order and a `short_url`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `invoices.get`, and repeat it only if it is still a `draft`.
     *
     * @param invoiceId The id of the invoice or registration link, which starts with `inv_`.
     * @see https://razorpay.com/docs/api/payments/invoices/issue/
     */
    issue(invoiceId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiInvoice>;

    /**
     * Cancel an invoice: `POST /v1/invoices/{invoice_id}/cancel`
     *
     * Withdraws an unpaid invoice, or a registration link that is still `issued`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `invoices.get`, and repeat it only if it is not `cancelled`.
     *
     * @param invoiceId The id of the invoice or registration link, which starts with `inv_`.
     * @see https://razorpay.com/docs/api/payments/invoices/cancel/
     */
    cancel(invoiceId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiInvoice>;

    /**
     * Send an invoice: `POST /v1/invoices/{invoice_id}/notify_by/{medium}`
     *
     * Sends the customer the URL of an invoice or a registration link. Each call sends another message.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call shows whether it was sent, and a repeat sends the invoice again.
     *
     * @param invoiceId The id of the invoice or registration link, which starts with `inv_`.
     * @param medium The channel to send the message on.
     * @see https://razorpay.com/docs/api/payments/invoices/resend/
     */
    notifyBy(invoiceId: string, medium: "sms" | "email", params?: NoParams, options?: CallOptions): Promise<S.NotifyResponse>;
  };

  /** The catalogue of products and services that invoices bill. */
  readonly items: {
    /**
     * List items: `GET /v1/items`
     *
     * Lists the items in your catalogue, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/invoices/fetch-all-items/
     */
    list(params?: S.ItemsListQuery, options?: CallOptions<Partial<S.ItemsListQuery>>): PagedList<S.ApiItemList, S.ApiItem>;

    /**
     * Create an item: `POST /v1/items`
     *
     * Adds an item to your catalogue, so that an invoice can bill it by id.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `items.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/payments/invoices/create-item/
     */
    create(params: S.ItemCreateParams, options?: CallOptions): Promise<S.ApiItem>;

    /**
     * Get an item: `GET /v1/items/{item_id}`
     *
     * Reads one item by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param itemId The item's id, which starts with `item_`.
     * @see https://razorpay.com/docs/api/payments/invoices/fetch-with-id-item/
     */
    get(itemId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiItem>;

    /**
     * Update an item: `PATCH /v1/items/{item_id}`
     *
     * Changes an item's name, description or price, or takes it out of use.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param itemId The item's id, which starts with `item_`.
     * @see https://razorpay.com/docs/api/payments/invoices/update-item/
     */
    update(itemId: string, params: S.ItemUpdateParams, options?: CallOptions): Promise<S.ApiItem>;

    /**
     * Delete an item: `DELETE /v1/items/{item_id}`
     *
     * Removes an item from your catalogue.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `items.get` to see whether it is still there.
     *
     * @param itemId The item's id, which starts with `item_`.
     * @see https://razorpay.com/docs/api/payments/invoices/delete-item/
     */
    delete(itemId: string, params?: NoParams, options?: CallOptions): Promise<S.EmptyList>;
  };

  /** The prices and billing cycles that subscriptions use. */
  readonly plans: {
    /**
     * List plans: `GET /v1/plans`
     *
     * Lists the account's plans, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/subscriptions/fetch-all-plans/
     */
    list(params?: S.PlansListQuery, options?: CallOptions<Partial<S.PlansListQuery>>): PagedList<S.ApiPlanList, S.ApiPlan>;

    /**
     * Create a plan: `POST /v1/plans`
     *
     * Sets a price and a billing cycle for subscriptions to use.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `plans.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/payments/subscriptions/create-plan/
     */
    create(params: S.PlanCreateParams, options?: CallOptions): Promise<S.ApiPlan>;

    /**
     * Get a plan: `GET /v1/plans/{plan_id}`
     *
     * Reads one plan by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param planId The plan's id, which starts with `plan_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/fetch-a-plan/
     */
    get(planId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiPlan>;
  };

  /** Recurring charges that Razorpay runs on a plan's schedule. */
  readonly subscriptions: {
    /**
     * List subscriptions: `GET /v1/subscriptions`
     *
     * Lists the account's subscriptions, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/subscriptions/fetch-subscriptions/
     */
    list(params?: S.SubscriptionsListQuery, options?: CallOptions<Partial<S.SubscriptionsListQuery>>): PagedList<S.ApiSubscriptionList, S.ApiSubscription>;

    /**
     * Create a subscription: `POST /v1/subscriptions`
     *
     * Makes a subscription for the customer to authorise, in Checkout or at its `short_url`. With `notify_info`, Razorpay sends them that link.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `subscriptions.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/payments/subscriptions/create-subscription/
     */
    create(params: S.SubscriptionCreateParams, options?: CallOptions): Promise<S.ApiCreatedSubscription>;

    /**
     * Get a subscription: `GET /v1/subscriptions/{subscription_id}`
     *
     * Reads one subscription by id. For its invoices, call `invoices.list` with `subscription_id`.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param subscriptionId The subscription's id, which starts with `sub_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/fetch-subscription-id/
     */
    get(subscriptionId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiSubscription>;

    /**
     * Update a subscription: `PATCH /v1/subscriptions/{subscription_id}`
     *
     * Changes an `authenticated` or `active` subscription, at once or when its cycle ends. A change at once can charge or refund the difference in price.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for the change with `subscriptions.get` or, if it was scheduled, `subscriptions.getScheduledChanges`.
     *
     * @param subscriptionId The subscription's id, which starts with `sub_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/update-subscription/
     */
    update(subscriptionId: string, params: S.SubscriptionUpdateParams, options?: CallOptions): Promise<S.ApiSubscription>;

    /**
     * Cancel a subscription: `POST /v1/subscriptions/{subscription_id}/cancel`
     *
     * Ends a subscription for good, at once or when its current cycle runs out. Its `status` does not show a cancellation that is set for the cycle's end.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `subscriptions.get`. It is `cancelled` at once, unless you asked to cancel at the cycle's end.
     *
     * @param subscriptionId The subscription's id, which starts with `sub_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/cancel-subscription/
     */
    cancel(subscriptionId: string, params?: S.SubscriptionCancelParams, options?: CallOptions): Promise<S.ApiSubscription>;

    /**
     * Pause a subscription: `POST /v1/subscriptions/{subscription_id}/pause`
     *
     * Stops billing an `active` subscription. Take care, since an `authenticated` one is cancelled instead.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `subscriptions.get`, and repeat it only if it is still `active`.
     *
     * @param subscriptionId The subscription's id, which starts with `sub_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/pause-subscription/
     */
    pause(subscriptionId: string, params?: S.SubscriptionPauseParams, options?: CallOptions): Promise<S.ApiSubscription>;

    /**
     * Resume a subscription: `POST /v1/subscriptions/{subscription_id}/resume`
     *
     * Starts billing a `paused` subscription again.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `subscriptions.get`, and repeat it only if it is still `paused`.
     *
     * @param subscriptionId The subscription's id, which starts with `sub_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/resume-subscription/
     */
    resume(subscriptionId: string, params?: S.SubscriptionResumeParams, options?: CallOptions): Promise<S.ApiSubscription>;

    /**
     * Get a subscription's scheduled changes: `GET /v1/subscriptions/{subscription_id}/retrieve_scheduled_changes`
     *
     * Shows the update that waits for the current cycle to end.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param subscriptionId The subscription's id, which starts with `sub_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/fetch-pending-update-details/
     */
    getScheduledChanges(subscriptionId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiSubscription>;

    /**
     * Cancel a subscription's scheduled changes: `POST /v1/subscriptions/{subscription_id}/cancel_scheduled_changes`
     *
     * Drops the update that waits for the current cycle to end. The subscription itself carries on.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `subscriptions.get`, and repeat it only if `has_scheduled_changes` is still true.
     *
     * @param subscriptionId The subscription's id, which starts with `sub_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/cancel-update/
     */
    cancelScheduledChanges(subscriptionId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiSubscription>;

    /**
     * Create an add-on: `POST /v1/subscriptions/{subscription_id}/addons`
     *
     * Puts a one-off charge on the next invoice of a subscription that is paid by card.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `addons.list` before you repeat it.
     *
     * @param subscriptionId The subscription's id, which starts with `sub_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/create-add-on/
     */
    createAddon(subscriptionId: string, params: S.AddonCreateParams, options?: CallOptions): Promise<S.ApiAddon>;

    /**
     * Remove a subscription's offer: `DELETE /v1/subscriptions/{subscription_id}/{offer_id}`
     *
     * Takes an offer off a subscription, so that later cycles are billed at the full price.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `subscriptions.get`, and repeat it only if it still has the `offer_id`.
     *
     * @param subscriptionId The subscription's id, which starts with `sub_`.
     * @param offerId The offer's id, which starts with `offer_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/delete-offer/
     */
    deleteOffer(subscriptionId: string, offerId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiSubscription>;
  };

  /** One-off charges on a subscription's next invoice. */
  readonly addons: {
    /**
     * List add-ons: `GET /v1/addons`
     *
     * Lists the add-ons of all subscriptions, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/subscriptions/fetch-add-ons/
     */
    list(params?: S.AddonsListQuery, options?: CallOptions<Partial<S.AddonsListQuery>>): PagedList<S.ApiAddonList, S.ApiAddon>;

    /**
     * Get an add-on: `GET /v1/addons/{addon_id}`
     *
     * Reads one add-on by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param addonId The add-on's id, which starts with `ao_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/fetch-an-add-on/
     */
    get(addonId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiAddon>;

    /**
     * Delete an add-on: `DELETE /v1/addons/{addon_id}`
     *
     * Withdraws an add-on before an invoice bills it.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `addons.get` to see whether it is still there.
     *
     * @param addonId The add-on's id, which starts with `ao_`.
     * @see https://razorpay.com/docs/api/payments/subscriptions/delete-an-add-on/
     */
    delete(addonId: string, params?: NoParams, options?: CallOptions): Promise<S.EmptyList>;
  };

  /** Hosted pages on which customers approve recurring debits that you run yourself. */
  readonly registrationLinks: {
    /**
     * Create a registration link: `POST /v1/subscription_registration/auth_links`
     *
     * Makes a page on which a customer approves recurring debits by card, UPI, e-mandate or paper NACH. The link is an invoice, so the invoice methods read, resend and cancel it, and `invoice.paid` reports the approval.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for your `receipt` with `invoices.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/payments/recurring-payments/cards/create-authorization-transaction/
     */
    create(params: S.RegistrationLinkCreateParams, options?: CallOptions): Promise<S.ApiInvoice>;
  };

  /** The people who pay you, saved for reuse. */
  readonly customers: {
    /**
     * List customers: `GET /v1/customers`
     *
     * Lists the account's customers, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/customers/fetch-all/
     */
    list(params?: S.CustomersListQuery, options?: CallOptions<Partial<S.CustomersListQuery>>): PagedList<S.ApiCustomerList, S.ApiCustomer>;

    /**
     * Create a customer: `POST /v1/customers`
     *
     * Saves a customer. If one with the same details exists, the call fails, unless `fail_existing` is `"0"`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `customers.list`, or repeat it with `fail_existing: "0"`, which returns the customer if it exists.
     *
     * @see https://razorpay.com/docs/api/customers/create/
     */
    create(params: S.CustomerCreateParams, options?: CallOptions): Promise<S.ApiCustomer>;

    /**
     * Get a customer: `GET /v1/customers/{customer_id}`
     *
     * Reads one customer by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @see https://razorpay.com/docs/api/customers/fetch-with-id/
     */
    get(customerId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiCustomer>;

    /**
     * Update a customer: `PUT /v1/customers/{customer_id}`
     *
     * Changes the fields that you send. No two customers may share both an email address and a phone number.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @see https://razorpay.com/docs/api/customers/edit/
     */
    update(customerId: string, params: S.CustomerUpdateParams, options?: CallOptions): Promise<S.ApiCustomer>;

    /**
     * Add a customer's addresses: `POST /v1/customers/addresses`
     *
     * Stores a shipping and a billing address, which Magic Checkout then fills in for the customer.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call lists these addresses, so a repeat may store them twice.
     *
     * @see https://razorpay.com/docs/payments/magic-checkout/apis/customer-address/
     */
    addAddresses(params: S.CustomerAddAddressesParams, options?: CallOptions): Promise<S.CustomerAddressesResponse>;

    /**
     * Add a bank account to a customer: `POST /v1/customers/{customer_id}/bank_account`
     *
     * Saves a bank account under the customer.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call lists a customer's bank accounts, so ask Razorpay's support whether it was added.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @see https://razorpay.com/docs/api/customers/bank-accounts/
     */
    addBankAccount(customerId: string, params: S.CustomerBankAccountAddParams, options?: CallOptions): Promise<S.ApiCustomerBankAccount>;

    /**
     * Delete a customer's bank account: `DELETE /v1/customers/{customer_id}/bank_account/{bank_account_id}`
     *
     * Removes a saved bank account from the customer.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call lists a customer's bank accounts, but a repeat cannot delete another.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @param bankAccountId The bank account's id, which starts with `ba_`.
     * @see https://razorpay.com/docs/api/customers/bank-accounts/
     */
    deleteBankAccount(customerId: string, bankAccountId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiCustomerBankAccount>;

    /**
     * List a customer's tokens: `GET /v1/customers/{customer_id}/tokens`
     *
     * Lists the cards, UPI addresses and mandates saved for a customer.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @see https://razorpay.com/docs/api/payments/recurring-payments/upi/tokens/
     */
    listTokens(customerId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiTokenList>;

    /**
     * Save a customer's card: `POST /v1/customers/{customer_id}/tokens`
     *
     * Saves a card without a payment, such as one that you bring from another system.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `customers.listTokens` before you repeat it.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @see https://razorpay.com/docs/payments/payment-methods/cards/token-private/
     */
    createToken(customerId: string, params: S.CustomerCreateTokenParams, options?: CallOptions): Promise<S.ApiToken>;

    /**
     * Save a customer's card with the key id alone: `POST /v1/customers/{customer_id}/tokens/public`
     *
     * Does what `customers.createToken` does, but needs no secret. The reply also holds the customer.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `customers.listTokens` before you repeat it.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @see https://razorpay.com/docs/payments/payment-methods/cards/token-public/
     */
    createPublicToken(customerId: string, params: S.CustomerCreateTokenParams, options?: CallOptions): Promise<S.ApiToken>;

    /**
     * Get a customer's token: `GET /v1/customers/{customer_id}/tokens/{token_id}`
     *
     * Reads one saved method, with the state of its mandate.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @param tokenId The token's id, which starts with `token_`.
     * @see https://razorpay.com/docs/api/payments/recurring-payments/cards/tokens/
     */
    getToken(customerId: string, tokenId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiCustomerToken>;

    /**
     * Delete a customer's token: `DELETE /v1/customers/{customer_id}/tokens/{token_id}`
     *
     * Removes the token from Razorpay. A UPI mandate stays in force at the customer's bank, so end it first with `customers.cancelToken`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `customers.listTokens` to see whether it is still there.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @param tokenId The token's id, which starts with `token_`.
     * @see https://razorpay.com/docs/api/payments/recurring-payments/upi/tokens/
     */
    deleteToken(customerId: string, tokenId: string, params?: NoParams, options?: CallOptions): Promise<S.CustomerTokenDeleteResponse>;

    /**
     * Cancel a customer's mandate: `PUT /v1/customers/{customer_id}/tokens/{token_id}/cancel`
     *
     * Asks the payment network to end the token's mandate, which also frees any money that UPI Reserve Pay has blocked. The `token.cancelled` webhook confirms it.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read `recurring_details` with `customers.getToken` to see whether the mandate is cancelled.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @param tokenId The token's id, which starts with `token_`.
     * @see https://razorpay.com/docs/api/payments/recurring-payments/upi/tokens/
     */
    cancelToken(customerId: string, tokenId: string, params?: NoParams, options?: CallOptions): Promise<S.CustomerTokenCancelResponse>;

    /**
     * Check a customer's eligibility for credit: `POST /v1/customers/eligibility`
     *
     * Asks lenders whether a customer can pay an amount by debit card EMI, cardless EMI or Pay Later. A lender that is slow to answer comes back as `pending`; read it later with `customers.getEligibility`. Razorpay enables this call on request.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/payments/payment-gateway/emi%C2%B2/eligibility-check/
     */
    checkEligibility(params: S.EligibilityCheckParams, options?: CallOptions): Promise<S.Eligibility>;

    /**
     * Get an eligibility check: `GET /v1/customers/eligibility/{eligibility_id}`
     *
     * Reads the lenders' latest answers to an earlier check.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param eligibilityId The `eligibility_req_id` of an earlier check, which starts with `elig_`.
     * @see https://razorpay.com/docs/payments/payment-gateway/emi%C2%B2/eligibility-check/
     */
    getEligibility(eligibilityId: string, params?: NoParams, options?: CallOptions): Promise<S.Eligibility>;
  };

  /** Balances that you keep for customers. Razorpay stopped supporting them in April 2023. */
  readonly customerWallets: {
    /**
     * Get a wallet's balance: `GET /v1/customers/{customer_id}/balance`
     *
     * Reads what a customer's wallet holds, and its limit.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @see https://razorpay.com/docs/payments/wallet/api-reference/
     */
    getBalance(customerId: string, params?: NoParams, options?: CallOptions): Promise<S.CustomerWalletBalance>;

    /**
     * List a wallet's transactions: `GET /v1/customers/{customer_id}/statement`
     *
     * Lists what came into a customer's wallet and went out of it, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @see https://razorpay.com/docs/payments/wallet/api-reference/
     */
    listTransactions(customerId: string, params?: S.CustomerWalletsListTransactionsQuery, options?: CallOptions<Partial<S.CustomerWalletsListTransactionsQuery>>): PagedList<S.CustomerWalletTransactionList, S.CustomerWalletTransaction>;

    /**
     * Pay out from a wallet: `POST /v1/customers/{customer_id}/payouts`
     *
     * Sends money from a customer's wallet to their own fund account. Unlike `payouts.create`, it takes no idempotency key.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `customerWallets.listTransactions` before you repeat it.
     *
     * @param customerId The customer's id, which starts with `cust_`.
     * @see https://razorpay.com/docs/payments/wallet/api-reference/
     */
    createPayout(customerId: string, params: S.CustomerWalletCreatePayoutParams, options?: CallOptions): Promise<S.ApiPayout>;

    /**
     * Pay an order from a wallet: `POST /v1/payments/create/openwallet`
     *
     * Takes an order's amount out of a customer's wallet, with nothing for the customer to do.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `orders.listPayments` before you repeat it.
     *
     * @see https://razorpay.com/docs/payments/wallet/api-reference/
     */
    createPayment(params: S.CustomerWalletCreatePaymentParams, options?: CallOptions): Promise<S.PaymentConfirmation>;
  };

  /** Saved cards and mandates for recurring debits. */
  readonly tokens: {
    /**
     * Tokenise a card: `POST /v1/tokens`
     *
     * Saves a card with its network or issuer, once the holder has agreed and passed authentication at any processor. Only businesses that are token requestors may call it. A second call for the same card can make a second token.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. If you gave a `customer_id`, look for the card with `customers.listTokens`. A repeat can make a second token.
     *
     * @see https://razorpay.com/docs/payments/payment-methods/cards/token-hq/merchant-requestor-with-network-tokens/apis/
     */
    create(params: S.TokenCreateParams, options?: CallOptions): Promise<S.ApiToken>;

    /**
     * Get a card token: `POST /v1/tokens/fetch`
     *
     * Reads a token's state and what is known of its card. The id goes in the body.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/payments/payment-methods/cards/token-hq/merchant-requestor-with-network-tokens/apis/
     */
    get(params: S.TokenGetParams, options?: CallOptions): Promise<S.ApiToken>;

    /**
     * Delete a card token: `POST /v1/tokens/delete`
     *
     * Removes a token. A token that a partner's accounts share is gone for all of them. The id goes in the body.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `tokens.get` to see whether it is still there.
     *
     * @see https://razorpay.com/docs/payments/payment-methods/cards/token-hq/merchant-requestor-with-network-tokens/apis/
     */
    delete(params: S.TokenDeleteParams, options?: CallOptions): Promise<S.EmptyList>;

    /**
     * Get the data to charge a token elsewhere: `POST /v1/tokens/service_provider_tokens/token_transactional_data`
     *
     * Gives the token's number with a cryptogram or CVV for one payment through another gateway. Treat the reply as card data. It does not serve Diners Club cards; their references come from `tokens.get`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads the data back. Ask again, since it charges nobody.
     *
     * @see https://razorpay.com/docs/payments/payment-methods/cards/token-hq/merchant-requestor-with-network-tokens/apis/
     */
    getTransactionalData(params: S.TokenGetTransactionalDataParams, options?: CallOptions): Promise<S.TokenTransactionalData>;
  };

  /** Codes that customers scan to pay. */
  readonly qrCodes: {
    /**
     * List QR codes: `GET /v1/payments/qr_codes`
     *
     * Lists your QR codes, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/qr-codes/fetch-all/
     */
    list(params?: S.QrCodesListQuery, options?: CallOptions<Partial<S.QrCodesListQuery>>): PagedList<S.ApiQrCodeList, S.ApiQrCode>;

    /**
     * Create a QR code: `POST /v1/payments/qr_codes`
     *
     * Makes a code that customers scan to pay, once or many times. Razorpay enables QR codes on request.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `qrCodes.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/qr-codes/create/
     */
    create(params: S.QrCodeCreateParams, options?: CallOptions): Promise<S.ApiQrCode>;

    /**
     * Get a QR code: `GET /v1/payments/qr_codes/{qr_code_id}`
     *
     * Reads one QR code, with what it has collected.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param qrCodeId The QR code's id, which starts with `qr_`.
     * @see https://razorpay.com/docs/api/qr-codes/fetch-with-id/
     */
    get(qrCodeId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiQrCode>;

    /**
     * Update a QR code: `PATCH /v1/payments/qr_codes/{qr_code_id}`
     *
     * Changes a QR code's notes. Nothing else about it can change.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param qrCodeId The QR code's id, which starts with `qr_`.
     * @see https://razorpay.com/docs/api/qr-codes/update/
     */
    update(qrCodeId: string, params: S.QrCodeUpdateParams, options?: CallOptions): Promise<S.ApiQrCode>;

    /**
     * Close a QR code: `POST /v1/payments/qr_codes/{qr_code_id}/close`
     *
     * Stops a QR code from taking payments.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `qrCodes.get`, and repeat it only if it is still `active`.
     *
     * @param qrCodeId The QR code's id, which starts with `qr_`.
     * @see https://razorpay.com/docs/api/qr-codes/close/
     */
    close(qrCodeId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiClosedQrCode>;

    /**
     * List a QR code's payments: `GET /v1/payments/qr_codes/{qr_code_id}/payments`
     *
     * Lists the payments made by scanning one code, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param qrCodeId The QR code's id, which starts with `qr_`.
     * @see https://razorpay.com/docs/api/qr-codes/fetch-payments/
     */
    listPayments(qrCodeId: string, params?: S.QrCodesListPaymentsQuery, options?: CallOptions<Partial<S.QrCodesListPaymentsQuery>>): PagedList<S.ApiPaymentList, S.ApiPayment>;

    /**
     * Pay a QR code in test mode: `POST /v1/bharatqr/pay/test`
     *
     * Pays a Bharat QR code that was made with a test key. It sends the webhooks that a real payment would.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `qrCodes.listPayments` before you repeat it.
     *
     * @see https://razorpay.com/docs/payments/payment-methods/bharatqr/testing/
     */
    createTestPayment(params: S.QrCodeCreateTestPaymentParams, options?: CallOptions): Promise<void>;
  };

  /** Transfers of your balance to your bank account. */
  readonly settlements: {
    /**
     * List settlements: `GET /v1/settlements`
     *
     * Lists the transfers of your balance to your bank account, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/settlements/fetch-all/
     */
    list(params?: S.SettlementsListQuery, options?: CallOptions<Partial<S.SettlementsListQuery>>): PagedList<S.ApiSettlementList, S.ApiSettlement>;

    /**
     * Get a settlement: `GET /v1/settlements/{settlement_id}`
     *
     * Reads one settlement by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param settlementId The settlement's id, which starts with `setl_`.
     * @see https://razorpay.com/docs/api/settlements/fetch-with-id/
     */
    get(settlementId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiSettlement>;

    /**
     * List settled transactions for reconciliation: `GET /v1/settlements/recon/combined`
     *
     * Lists the payments, refunds, transfers and adjustments that were settled in a month, or on one day of it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/settlements/fetch-recon/
     */
    listTransactions(params: S.SettlementsListTransactionsQuery, options?: CallOptions<Partial<S.SettlementsListTransactionsQuery>>): PagedList<S.ApiSettlementTransactionList, S.ApiSettlementTransaction>;

    /**
     * List on-demand settlements: `GET /v1/settlements/ondemand`
     *
     * Lists the instant settlements that you asked for, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/settlements/instant/fetch-all/
     */
    listOnDemand(params?: S.SettlementsListOnDemandQuery, options?: CallOptions<Partial<S.SettlementsListOnDemandQuery>>): PagedList<S.ApiOnDemandSettlementList, S.ApiOnDemandSettlement>;

    /**
     * Settle on demand: `POST /v1/settlements/ondemand`
     *
     * Makes an instant settlement, which sends part or all of your balance to your bank now, for a fee.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `settlements.listOnDemand` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/settlements/instant/create/
     */
    createOnDemand(params: S.OnDemandSettlementCreateParams, options?: CallOptions): Promise<S.ApiOnDemandSettlement>;

    /**
     * Get an on-demand settlement: `GET /v1/settlements/ondemand/{settlement_id}`
     *
     * Reads one instant settlement by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param settlementId The on-demand settlement's id, which starts with `setlod_`.
     * @see https://razorpay.com/docs/api/settlements/instant/fetch-with-id/
     */
    getOnDemand(settlementId: string, params?: S.SettlementsGetOnDemandQuery, options?: CallOptions<Partial<S.SettlementsGetOnDemandQuery>>): Promise<S.ApiOnDemandSettlement>;
  };

  /** Chargebacks and other challenges to payments. */
  readonly disputes: {
    /**
     * List disputes: `GET /v1/disputes`
     *
     * Lists the disputes against your payments, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/disputes/fetch-all/
     */
    list(params?: S.DisputesListQuery, options?: CallOptions<Partial<S.DisputesListQuery>>): PagedList<S.ApiDisputeList, S.ApiDispute>;

    /**
     * Get a dispute: `GET /v1/disputes/{dispute_id}`
     *
     * Reads one dispute, with the evidence saved so far.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param disputeId The dispute's id, which starts with `disp_`.
     * @see https://razorpay.com/docs/api/disputes/fetch/
     */
    get(disputeId: string, params?: S.DisputesGetQuery, options?: CallOptions<Partial<S.DisputesGetQuery>>): Promise<S.ApiDispute>;

    /**
     * Accept a dispute: `POST /v1/disputes/{dispute_id}/accept`
     *
     * Gives up an open dispute. It becomes `lost`, and its amount leaves your balance. This cannot be undone.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `disputes.get`, and repeat it only if it is still `open`.
     *
     * @param disputeId The dispute's id, which starts with `disp_`.
     * @see https://razorpay.com/docs/api/disputes/accept/
     */
    accept(disputeId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiDispute>;

    /**
     * Contest a dispute: `PATCH /v1/disputes/{dispute_id}/contest`
     *
     * Saves evidence against an open dispute. Nothing reaches the bank until you send `action: submit` with at least one document; a draft is never submitted for you. Upload the files first with `documents.create`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `disputes.get`: `evidence` holds what was saved, and a submitted dispute is `under_review`.
     *
     * @param disputeId The dispute's id, which starts with `disp_`.
     * @see https://razorpay.com/docs/api/disputes/contest/
     */
    contest(disputeId: string, params: S.DisputeContestParams, options?: CallOptions): Promise<S.ApiDispute>;
  };

  /** Files uploaded as evidence. */
  readonly documents: {
    /**
     * Upload a document: `POST /v1/documents`
     *
     * Stores a file and gives it an id, which `disputes.contest` takes as evidence.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call lists documents. Upload it again, since a spare copy is no evidence until a dispute names it.
     *
     * @see https://razorpay.com/docs/api/documents/create/
     */
    create(params: S.DocumentCreateParams, options?: CallOptions): Promise<S.ApiDocument>;

    /**
     * Get a document: `GET /v1/documents/{document_id}`
     *
     * Reads a document's name, type and size. `documents.getContent` gives the file itself.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param documentId The document's id, which starts with `doc_`.
     * @see https://razorpay.com/docs/api/documents/fetch-info/
     */
    get(documentId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiDocument>;

    /**
     * Download a document: `GET /v1/documents/{document_id}/content`
     *
     * Gives the bytes of an uploaded file. Razorpay does not say under which media type they come.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param documentId The document's id, which starts with `doc_`.
     * @see https://razorpay.com/docs/api/documents/fetch-content/
     */
    getContent(documentId: string, params?: NoParams, options?: CallOptions): Promise<Blob>;
  };

  /** Digital receipts for sales in shops and online. */
  readonly bills: {
    /**
     * Create a bill: `POST /v1/bills`
     *
     * Records a sale's receipt and gives a link to its digital form.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads bills, so look for your `receipt_number` in the Dashboard before you repeat it.
     *
     * @see https://razorpay.com/docs/api/bills/create/
     */
    create(params: S.BillCreateParams, options?: CallOptions): Promise<S.ApiBill>;

    /**
     * Update a bill: `PATCH /v1/bills/{bill_id}`
     *
     * Corrects a bill. Its receipt number, business type and category stay as they are.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads bills, so open its `receipt_url` to see whether the change was made.
     *
     * @param billId The bill's id, which starts with `bill_`.
     * @see https://razorpay.com/docs/api/bills/update/
     */
    update(billId: string, params: S.BillUpdateParams, options?: CallOptions): Promise<S.ApiBill>;

    /**
     * Delete a bill: `DELETE /v1/bills/{bill_id}`
     *
     * Removes a bill.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads bills, but a repeat cannot delete another.
     *
     * @param billId The bill's id, which starts with `bill_`.
     * @see https://razorpay.com/docs/api/bills/delete/
     */
    delete(billId: string, params?: NoParams, options?: CallOptions): Promise<S.BillDeleteResponse>;
  };

  /** Smart Collect account numbers and UPI ids, each set aside for one payer. */
  readonly virtualAccounts: {
    /**
     * List virtual accounts: `GET /v1/virtual_accounts`
     *
     * Lists active and closed virtual accounts, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/smart-collect/fetch-all/
     */
    list(params?: S.VirtualAccountsListQuery, options?: CallOptions<Partial<S.VirtualAccountsListQuery>>): PagedList<S.ApiVirtualAccountList, S.ApiVirtualAccount>;

    /**
     * Create a virtual account: `POST /v1/virtual_accounts`
     *
     * Opens an account number, a UPI id or both for one payer. Give `allowed_payers` to accept money from known bank accounts only. Smart Collect 2.0 needs a bank account among the receivers.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `virtualAccounts.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/payments/smart-collect/create-cust-id-bank-account/
     */
    create(params: S.VirtualAccountCreateParams, options?: CallOptions): Promise<S.ApiCreatedVirtualAccount>;

    /**
     * Get a virtual account: `GET /v1/virtual_accounts/{virtual_account_id}`
     *
     * Reads one virtual account by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param virtualAccountId The virtual account's id, which starts with `va_`.
     * @see https://razorpay.com/docs/api/payments/smart-collect/fetch-with-id/
     */
    get(virtualAccountId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiVirtualAccount>;

    /**
     * Update a virtual account: `PATCH /v1/virtual_accounts/{virtual_account_id}`
     *
     * Changes the closing time, description or notes of an active virtual account.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param virtualAccountId The virtual account's id, which starts with `va_`.
     * @see https://razorpay.com/docs/api/payments/smart-collect/update/
     */
    update(virtualAccountId: string, params: S.VirtualAccountUpdateParams, options?: CallOptions): Promise<S.ApiVirtualAccount>;

    /**
     * Close a virtual account: `POST /v1/virtual_accounts/{virtual_account_id}/close`
     *
     * Stops the account from taking payments, for good.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `virtualAccounts.get`, and repeat it only if it is still `active`.
     *
     * @param virtualAccountId The virtual account's id, which starts with `va_`.
     * @see https://razorpay.com/docs/api/payments/smart-collect/close/
     */
    close(virtualAccountId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiVirtualAccount>;

    /**
     * Add a receiver: `POST /v1/virtual_accounts/{virtual_account_id}/receivers`
     *
     * Gives a virtual account a kind of receiver that it lacks. An existing receiver cannot be replaced.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read its `receivers` with `virtualAccounts.get` before you repeat it.
     *
     * @param virtualAccountId The virtual account's id, which starts with `va_`.
     * @see https://razorpay.com/docs/api/payments/smart-collect-2/add-receiver-vpa/
     */
    addReceiver(virtualAccountId: string, params: S.VirtualAccountAddReceiverParams, options?: CallOptions): Promise<S.ApiVirtualAccount>;

    /**
     * Add an allowed payer: `POST /v1/virtual_accounts/{virtual_account_id}/allowed_payers`
     *
     * Lets one more bank account pay into a virtual account that uses third-party validation.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read its `allowed_payers` with `virtualAccounts.get` before you repeat it.
     *
     * @param virtualAccountId The virtual account's id, which starts with `va_`.
     * @see https://razorpay.com/docs/api/payments/smart-collect-tpv/add-allowed-payer/
     */
    addAllowedPayer(virtualAccountId: string, params: S.VirtualAccountAddAllowedPayerParams, options?: CallOptions): Promise<S.ApiVirtualAccount>;

    /**
     * Delete an allowed payer: `DELETE /v1/virtual_accounts/{virtual_account_id}/allowed_payers/{allowed_payer_id}`
     *
     * Takes one bank account off the list of those that may pay.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read its `allowed_payers` with `virtualAccounts.get` before you repeat it.
     *
     * @param virtualAccountId The virtual account's id, which starts with `va_`.
     * @param allowedPayerId The allowed payer's id, which starts with `ba_`.
     * @see https://razorpay.com/docs/api/payments/smart-collect-tpv/delete-allowed-payer/
     */
    deleteAllowedPayer(virtualAccountId: string, allowedPayerId: string, params?: NoParams, options?: CallOptions): Promise<void>;

    /**
     * List a virtual account's payments: `GET /v1/virtual_accounts/{virtual_account_id}/payments`
     *
     * Lists the payments made into one virtual account, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param virtualAccountId The virtual account's id, which starts with `va_`.
     * @see https://razorpay.com/docs/api/payments/smart-collect/fetch-payments-cust-id/
     */
    listPayments(virtualAccountId: string, params?: S.VirtualAccountsListPaymentsQuery, options?: CallOptions<Partial<S.VirtualAccountsListPaymentsQuery>>): PagedList<S.ApiPaymentList, S.ApiPayment>;
  };

  /** The people and businesses that you pay through RazorpayX. */
  readonly contacts: {
    /**
     * List contacts: `GET /v1/contacts`
     *
     * Lists the contacts that match the filters, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/x/contacts/fetch-all/
     */
    list(params?: S.ContactsListQuery, options?: CallOptions<Partial<S.ContactsListQuery>>): PagedList<S.ApiContactList, S.ApiContact>;

    /**
     * Create a contact: `POST /v1/contacts`
     *
     * Saves someone to pay. If a contact has the same `name`, `email`, `contact`, `type` and `reference_id`, that one is returned instead.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `contacts.list`, or repeat it unchanged, which returns the contact if it exists.
     *
     * @see https://razorpay.com/docs/api/x/contacts/create/
     */
    create(params: S.ContactCreateParams, options?: CallOptions): Promise<S.ApiContact>;

    /**
     * Get a contact: `GET /v1/contacts/{contact_id}`
     *
     * Reads one contact by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param contactId The contact's id, which starts with `cont_`.
     * @see https://razorpay.com/docs/api/x/contacts/fetch-with-id/
     */
    get(contactId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiContact>;

    /**
     * Update a contact: `PATCH /v1/contacts/{contact_id}`
     *
     * Changes the fields that you send. Set `active` to false to block payouts to the contact.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param contactId The contact's id, which starts with `cont_`.
     * @see https://razorpay.com/docs/api/x/contacts/update/
     */
    update(contactId: string, params: S.ContactUpdateParams, options?: CallOptions): Promise<S.ApiContact>;
  };

  /** The bank accounts, UPI ids, cards and wallets that you pay into. */
  readonly fundAccounts: {
    /**
     * List fund accounts: `GET /v1/fund_accounts`
     *
     * Lists the fund accounts of RazorpayX contacts or, with `customer_id`, those of one customer.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/x/fund-accounts/fetch-all/
     */
    list(params?: S.FundAccountsListQuery, options?: CallOptions<Partial<S.FundAccountsListQuery>>): PagedList<S.ApiFundAccountList, S.ApiFundAccount>;

    /**
     * Create a fund account: `POST /v1/fund_accounts`
     *
     * Saves where a contact or a customer is paid. If the contact has a fund account with the same details, that one is returned instead. The details cannot be changed later.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `fundAccounts.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/x/fund-accounts/create/bank-account/
     */
    create(params: S.FundAccountCreateParams, options?: CallOptions): Promise<S.ApiFundAccount>;

    /**
     * Get a fund account: `GET /v1/fund_accounts/{fund_account_id}`
     *
     * Reads one fund account by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param fundAccountId The fund account's id, which starts with `fa_`.
     * @see https://razorpay.com/docs/api/x/fund-accounts/fetch-with-id/
     */
    get(fundAccountId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiFundAccount>;

    /**
     * Activate or deactivate a fund account: `PATCH /v1/fund_accounts/{fund_account_id}`
     *
     * Allows or blocks payouts to a fund account. Nothing else about it can change.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param fundAccountId The fund account's id, which starts with `fa_`.
     * @see https://razorpay.com/docs/api/x/fund-accounts/activate-or-deactivate/
     */
    update(fundAccountId: string, params: S.FundAccountUpdateParams, options?: CallOptions): Promise<S.ApiFundAccount>;
  };

  /** Checks that an account exists, and whose it is, before you pay it. */
  readonly fundAccountValidations: {
    /**
     * List fund account validations: `GET /v1/fund_accounts/validations`
     *
     * Lists the validations charged to one of your accounts, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/x/account-validation/fetch-all-transactions/
     */
    list(params: S.FundAccountValidationsListQuery, options?: CallOptions<Partial<S.FundAccountValidationsListQuery>>): PagedList<S.ApiFundAccountValidationList, S.ApiFundAccountValidation>;

    /**
     * Validate a fund account: `POST /v1/fund_accounts/validations`
     *
     * Checks that a bank account or UPI id exists, and learns its holder's name. The result can come later, by webhook or from `fundAccountValidations.get`. It works in live mode only, from RazorpayX Lite and an allowlisted IP address.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `fundAccountValidations.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/x/account-validation/bank-account/
     */
    create(params: S.FundAccountValidationCreateParams, options?: CallOptions): Promise<S.ApiFundAccountValidation>;

    /**
     * Get a fund account validation: `GET /v1/fund_accounts/validations/{validation_id}`
     *
     * Reads one validation by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param validationId The validation's id, which starts with `fav_`.
     * @see https://razorpay.com/docs/api/x/account-validation/fetch-transactions-with-id/
     */
    get(validationId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiFundAccountValidation>;
  };

  /** Money sent from your RazorpayX account. */
  readonly payouts: {
    /**
     * List payouts: `GET /v1/payouts`
     *
     * Lists the payouts made from one of your accounts, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/x/payouts/fetch-all/
     */
    list(params: S.PayoutsListQuery, options?: CallOptions<Partial<S.PayoutsListQuery>>): PagedList<S.ApiPayoutList, S.ApiPayout>;

    /**
     * Create a payout: `POST /v1/payouts`
     *
     * Sends money from your account to a saved fund account, or to a contact and fund account given in the same call. The call must come from an allowlisted IP address. The final state arrives later, by webhook.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Payout-Idempotency`.
     *
     * @see https://razorpay.com/docs/api/x/payouts/create/bank-account/
     */
    create(params: S.PayoutCreateParams, options?: CallOptions): Promise<S.ApiPayout>;

    /**
     * Get a payout: `GET /v1/payouts/{payout_id}`
     *
     * Reads one payout by id. To follow its state, Razorpay advises webhooks over polling.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param payoutId The payout's id, which starts with `pout_`.
     * @see https://razorpay.com/docs/api/x/payouts/fetch-with-id/
     */
    get(payoutId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiPayout>;

    /**
     * Cancel a payout: `POST /v1/payouts/{payout_id}/cancel`
     *
     * Withdraws a payout that is still `queued`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `payouts.get`, and repeat it only if it is still `queued`.
     *
     * @param payoutId The payout's id, which starts with `pout_`.
     * @see https://razorpay.com/docs/api/x/payouts/cancel/
     */
    cancel(payoutId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiPayout>;

    /**
     * Approve a payout: `POST /v1/payouts/{payout_id}/approve`
     *
     * Approves a `pending` payout, which is sent once its workflow is complete. It is open to technology partners that use OAuth, after Razorpay enables it.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `payouts.get`, and repeat it only if it is still `pending`.
     *
     * @param payoutId The payout's id, which starts with `pout_`.
     * @see https://razorpay.com/docs/api/x/payouts-approval/approve/
     */
    approve(payoutId: string, params: S.PayoutApproveParams, options?: CallOptions): Promise<S.ApiPayout>;

    /**
     * Reject a payout: `POST /v1/payouts/{payout_id}/reject`
     *
     * Refuses a `pending` payout. It is open to technology partners that use OAuth, after Razorpay enables it.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `payouts.get`, and repeat it only if it is still `pending`.
     *
     * @param payoutId The payout's id, which starts with `pout_`.
     * @see https://razorpay.com/docs/api/x/payouts-approval/reject/
     */
    reject(payoutId: string, params: S.PayoutRejectParams, options?: CallOptions): Promise<S.ApiPayout>;
  };

  /** Payouts that the recipient claims into an account of their choice. */
  readonly payoutLinks: {
    /**
     * List payout links: `GET /v1/payout-links`
     *
     * Lists the payout links that match the filters, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/x/payout-links/fetch-all/
     */
    list(params?: S.PayoutLinksListQuery, options?: CallOptions<Partial<S.PayoutLinksListQuery>>): PagedList<S.ApiPayoutLinkList, S.ApiPayoutLink>;

    /**
     * Create a payout link: `POST /v1/payout-links`
     *
     * Offers money to someone whose account you do not know. They open the link and choose where it goes. The call must come from an allowlisted IP address.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for your `receipt` with `payoutLinks.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/x/payout-links/create/use-contact-details/
     */
    create(params: S.PayoutLinkCreateParams, options?: CallOptions): Promise<S.ApiPayoutLink>;

    /**
     * Get a payout link: `GET /v1/payout-links/{payout_link_id}`
     *
     * Reads one payout link by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param payoutLinkId The payout link's id, which starts with `poutlk_`.
     * @see https://razorpay.com/docs/api/x/payout-links/fetch-with-id/
     */
    get(payoutLinkId: string, params?: S.PayoutLinksGetQuery, options?: CallOptions<Partial<S.PayoutLinksGetQuery>>): Promise<S.ApiPayoutLink>;

    /**
     * Cancel a payout link: `POST /v1/payout-links/{payout_link_id}/cancel`
     *
     * Withdraws a link that is still `issued`, so that it cannot be claimed.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `payoutLinks.get`, and repeat it only if it is still `issued`.
     *
     * @param payoutLinkId The payout link's id, which starts with `poutlk_`.
     * @see https://razorpay.com/docs/api/x/payout-links/cancel/
     */
    cancel(payoutLinkId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiPayoutLink>;
  };

  /** The statement of a RazorpayX account. */
  readonly transactions: {
    /**
     * List transactions: `GET /v1/transactions`
     *
     * Lists the credits and debits of one of your RazorpayX accounts, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/x/transactions/fetch-all/
     */
    list(params: S.TransactionsListQuery, options?: CallOptions<Partial<S.TransactionsListQuery>>): PagedList<S.ApiTransactionList, S.ApiTransaction>;

    /**
     * Get a transaction: `GET /v1/transactions/{transaction_id}`
     *
     * Reads one credit or debit by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param transactionId The transaction's id, which starts with `txn_`.
     * @see https://razorpay.com/docs/api/x/transactions/fetch-with-id/
     */
    get(transactionId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiTransaction>;
  };

  /** What your RazorpayX accounts hold. */
  readonly bankingBalances: {
    /**
     * List banking balances: `GET /v1/banking_balances`
     *
     * Lists the balances of your RazorpayX accounts, the most recently refreshed first.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/x/account-validation/balance-fetch/
     */
    list(params?: S.BankingBalancesListQuery, options?: CallOptions<Partial<S.BankingBalancesListQuery>>): PagedList<S.ApiBankingBalanceList, S.ApiBankingBalance>;
  };

  /** Money that Route moves to linked accounts, and its reversals. */
  readonly transfers: {
    /**
     * List transfers: `GET /v1/transfers`
     *
     * Lists your transfers, a page at a time. It can narrow them to one settlement, or attach each one's settlement.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/route/fetch-settlement-details/
     */
    list(params?: S.TransfersListQuery, options?: CallOptions<Partial<S.TransfersListQuery>>): PagedList<S.ApiTransferList, S.ApiTransfer>;

    /**
     * Create a direct transfer: `POST /v1/transfers`
     *
     * Moves money from your balance to a linked account or a customer's wallet, with no payment behind it. Razorpay's support must turn the feature on first.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Transfer-Idempotency`.
     *
     * @see https://razorpay.com/docs/api/payments/route/direct-transfers/
     */
    create(params: S.TransferCreateParams, options?: CallOptions): Promise<S.ApiTransfer>;

    /**
     * Get a transfer: `GET /v1/transfers/{transfer_id}`
     *
     * Reads one transfer by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param transferId The transfer's id, which starts with `trf_`.
     * @see https://razorpay.com/docs/api/payments/route/fetch-a-transfer/
     */
    get(transferId: string, params?: S.TransfersGetQuery, options?: CallOptions<Partial<S.TransfersGetQuery>>): Promise<S.ApiTransfer>;

    /**
     * Hold or release a transfer: `PATCH /v1/transfers/{transfer_id}`
     *
     * Puts a transfer's settlement on hold, moves the end of a hold, or lifts it. Once a hold is lifted and the linked account's schedule has run, the money goes out by the next working day.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read `on_hold` and `on_hold_until` with `transfers.get` before you repeat it.
     *
     * @param transferId The transfer's id, which starts with `trf_`.
     * @see https://razorpay.com/docs/api/payments/route/modify-settlement-hold/
     */
    update(transferId: string, params: S.TransferUpdateParams, options?: CallOptions): Promise<S.ApiTransfer>;

    /**
     * List a transfer's reversals: `GET /v1/transfers/{transfer_id}/reversals`
     *
     * Lists each amount that was taken back from one transfer.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param transferId The transfer's id, which starts with `trf_`.
     * @see https://razorpay.com/docs/api/payments/route/fetch-reversals/
     */
    listReversals(transferId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiTransferReversalList>;

    /**
     * Reverse a transfer: `POST /v1/transfers/{transfer_id}/reversals`
     *
     * Moves all or part of a transfer from the linked account's balance back to yours. A transfer can be reversed in several parts. A reply with an id means that the money has moved.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `transfers.listReversals` before you repeat it.
     *
     * @param transferId The transfer's id, which starts with `trf_`.
     * @see https://razorpay.com/docs/api/payments/route/reverse-a-transfer/
     */
    reverse(transferId: string, params?: S.TransferReverseParams, options?: CallOptions): Promise<S.ApiTransferReversal>;
  };

  /** Money that Route moves to linked accounts, and its reversals. */
  readonly reversals: {
    /**
     * List reversals: `GET /v1/reversals`
     *
     * Lists the amounts taken back from all of the account's transfers, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://github.com/razorpay/razorpay-woocommerce/blob/master/includes/razorpay-route.php
     */
    list(params?: S.ReversalsListQuery, options?: CallOptions<Partial<S.ReversalsListQuery>>): PagedList<S.ApiTransferReversalList, S.ApiTransferReversal>;
  };

  /** The recipients of transfers, through Route's beta API. */
  readonly linkedAccounts: {
    /**
     * List linked accounts: `GET /v1/beta/accounts`
     *
     * Lists the accounts that you can send transfers to. The page names no query parameters, so these are the ones that Razorpay's lists share.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://razorpay.com/docs/api/payments/route/account-apis-beta/
     */
    list(params?: S.LinkedAccountsListQuery, options?: CallOptions<Partial<S.LinkedAccountsListQuery>>): PagedList<S.ApiLinkedAccountList, S.ApiLinkedAccount>;

    /**
     * Create a linked account: `POST /v1/beta/accounts`
     *
     * Creates a linked account and its bank account in one call. This is the beta API; the current one is `accounts.create` with `type` set to `route`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for its email address with `linkedAccounts.list` before you repeat it.
     *
     * @see https://razorpay.com/docs/api/payments/route/account-apis-beta/
     */
    create(params: S.LinkedAccountCreateParams, options?: CallOptions): Promise<S.ApiLinkedAccount>;

    /**
     * Get a linked account: `GET /v1/beta/accounts/{account_id}`
     *
     * Reads one linked account by id, with the state of its bank check.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/payments/route/account-apis-beta/
     */
    get(accountId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiLinkedAccount>;

    /**
     * Change a linked account's bank account: `PATCH /v1/beta/accounts/{account_id}/bank_account`
     *
     * Replaces the bank account that a linked account is settled to. With penny testing on, Razorpay checks it with a small deposit and reports the result in `account.updated`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads the bank account back, so check the linked account in the Dashboard before you repeat it.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/payments/route/linked-account-apis-beta/
     */
    updateBankAccount(accountId: string, params: S.LinkedAccountUpdateBankAccountParams, options?: CallOptions): Promise<S.ApiLinkedAccountBankAccountResponse>;
  };

  /** A partner's sub-merchants and Route's linked accounts, with their KYC documents. */
  readonly accounts: {
    /**
     * Create an account: `POST /v2/accounts`
     *
     * Creates a partner's sub-merchant or, with `type` set to `route`, a linked account. To activate it, add a stakeholder and request a product. An emoji in any field gives a 500.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call finds an account without its id, so look for its email address in the Dashboard before you repeat it.
     *
     * @see https://razorpay.com/docs/api/partners/account-onboarding/create/
     */
    create(params: S.AccountCreateParams, options?: CallOptions): Promise<S.ApiAccount>;

    /**
     * Get an account: `GET /v2/accounts/{account_id}`
     *
     * Reads one sub-merchant or linked account by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/partners/account-onboarding/fetch/
     */
    get(accountId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiAccount>;

    /**
     * Update an account: `PATCH /v2/accounts/{account_id}`
     *
     * Changes any detail but the email address and the business type. A sub-merchant is locked while under review and once activated, and when Razorpay asks for a clarification only the fields in question can change. Supplying the last missing detail can start the review, so a repeat may be refused. Send one update of an account, its stakeholders or its products at a time.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `accounts.get` to see whether the change was made.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/partners/account-onboarding/update/
     */
    update(accountId: string, params: S.AccountUpdateParams, options?: CallOptions): Promise<S.ApiAccount>;

    /**
     * Delete an account: `DELETE /v2/accounts/{account_id}`
     *
     * Takes a sub-merchant out of use. Razorpay keeps the account and marks it as suspended.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `accounts.get`, and repeat it only if it is not `suspended`.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/partners/account-onboarding/delete/
     */
    delete(accountId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiAccount>;

    /**
     * List an account's documents: `GET /v2/accounts/{account_id}/documents`
     *
     * Lists the business's KYC documents, grouped by what they prove.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/partners/upload-document/fetch-account-documents/
     */
    listDocuments(accountId: string, params?: NoParams, options?: CallOptions): Promise<S.AccountDocuments>;

    /**
     * Upload an account's document: `POST /v2/accounts/{account_id}/documents`
     *
     * Adds one KYC document for the business. The product's `requirements` name the documents that are still needed.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `accounts.listDocuments` before you repeat it.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/partners/upload-document/upload-account-documents/
     */
    uploadDocument(accountId: string, params: S.AccountUploadDocumentParams, options?: CallOptions): Promise<S.AccountDocuments>;
  };

  /** The owners and signatories of an account. */
  readonly stakeholders: {
    /**
     * List an account's stakeholders: `GET /v2/accounts/{account_id}/stakeholders`
     *
     * Lists all the owners and signatories of one account, in one reply.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/partners/stakeholder/fetch-all/
     */
    list(accountId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiStakeholderList>;

    /**
     * Create a stakeholder: `POST /v2/accounts/{account_id}/stakeholders`
     *
     * Adds an owner or signatory to an account, for its KYC. A linked account can have only one.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `stakeholders.list` before you repeat it.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/partners/stakeholder/create/
     */
    create(accountId: string, params: S.StakeholderCreateParams, options?: CallOptions): Promise<S.ApiStakeholder>;

    /**
     * Get a stakeholder: `GET /v2/accounts/{account_id}/stakeholders/{stakeholder_id}`
     *
     * Reads one stakeholder of an account.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @param stakeholderId The stakeholder's id, which starts with `sth_`.
     * @see https://razorpay.com/docs/api/partners/stakeholder/fetch-with-id/
     */
    get(accountId: string, stakeholderId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiStakeholder>;

    /**
     * Update a stakeholder: `PATCH /v2/accounts/{account_id}/stakeholders/{stakeholder_id}`
     *
     * Changes a stakeholder's details. The limits of `accounts.update` hold here too: the state of the review decides what can change, a repeat may be refused, and updates of one account must not overlap.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `stakeholders.get` to see whether the change was made.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @param stakeholderId The stakeholder's id, which starts with `sth_`.
     * @see https://razorpay.com/docs/api/partners/stakeholder/update/
     */
    update(accountId: string, stakeholderId: string, params: S.StakeholderUpdateParams, options?: CallOptions): Promise<S.ApiStakeholder>;

    /**
     * List a stakeholder's documents: `GET /v2/accounts/{account_id}/stakeholders/{stakeholder_id}/documents`
     *
     * Lists a stakeholder's KYC documents, grouped by what they prove.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @param stakeholderId The stakeholder's id, which starts with `sth_`.
     * @see https://razorpay.com/docs/api/partners/upload-document/fetch-stakeholder-documents/
     */
    listDocuments(accountId: string, stakeholderId: string, params?: NoParams, options?: CallOptions): Promise<S.StakeholderDocuments>;

    /**
     * Upload a stakeholder's document: `POST /v2/accounts/{account_id}/stakeholders/{stakeholder_id}/documents`
     *
     * Adds one KYC document for a stakeholder. A proof of address takes two calls, for the front and the back.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `stakeholders.listDocuments` before you repeat it.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @param stakeholderId The stakeholder's id, which starts with `sth_`.
     * @see https://razorpay.com/docs/api/partners/upload-document/upload-stakeholder-documents/
     */
    uploadDocument(accountId: string, stakeholderId: string, params: S.StakeholderUploadDocumentParams, options?: CallOptions): Promise<S.StakeholderDocuments>;
  };

  /** The Razorpay products that an account has asked for, and their activation. */
  readonly products: {
    /**
     * Request a product: `POST /v2/accounts/{account_id}/products`
     *
     * Asks Razorpay to turn on a product for an account. The reply's `requirements` say what activation still needs. The payment gateway and payment links share their requirements, so meeting one's meets the other's.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call finds a product without its id, so check the account in the Dashboard before you repeat it.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/partners/product-configuration/request/
     */
    create(accountId: string, params: S.ProductCreateParams, options?: CallOptions): Promise<S.ApiProduct>;

    /**
     * Get a product: `GET /v2/accounts/{account_id}/products/{product_id}`
     *
     * Reads a product's settings and activation state, and what it still needs.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @param productId The id of the product's configuration, which starts with `acc_prd_`.
     * @see https://razorpay.com/docs/api/partners/product-configuration/fetch/
     */
    get(accountId: string, productId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiProduct>;

    /**
     * Update a product: `PATCH /v2/accounts/{account_id}/products/{product_id}`
     *
     * Sets the bank account and other settings, accepts the terms, or asks for a way to pay. The limits of `accounts.update` hold here too: the state of the review decides what can change, a repeat may be refused, and updates of one account must not overlap.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `products.get` to see whether the change was made.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @param productId The id of the product's configuration, which starts with `acc_prd_`.
     * @see https://razorpay.com/docs/api/partners/product-configuration/update-settlement-account-details/
     */
    update(accountId: string, productId: string, params: S.ProductUpdateParams, options?: CallOptions): Promise<S.ApiProductUpdateResponse>;

    /**
     * Get a product's terms: `GET /v2/products/{product_name}/tnc`
     *
     * Gives the links to show a sub-merchant before you send `tnc_accepted` on its behalf.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param productName The family of products. `payments` covers the payment gateway and payment links.
     * @see https://razorpay.com/docs/api/partners/terms-conditions/fetch/
     */
    getTerms(productName: "payments", params?: NoParams, options?: CallOptions): Promise<S.ProductTerms>;
  };

  /** The endpoints that get your own events. */
  readonly webhooks: {
    /**
     * List your webhooks: `GET /v1/webhooks`
     *
     * Lists the endpoints that get your own account's events, in the key's mode. Razorpay has no page for this call; its SDKs and shop plugins use it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://github.com/razorpay/razorpay-node/blob/master/documents/webhook.md
     */
    list(params?: S.WebhooksListQuery, options?: CallOptions<Partial<S.WebhooksListQuery>>): PagedList<S.WebhookList, S.Webhook>;

    /**
     * Create a webhook: `POST /v1/webhooks`
     *
     * Registers an endpoint for your own account's events. Razorpay has no page for this call; its SDKs and shop plugins use it.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for its `url` with `webhooks.list` before you repeat it.
     *
     * @see https://github.com/razorpay/razorpay-node/blob/master/documents/webhook.md
     */
    create(params: S.WebhookCreateParams, options?: CallOptions): Promise<S.Webhook>;

    /**
     * Update a webhook: `PUT /v1/webhooks/{webhook_id}`
     *
     * Replaces the settings of one of your own webhooks. Send each event that should stay on. Razorpay has no page for this call; its SDKs and shop plugins use it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param webhookId The webhook's id, which has 14 characters and no prefix.
     * @see https://github.com/razorpay/razorpay-node/blob/master/documents/webhook.md
     */
    update(webhookId: string, params: S.LooseWebhookUpdateParams, options?: CallOptions): Promise<S.Webhook>;
  };

  /** The endpoints that get a sub-merchant's events. */
  readonly accountWebhooks: {
    /**
     * List a sub-merchant's webhooks: `GET /v2/accounts/{account_id}/webhooks`
     *
     * Lists the endpoints that get one sub-merchant's events, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/partners/webhooks/fetch-all/
     */
    list(accountId: string, params?: S.AccountWebhooksListQuery, options?: CallOptions<Partial<S.AccountWebhooksListQuery>>): PagedList<S.ApiAccountWebhookList, S.ApiAccountWebhook>;

    /**
     * Create a sub-merchant's webhook: `POST /v2/accounts/{account_id}/webhooks`
     *
     * Registers an endpoint for one sub-merchant's events. An account can have 30.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for its `url` with `accountWebhooks.list` before you repeat it.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @see https://razorpay.com/docs/api/partners/webhooks/create/
     */
    create(accountId: string, params: S.AccountWebhookCreateParams, options?: CallOptions): Promise<S.ApiAccountWebhook>;

    /**
     * Get a sub-merchant's webhook: `GET /v2/accounts/{account_id}/webhooks/{webhook_id}`
     *
     * Reads one webhook of a sub-merchant.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @param webhookId The webhook's id, which has 14 characters and no prefix.
     * @see https://razorpay.com/docs/api/partners/webhooks/fetch-with-id/
     */
    get(accountId: string, webhookId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiAccountWebhook>;

    /**
     * Update a sub-merchant's webhook: `PATCH /v2/accounts/{account_id}/webhooks/{webhook_id}`
     *
     * Changes a sub-merchant's webhook. The events that you send replace the old list.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @param webhookId The webhook's id, which has 14 characters and no prefix.
     * @see https://razorpay.com/docs/api/partners/webhooks/update/
     */
    update(accountId: string, webhookId: string, params: S.AccountWebhookUpdateParams, options?: CallOptions): Promise<S.ApiAccountWebhook>;

    /**
     * Delete a sub-merchant's webhook: `DELETE /v2/accounts/{account_id}/webhooks/{webhook_id}`
     *
     * Removes a webhook, so that its endpoint gets no more events.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `accountWebhooks.get` to see whether it is still there.
     *
     * @param accountId The id of a sub-merchant or a linked account, which starts with `acc_`.
     * @param webhookId The webhook's id, which has 14 characters and no prefix.
     * @see https://razorpay.com/docs/api/partners/webhooks/delete/
     */
    delete(accountId: string, webhookId: string, params?: NoParams, options?: CallOptions): Promise<S.EmptyList>;
  };

  /** The tokens that let a partner act for a merchant. */
  readonly oauth: {
    /**
     * Get an access token: `POST /token`
     *
     * Trades an authorisation code or a refresh token for a sub-merchant's tokens, or your client's credentials for a token of your own. A code or a refresh token works once, so store the reply at once.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads a token back. If a repeat is refused, the code or refresh token is spent, and the merchant must authorise again.
     *
     * @see https://razorpay.com/docs/partners/technology-partners/onboard-businesses/integrate-oauth/integration-steps/
     */
    createToken(params: S.OAuthCreateTokenParams, options?: CallOptions): Promise<S.OAuthToken>;

    /**
     * Revoke a token: `POST /revoke`
     *
     * Ends an access token or a refresh token before its time.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads a token back, but a repeat cannot revoke another.
     *
     * @see https://razorpay.com/docs/partners/technology-partners/onboard-businesses/integrate-oauth/integration-steps/
     */
    revokeToken(params: S.OAuthRevokeTokenParams, options?: CallOptions): Promise<S.OAuthRevokeTokenResponse>;
  };
}
