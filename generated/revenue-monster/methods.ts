// Generated from specs/ by `npm run generate`. Do not edit.
import type { Client } from "openapi-fetch";
import type { CallOptions, NoParams } from "../../src/runtime/options.js";
import type { PagedList } from "../../src/runtime/paged-list.js";
import type * as S from "./schemas.js";
import type { paths } from "./types.js";

export interface Methods {
  /** The openapi-fetch client under the named methods, with the same authentication and retries. */
  readonly http: Client<paths>;

  /** Access tokens. */
  readonly tokens: {
    /**
     * Create an access token: `POST /v1/token`
     *
     * Trades a grant for an access token. The client does this for you with its own credentials.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads a token back. Ask for another, with your client's credentials if the refresh token is refused.
     *
     * @see https://doc.revenuemonster.my/docs/quickstart/accesstoken/client-credentials
     */
    create(params: S.TokenCreateParams, options?: CallOptions): Promise<S.Token>;
  };

  /** Wallet payments in a shop, refunds, reversals and each day's settlement lines. */
  readonly payments: {
    /**
     * Charge a wallet by its code: `POST /v3/payment/quickpay`
     *
     * Takes a payment with the code that you scanned from the payer's wallet. A reply with the code `SUCCESS` can hold a transaction that is `FAILED` or still `IN_PROCESS`, so read its `status`. There is no idempotency key.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/quick-pay
     */
    quickPay(params: S.PaymentQuickPayParams, options?: CallOptions): Promise<S.ApiTransactionResponse>;

    /**
     * Refund a payment: `POST /v3/payment/refund`
     *
     * Sends all or part of a payment back. Each wallet and bank has its own time limit, after which only Revenue Monster's support can refund. A card payment made at a terminal is refunded with `terminals.sendEvent` instead.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read the transaction with `transactions.get`, and refund again only if its `balanceAmount` has not fallen.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/cancel-transaction
     */
    refund(params: S.PaymentRefundParams, options?: CallOptions): Promise<S.ApiTransactionResponse>;

    /**
     * Reverse a payment: `POST /v3/payment/reverse`
     *
     * Undoes a payment whose outcome you did not learn, so that charging again cannot take the money twice. It works only shortly after the payment, for about 15 minutes, and not for a card payment at a terminal.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Query the order with `transactions.getByOrder`, and reverse again unless its status is `REVERSED` or `FAILED`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/cancel-transaction
     */
    reverse(params: S.PaymentReverseParams, options?: CallOptions): Promise<S.ApiTransactionResponse>;

    /**
     * List a day's settlement lines: `POST /v3/payment/reconciliation`
     *
     * Lists one day's payments or refunds with their fees and what is paid out for each. It changes nothing. Unlike elsewhere, amounts are decimal strings in ringgit, and the cursor goes in the body.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/reconciliation
     */
    reconcile(params: S.PaymentReconcileParams, options?: CallOptions): PagedList<S.ApiReconciliationLineList, S.ApiReconciliationLine>;
  };

  /** The record of each payment, however it was taken. */
  readonly transactions: {
    /**
     * List transactions: `GET /v3/payment/transactions`
     *
     * Lists the merchant's transactions, whatever their status.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/query-transaction
     */
    list(params?: S.TransactionsListQuery, options?: CallOptions<Partial<S.TransactionsListQuery>>): PagedList<S.ApiTransactionList, S.ApiTransaction>;

    /**
     * Get a transaction: `GET /v3/payment/transaction/{transactionId}`
     *
     * Reads one transaction by the id that Revenue Monster gave it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param transactionId Revenue Monster's id for the transaction.
     * @see https://doc.revenuemonster.my/docs/v2/payment/query-transaction
     */
    get(transactionId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiTransactionResponse>;

    /**
     * Get an order's transaction: `GET /v3/payment/transaction/order/{orderId}`
     *
     * Reads a transaction by your own order id. This is how to learn what happened when a reply was lost.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param orderId The `order.id` that the payment was started with.
     * @see https://doc.revenuemonster.my/docs/v2/payment/query-transaction
     */
    getByOrder(orderId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiTransactionResponse>;
  };

  /** Checkouts on a hosted page or on your own. */
  readonly onlinePayments: {
    /**
     * Get a checkout: `GET /v3/payment/online`
     *
     * Reads a checkout's state. For the payment itself, pass its `transactionId` to `transactions.get`. After `onlinePayments.checkout`, call this every 3 to 5 seconds: without that, the status is not refreshed until shortly before the checkout expires.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/online-payment
     */
    get(params: S.OnlinePaymentsGetQuery, options?: CallOptions<Partial<S.OnlinePaymentsGetQuery>>): Promise<S.ApiOnlinePaymentResponse>;

    /**
     * Create a checkout: `POST /v3/payment/online`
     *
     * Opens a hosted payment page for an order; send the payer to its `url`. Afterwards the browser comes back to `redirectUrl` with `status` (`SUCCESS`, `FAILED`, `CANCELLED` or `EXPIRED`), `orderId` and, after a failure, `reason` in the query. Anyone can forge that visit, so rely on the `onlinePayment.completed` callback or on `transactions.getByOrder`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Query the order with `transactions.getByOrder` and, if it was paid, reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/online-payment
     */
    create(params: S.OnlinePaymentCreateParams, options?: CallOptions): Promise<S.OnlinePaymentLinkResponse>;

    /**
     * Start a checkout's payment on your own page: `POST /v3/payment/online/checkout`
     *
     * Picks a method for an open checkout, so that you can skip the hosted page. The request's `type` decides whether you get a link, a QR code or data for a mini program. Then poll `onlinePayments.get` until the checkout ends.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/online-payment
     */
    checkout(params: S.DirectCheckoutUrlParams, options?: CallOptions): Promise<S.ApiDirectCheckoutUrlResponse>;
    /**
     * Start a checkout's payment on your own page: `POST /v3/payment/online/checkout`
     *
     * Picks a method for an open checkout, so that you can skip the hosted page. The request's `type` decides whether you get a link, a QR code or data for a mini program. Then poll `onlinePayments.get` until the checkout ends.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/online-payment
     */
    checkout(params: S.DirectCheckoutQrCodeParams, options?: CallOptions): Promise<S.DirectCheckoutQrCodeResponse>;
    /**
     * Start a checkout's payment on your own page: `POST /v3/payment/online/checkout`
     *
     * Picks a method for an open checkout, so that you can skip the hosted page. The request's `type` decides whether you get a link, a QR code or data for a mini program. Then poll `onlinePayments.get` until the checkout ends.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/online-payment
     */
    checkout(params: S.DirectCheckoutDuitNowParams, options?: CallOptions): Promise<S.DirectCheckoutQrCodeResponse>;
    /**
     * Start a checkout's payment on your own page: `POST /v3/payment/online/checkout`
     *
     * Picks a method for an open checkout, so that you can skip the hosted page. The request's `type` decides whether you get a link, a QR code or data for a mini program. Then poll `onlinePayments.get` until the checkout ends.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/online-payment
     */
    checkout(params: S.DirectCheckoutMiniProgramParams, options?: CallOptions): Promise<S.DirectCheckoutMiniProgramResponse>;
    /**
     * Start a checkout's payment on your own page: `POST /v3/payment/online/checkout`
     *
     * Picks a method for an open checkout, so that you can skip the hosted page. The request's `type` decides whether you get a link, a QR code or data for a mini program. Then poll `onlinePayments.get` until the checkout ends.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/online-payment
     */
    checkout(params: S.OnlinePaymentCheckoutParams, options?: CallOptions): Promise<S.ApiDirectCheckoutResponse>;

    /**
     * List FPX banks: `GET /v3/payment/fpx-bank`
     *
     * Lists the banks that a payer can pick for FPX online banking, and which are up. The list is not paged.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/online-payment
     */
    listFpxBanks(params?: NoParams, options?: CallOptions): Promise<S.FpxBankList>;

    /**
     * Get a checkout's QR code: `GET /v3/payment/online/qrcode`
     *
     * Gets the QR code with which one wallet pays an open checkout. `onlinePayments.checkout` replaces it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/payment/webpayment/get-web-payment-qr-code
     * @deprecated The provider no longer lists this operation.
     */
    getQrCode(params: S.OnlinePaymentsGetQrCodeQuery, options?: CallOptions<Partial<S.OnlinePaymentsGetQrCodeQuery>>): Promise<S.OnlinePaymentQrCodeResponse>;
  };

  /** Payments and other work on a Revenue Monster terminal. */
  readonly terminals: {
    /**
     * Take a payment on a terminal: `POST /v3/payment/terminal/quickpay`
     *
     * Makes a Revenue Monster terminal ask for a wallet code or a card. The reply comes once the payer has acted, so allow a long time-out, and it fails if the terminal is offline. The transaction may come bare or under `item`: test for `item` before you read it.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` (for a card, refund it with `terminals.sendEvent`) before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/terminal-integration
     */
    quickPay(params: S.TerminalQuickPayParams, options?: CallOptions): Promise<S.ApiTerminalPaymentResponse>;

    /**
     * Refund, settle or cancel on a terminal: `POST /v3/event/terminal`
     *
     * Makes a terminal refund a card payment, settle its batch of card payments, or stop waiting for a payer. The request's `type` decides the reply. The terminal must be online, and can take a while to answer.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Before you send it again, read a refund's transaction with `transactions.get`, or else check the terminal.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/terminal-integration
     */
    sendEvent(params: S.TerminalRefundParams, options?: CallOptions): Promise<S.ApiTransactionResponse>;
    /**
     * Refund, settle or cancel on a terminal: `POST /v3/event/terminal`
     *
     * Makes a terminal refund a card payment, settle its batch of card payments, or stop waiting for a payer. The request's `type` decides the reply. The terminal must be online, and can take a while to answer.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Before you send it again, read a refund's transaction with `transactions.get`, or else check the terminal.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/terminal-integration
     */
    sendEvent(params: S.TerminalSettleParams, options?: CallOptions): Promise<S.TerminalSettlementResponse>;
    /**
     * Refund, settle or cancel on a terminal: `POST /v3/event/terminal`
     *
     * Makes a terminal refund a card payment, settle its batch of card payments, or stop waiting for a payer. The request's `type` decides the reply. The terminal must be online, and can take a while to answer.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Before you send it again, read a refund's transaction with `transactions.get`, or else check the terminal.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/terminal-integration
     */
    sendEvent(params: S.TerminalCancelParams, options?: CallOptions): Promise<S.SuccessResponse>;
    /**
     * Refund, settle or cancel on a terminal: `POST /v3/event/terminal`
     *
     * Makes a terminal refund a card payment, settle its batch of card payments, or stop waiting for a payer. The request's `type` decides the reply. The terminal must be online, and can take a while to answer.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Before you send it again, read a refund's transaction with `transactions.get`, or else check the terminal.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/terminal-integration
     */
    sendEvent(params: S.TerminalSendEventParams, options?: CallOptions): Promise<S.ApiTerminalEventResponse>;
  };

  /** People who have bound a card for recurring or on-demand charges. */
  readonly recurringPayments: {
    /**
     * Create a recurring customer: `POST /v3/recurring-payment`
     *
     * Creates a customer whom Revenue Monster charges on a schedule. Send them to `paymentUrl` to bind a card. The browser then comes back to `redirectUrl` with `status` (`SUCCESS`, `FAILED` or `CANCELLED`), `customerId` and, after a failure, `reason` in the query.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call lists customers. Create it again, since nobody is charged before a card is bound at the reply's `paymentUrl`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
     */
    create(params: S.RecurringPaymentCreateParams, options?: CallOptions): Promise<S.ApiCustomerResponse>;

    /**
     * List a recurring customer's orders: `GET /v3/recurring-payment/{customerId}/orders`
     *
     * Lists the charges made to a recurring customer's card. The pages moved this call to `customers.listOrders` in December 2022, so prefer that one.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId The id that came back when the recurring or tokenized customer was created.
     * @see https://doc.revenuemonster.my/docs/payment/customer/get-customer-orders
     */
    listOrders(customerId: string, params?: S.RecurringPaymentsListOrdersQuery, options?: CallOptions<Partial<S.RecurringPaymentsListOrdersQuery>>): PagedList<S.ApiCustomerOrderList, S.ApiCustomerOrder>;
  };

  /** People who have bound a card for recurring or on-demand charges. */
  readonly tokenizedPayments: {
    /**
     * Create a tokenized customer: `POST /v3/tokenized-payment`
     *
     * Creates a customer whom you charge when you choose, with `customers.createOrder`. Send them to `paymentUrl` to bind a card. The browser then comes back to `redirectUrl` with `status` (`SUCCESS`, `FAILED` or `CANCELLED`), `customerId` and, after a failure, `reason` in the query.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call lists customers. Create it again, since nobody is charged before a card is bound at the reply's `paymentUrl`.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
     */
    create(params: S.TokenizedPaymentCreateParams, options?: CallOptions): Promise<S.ApiCustomerResponse>;
  };

  /** People who have bound a card for recurring or on-demand charges. */
  readonly customers: {
    /**
     * Get a customer: `GET /v3/customer/{customerId}`
     *
     * Reads a recurring or tokenized customer. The customer must have bound a card once.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId The id that came back when the recurring or tokenized customer was created.
     * @see https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
     */
    get(customerId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiCustomerResponse>;

    /**
     * Toggle a customer's status: `PUT /v3/customer/{customerId}/status`
     *
     * Makes an active customer inactive, or an inactive one active. Sending it twice undoes it, so after a lost reply, read the customer before you send it again.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read `isActive` with `customers.get` before you toggle again.
     *
     * @param customerId The id that came back when the recurring or tokenized customer was created.
     * @see https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
     */
    toggleStatus(customerId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiCustomerResponse>;

    /**
     * Charge a customer's card: `POST /v3/customer/{customerId}/order`
     *
     * Charges the bound card at once. A declined card still gives the code `SUCCESS`, with a transaction that is `FAILED`, so read its `status`. Revenue Monster makes the order's id, and there is no idempotency key.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Find the charge with `customers.listOrders`, query it with `transactions.get` (or `transactions.getByOrder` once you have its order id), and reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
     *
     * @param customerId The id that came back when the recurring or tokenized customer was created.
     * @see https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
     */
    createOrder(customerId: string, params: S.CustomerOrderCreateParams, options?: CallOptions): Promise<S.ApiTransactionResponse>;

    /**
     * List a customer's orders: `GET /v3/customer/{customerId}/orders`
     *
     * Lists the charges made to a customer's card. The customer must have bound a card once. This is the path that the current pages and the Go SDK use; `recurringPayments.listOrders` is the older one.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId The id that came back when the recurring or tokenized customer was created.
     * @see https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
     */
    listOrders(customerId: string, params?: S.CustomersListOrdersQuery, options?: CallOptions<Partial<S.CustomersListOrdersQuery>>): PagedList<S.ApiCustomerOrderList, S.ApiCustomerOrder>;
  };

  /** Discount cards that payers hold in their wallets. */
  readonly memberships: {
    /**
     * Check a membership card: `POST /v3/membership/verify`
     *
     * Looks up an Alipay Gourmet Card, the only kind of membership card so far, for use at a store. To apply its discount, name it in the `extraInfo` of `payments.quickPay`.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/v2/payment/quick-pay
     */
    verify(params: S.MembershipVerifyParams, options?: CallOptions): Promise<S.ApiMembershipResponse>;
  };

  /** Cards that payers saved during a checkout. */
  readonly cardTokens: {
    /**
     * List a payer's saved cards: `GET /v3/payment/tokens/{customerId}`
     *
     * Lists the cards that a payer saved during checkouts. A new card may be missing until its payment's callback has come. The list is not paged.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Your own id for the payer, as sent in a checkout's `customer.userId`. It is not the id of a `Customer`.
     * @see https://doc.revenuemonster.my/docs/payment/customertoken/get-customer-token
     * @deprecated The provider no longer lists this operation.
     */
    list(customerId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiCardTokenList>;

    /**
     * Delete a saved card: `DELETE /v3/payment/tokens/{customerId}`
     *
     * Forgets one of a payer's saved cards. The token goes in the body of the DELETE.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `cardTokens.list` to see whether the card is still there.
     *
     * @param customerId Your own id for the payer, as sent in a checkout's `customer.userId`. It is not the id of a `Customer`.
     * @see https://doc.revenuemonster.my/docs/payment/customertoken/delete-customer-token
     * @deprecated The provider no longer lists this operation.
     */
    delete(customerId: string, params: S.CardTokenDeleteParams, options?: CallOptions): Promise<S.ApiCardTokenDeleteResponse>;
  };

  /** QR codes that payers scan to pay a store. */
  readonly transactionQrCodes: {
    /**
     * Create a payment QR code: `POST /v3/payment/transaction/qrcode`
     *
     * Creates a link to show as a QR code, which payers scan with their wallets, once or many times.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for the code with `transactionQrCodes.list` before you create another.
     *
     * @see https://doc.revenuemonster.my/docs/payment/transactionQR/transaction-qr
     * @deprecated The provider no longer lists this operation.
     */
    create(params: S.TransactionQrCodeCreateParams, options?: CallOptions): Promise<S.ApiTransactionQrCodeResponse>;

    /**
     * List payment QR codes: `GET /v3/payment/transaction/qrcodes`
     *
     * Lists the codes made through the API or in the merchant portal.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/payment/transactionQR/get-transaction-qr-code-url
     * @deprecated The provider no longer lists this operation.
     */
    list(params?: S.TransactionQrCodesListQuery, options?: CallOptions<Partial<S.TransactionQrCodesListQuery>>): PagedList<S.ApiTransactionQrCodeList, S.ApiTransactionQrCode>;

    /**
     * Get a payment QR code: `GET /v3/payment/transaction/qrcode/{code}`
     *
     * Reads one code.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param code The QR code's `code`.
     * @see https://doc.revenuemonster.my/docs/payment/transactionQR/get-transaction-qr-code-url-by-code
     * @deprecated The provider no longer lists this operation.
     */
    get(code: string, params?: NoParams, options?: CallOptions): Promise<S.ApiTransactionQrCodeResponse>;

    /**
     * List a QR code's transactions: `GET /v3/payment/transaction/qrcode/{code}/transactions`
     *
     * Lists the attempts to pay with one code, failed ones included.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param code The QR code's `code`.
     * @see https://doc.revenuemonster.my/docs/payment/transactionQR/get-transaction-by-code
     * @deprecated The provider no longer lists this operation.
     */
    listTransactions(code: string, params?: S.TransactionQrCodesListTransactionsQuery, options?: CallOptions<Partial<S.TransactionQrCodesListTransactionsQuery>>): PagedList<S.ApiTransactionList, S.ApiTransaction>;
  };

  /** The outlets that take your payments. */
  readonly stores: {
    /**
     * List stores: `GET /v3/stores`
     *
     * Lists the merchant's stores. Payments need one of their ids.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/settings/store-detail/store-details
     */
    list(params?: S.StoresListQuery, options?: CallOptions<Partial<S.StoresListQuery>>): PagedList<S.ApiStoreList, S.ApiStore>;

    /**
     * Create a store: `POST /v3/store`
     *
     * Adds a store to the merchant. Its address may come back in capitals.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for the store with `stores.list` before you create it again.
     *
     * @see https://doc.revenuemonster.my/docs/settings/store-detail/create-store
     */
    create(params: S.StoreCreateParams, options?: CallOptions): Promise<S.ApiStoreResponse>;

    /**
     * Get a store: `GET /v3/store/{storeId}`
     *
     * Reads one store by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param storeId The store's id.
     * @see https://doc.revenuemonster.my/docs/settings/store-detail/get-store-by-id
     */
    get(storeId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiStoreResponse>;

    /**
     * Update a store: `PATCH /v3/store/{storeId}`
     *
     * Changes a store's details. Though it is a PATCH, it needs the same fields as a new store.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param storeId The store's id.
     * @see https://doc.revenuemonster.my/docs/settings/store-detail/update-store
     */
    update(storeId: string, params: S.StoreUpdateParams, options?: CallOptions): Promise<S.ApiStoreResponse>;

    /**
     * Delete a store: `DELETE /v3/store/{storeId}`
     *
     * Removes a store for good.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `stores.get` to see whether the store is still there.
     *
     * @param storeId The store's id.
     * @see https://doc.revenuemonster.my/docs/settings/store-detail/delete-store
     */
    delete(storeId: string, params?: NoParams, options?: CallOptions): Promise<S.SuccessResponse>;
  };

  /** Your own merchant account. */
  readonly merchant: {
    /**
     * Get the merchant's profile: `GET /v3/merchant`
     *
     * Reads the merchant account that the access token acts for.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/settings/merchant-detail/merchant-profile
     */
    get(params?: NoParams, options?: CallOptions): Promise<S.ApiMerchantResponse>;

    /**
     * List the merchant's subscriptions: `GET /v3/merchant/subscriptions`
     *
     * Lists the Revenue Monster products that your merchant account subscribes to. The list is not paged.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/settings/merchant-detail/merchant-subscriptions
     */
    listSubscriptions(params?: NoParams, options?: CallOptions): Promise<S.ApiMerchantSubscriptionList>;
  };

  /** The portal user behind an access token. */
  readonly user: {
    /**
     * Get the user's profile: `GET /v3/user`
     *
     * Reads the merchant portal user that the access token acts for.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/settings/user-profile
     */
    get(params?: NoParams, options?: CallOptions): Promise<S.ApiUserResponse>;
  };

  /** People in the loyalty programme, with their profiles and history. */
  readonly loyaltyMembers: {
    /**
     * Register a member: `POST /v3/loyalty/member`
     *
     * Signs one person up to the loyalty programme. A phone number can join only once.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.check` with the phone number.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/member/register-loyalty-member
     */
    create(params: S.LoyaltyMemberCreateParams, options?: CallOptions): Promise<S.ApiLoyaltyProfileResponse>;

    /**
     * List members: `GET /v3/loyalty/members`
     *
     * Lists the members of the loyalty programme. The page shows no cursor; one is followed if a reply has it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/loyalty-members
     */
    list(params?: S.LoyaltyMembersListQuery, options?: CallOptions<Partial<S.LoyaltyMembersListQuery>>): PagedList<S.ApiLoyaltyMemberList, S.ApiLoyaltyMember>;

    /**
     * Register many members: `POST /v3/loyalty/members`
     *
     * Signs up to 1,000 people up at once. The call succeeds even when every row fails, so read each row's `status`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.check` with each phone number.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/bulk-create-members
     */
    createMany(params: S.LoyaltyMemberCreateManyParams, options?: CallOptions): Promise<S.ApiLoyaltyMemberCreateManyResponse>;

    /**
     * Check for a member: `POST /v3/loyalty/member/check`
     *
     * Tells whether a phone number belongs to a member.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/member/check-loyalty-member
     */
    check(params: S.LoyaltyMemberPhoneParams, options?: CallOptions): Promise<S.LoyaltyMemberCheckResponse>;

    /**
     * Create a member's sign-in link: `POST /v3/loyalty/member/authorize`
     *
     * Gives a link that opens Revenue Monster's loyalty app as the member. The link holds the member's own token, so show it to that member alone. No other call here takes that token.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads the link back. Ask for another, since it changes nothing for the member.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/member-authorize
     */
    authorize(params: S.LoyaltyMemberPhoneParams, options?: CallOptions): Promise<S.ApiLoyaltyMemberAuthorizeResponse>;

    /**
     * Get a member: `GET /v3/loyalty/member/{memberId}`
     *
     * Reads a member by id. To find one by phone number, use `loyaltyMembers.getProfile`.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param memberId The member's id, as `loyaltyMembers.list` gives it.
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/loyalty-member
     */
    get(memberId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiLoyaltyMemberResponse>;

    /**
     * List a member's history: `GET /v3/loyalty/member/{memberId}/history`
     *
     * Lists the changes to a member's points and prepaid balance, newest first. The page shows no cursor; one is followed if a reply has it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param memberId The member's id, as `loyaltyMembers.list` gives it.
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/loyalty-member-history
     */
    listHistory(memberId: string, params?: S.LoyaltyMembersListHistoryQuery, options?: CallOptions<Partial<S.LoyaltyMembersListHistoryQuery>>): PagedList<S.ApiLoyaltyHistoryEntryList, S.ApiLoyaltyHistoryEntry>;

    /**
     * Get a member's profile: `GET /v3/loyalty/me`
     *
     * Reads a member's details and balances by phone number. Like every call under `/v3/loyalty/me`, it uses the merchant's token and names the member in the query.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/member/profile
     */
    getProfile(params: S.LoyaltyMembersGetProfileQuery, options?: CallOptions<Partial<S.LoyaltyMembersGetProfileQuery>>): Promise<S.ApiLoyaltyProfileResponse>;
  };

  /** Points that you give or take by hand. */
  readonly loyaltyPoints: {
    /**
     * Give points: `POST /v3/loyalty/reward`
     *
     * Adds points to a member, picked by id or phone number, or makes a QR code that a member scans to get them.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.listHistory` and look for the points before you give them again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/give-loyalty-point
     */
    give(params: S.LoyaltyPointGiveByIdParams, options?: CallOptions): Promise<S.SuccessResponse>;
    /**
     * Give points: `POST /v3/loyalty/reward`
     *
     * Adds points to a member, picked by id or phone number, or makes a QR code that a member scans to get them.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.listHistory` and look for the points before you give them again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/give-loyalty-point
     */
    give(params: S.LoyaltyPointGiveByPhoneParams, options?: CallOptions): Promise<S.SuccessResponse>;
    /**
     * Give points: `POST /v3/loyalty/reward`
     *
     * Adds points to a member, picked by id or phone number, or makes a QR code that a member scans to get them.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.listHistory` and look for the points before you give them again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/give-loyalty-point
     */
    give(params: S.LoyaltyPointGiveByQrCodeParams, options?: CallOptions): Promise<S.LoyaltyPointQrCodeResponse>;
    /**
     * Give points: `POST /v3/loyalty/reward`
     *
     * Adds points to a member, picked by id or phone number, or makes a QR code that a member scans to get them.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.listHistory` and look for the points before you give them again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/give-loyalty-point
     */
    give(params: S.LoyaltyPointGiveParams, options?: CallOptions): Promise<S.LoyaltyPointGiveResponse>;

    /**
     * Deduct points: `DELETE /v3/loyalty/reward`
     *
     * Takes points from a member. Although it is a DELETE, it has a body, and each call deducts again.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.listHistory` and look for the deduction before you send it again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/deduct-loyalty-point
     */
    deduct(params: S.LoyaltyPointDeductParams, options?: CallOptions): Promise<S.SuccessResponse>;
  };

  /** Points earned from the size of a bill. */
  readonly spendingRewards: {
    /**
     * Give points for a purchase: `POST /v3/loyalty/spending-reward`
     *
     * Turns the size of a bill into points at the merchant's rate. They go to a member, picked by id or phone number, or wait behind a QR code. Only WeChat Pay with a WeChat official account awards points by itself.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.listHistory` and look for the points before you give them again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/spending-loyalty-point
     */
    create(params: S.SpendingRewardCreateByIdParams, options?: CallOptions): Promise<S.SuccessResponse>;
    /**
     * Give points for a purchase: `POST /v3/loyalty/spending-reward`
     *
     * Turns the size of a bill into points at the merchant's rate. They go to a member, picked by id or phone number, or wait behind a QR code. Only WeChat Pay with a WeChat official account awards points by itself.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.listHistory` and look for the points before you give them again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/spending-loyalty-point
     */
    create(params: S.SpendingRewardCreateByPhoneParams, options?: CallOptions): Promise<S.SuccessResponse>;
    /**
     * Give points for a purchase: `POST /v3/loyalty/spending-reward`
     *
     * Turns the size of a bill into points at the merchant's rate. They go to a member, picked by id or phone number, or wait behind a QR code. Only WeChat Pay with a WeChat official account awards points by itself.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.listHistory` and look for the points before you give them again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/spending-loyalty-point
     */
    create(params: S.SpendingRewardCreateByQrCodeParams, options?: CallOptions): Promise<S.LoyaltyPointQrCodeResponse>;
    /**
     * Give points for a purchase: `POST /v3/loyalty/spending-reward`
     *
     * Turns the size of a bill into points at the merchant's rate. They go to a member, picked by id or phone number, or wait behind a QR code. Only WeChat Pay with a WeChat official account awards points by itself.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyMembers.listHistory` and look for the points before you give them again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/spending-loyalty-point
     */
    create(params: S.SpendingRewardCreateParams, options?: CallOptions): Promise<S.LoyaltyPointGiveResponse>;

    /**
     * Work out the points for a purchase: `POST /v3/loyalty/spending-reward/calculate`
     *
     * Tells how many points a bill would earn, and gives none.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/calculate-spending-reward
     */
    calculate(params: S.SpendingRewardCalculateParams, options?: CallOptions): Promise<S.SpendingRewardCalculateResponse>;

    /**
     * Cancel the points for a purchase: `POST /v3/loyalty/spending-reward/cancel`
     *
     * Withdraws a spending reward that was made as a QR code.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads the reward back, but a repeat cannot cancel another.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/cancel-spending-loyalty-point
     */
    cancel(params: S.SpendingRewardCancelParams, options?: CallOptions): Promise<S.SuccessResponse>;
  };

  /** Members' prepaid balances, topped up and spent. */
  readonly loyaltyBalances: {
    /**
     * Top up a balance online: `POST /v3/loyalty/member/{memberId}/topup-online`
     *
     * Opens a checkout where a member pays to add to their prepaid balance. No money moves until they pay.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call finds the checkout. Open another, since nobody pays before they have the reply's link.
     *
     * @param memberId The member's id, as `loyaltyMembers.list` gives it.
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/topup-online
     */
    topUpOnline(memberId: string, params: S.LoyaltyBalanceTopUpOnlineParams, options?: CallOptions): Promise<S.LoyaltyBalanceTopUpOnlineResponse>;

    /**
     * Top up a balance in a store: `POST /v3/loyalty/member/{memberId}/topup-offline`
     *
     * Charges the e-wallet whose code you scanned, as quick pay does, and adds the sum to a member's prepaid balance.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `transactions.getByOrder` with your order id before you charge again.
     *
     * @param memberId The member's id, as `loyaltyMembers.list` gives it.
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/topup-offline
     */
    topUpOffline(memberId: string, params: S.LoyaltyBalanceTopUpOfflineParams, options?: CallOptions): Promise<S.ApiTransactionResponse>;

    /**
     * List payments from balances: `GET /v3/loyalty/balances`
     *
     * Lists the payments that members have made from their prepaid balances. Despite its path, it lists no balances.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-balance/get-loyalty-balances
     */
    list(params?: S.LoyaltyBalancesListQuery, options?: CallOptions<Partial<S.LoyaltyBalancesListQuery>>): PagedList<S.ApiLoyaltyTransactionList, S.ApiLoyaltyTransaction>;

    /**
     * Spend a member's balance: `POST /v3/loyalty/balances`
     *
     * Pays for an order from the prepaid balance of the member whose QR code you scanned. The path is unsettled: this is the page's, and the Go SDK posts the same body to `/v3/loyalty/balance/spend`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `loyaltyBalances.list` and look for your order id before you charge again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-balance/spend-loyalty-balance
     */
    spend(params: S.LoyaltyBalanceSpendParams, options?: CallOptions): Promise<S.ApiLoyaltyTransactionResponse>;
  };

  /** What a member can trade points for. */
  readonly memberRewards: {
    /**
     * List a member's rewards: `GET /v3/loyalty/me/rewards`
     *
     * Lists what the member with this phone number can trade points for.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/member/rewards/rewards-detail
     */
    list(params: S.MemberRewardsListQuery, options?: CallOptions<Partial<S.MemberRewardsListQuery>>): PagedList<S.ApiRewardList, S.ApiReward>;

    /**
     * Get a reward: `GET /v3/loyalty/me/reward/{rewardId}`
     *
     * Reads one reward, as it is offered to the member with this phone number.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param rewardId The reward's id.
     * @see https://doc.revenuemonster.my/docs/campaign/member/rewards/reward-by-id
     */
    get(rewardId: string, params: S.MemberRewardsGetQuery, options?: CallOptions<Partial<S.MemberRewardsGetQuery>>): Promise<S.ApiRewardResponse>;

    /**
     * Redeem a reward: `POST /v3/loyalty/me/reward/{rewardId}/redeem`
     *
     * Trades the points of the member with this phone number for a reward. The call has no body.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `memberVouchers.list` and look for the reward's voucher.
     *
     * @param rewardId The reward's id.
     * @see https://doc.revenuemonster.my/docs/campaign/member/rewards/redeem-reward
     */
    redeem(rewardId: string, params: S.MemberRewardsRedeemQuery, options?: CallOptions<Partial<S.MemberRewardsRedeemQuery>>): Promise<S.SuccessResponse>;
  };

  /** The vouchers that one member holds. */
  readonly memberVouchers: {
    /**
     * List a member's vouchers: `GET /v3/loyalty/me/vouchers`
     *
     * Lists the vouchers that the member with this phone number holds.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/member/vouchers/vouchers-detail
     */
    list(params: S.MemberVouchersListQuery, options?: CallOptions<Partial<S.MemberVouchersListQuery>>): PagedList<S.ApiVoucherList, S.ApiVoucher>;

    /**
     * Get a member's voucher: `GET /v3/loyalty/me/voucher/{code}`
     *
     * Reads one voucher that the member with this phone number holds.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param code The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL.
     * @see https://doc.revenuemonster.my/docs/campaign/member/vouchers/voucher-by-code
     */
    get(code: string, params: S.MemberVouchersGetQuery, options?: CallOptions<Partial<S.MemberVouchersGetQuery>>): Promise<S.ApiVoucherResponse>;

    /**
     * Spend a member's voucher: `POST /v3/loyalty/me/voucher/{code}/redeem`
     *
     * Uses up a voucher for the member with this phone number. The call has no body.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `memberVouchers.get` and see whether the status is VOID.
     *
     * @param code The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL.
     * @see https://doc.revenuemonster.my/docs/campaign/member/vouchers/redeem-voucher
     */
    redeem(code: string, params: S.MemberVouchersRedeemQuery, options?: CallOptions<Partial<S.MemberVouchersRedeemQuery>>): Promise<S.ApiVoucherResponse>;
  };

  /** Stamp cards. */
  readonly chopStamps: {
    /**
     * Stamp a card: `POST /v3/loyalty/chop-stamp/card/scan`
     *
     * Adds a stamp to the card whose QR code a member shows.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads a stamp card, so ask the member whether the stamp shows before you scan again.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/chop-stamp
     */
    scan(params: S.ChopStampScanParams, options?: CallOptions): Promise<S.ChopStampCardResponse>;
  };

  /** Stocks of vouchers to issue. */
  readonly voucherBatches: {
    /**
     * List voucher batches: `GET /v3/voucher-batches`
     *
     * Lists the batches of vouchers that the merchant has created.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/campaign/voucher/get-voucher-batches
     */
    list(params?: S.VoucherBatchesListQuery, options?: CallOptions<Partial<S.VoucherBatchesListQuery>>): PagedList<S.ApiVoucherBatchList, S.ApiVoucherBatch>;

    /**
     * List a batch's vouchers: `GET /v3/voucher-batch/{batchKey}/vouchers`
     *
     * Lists the vouchers of one batch, with the members who hold them.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param batchKey The batch's `key`, not its `id`.
     * @see https://doc.revenuemonster.my/docs/campaign/voucher/voucher-batch-by-key
     */
    listVouchers(batchKey: string, params?: S.VoucherBatchesListVouchersQuery, options?: CallOptions<Partial<S.VoucherBatchesListVouchersQuery>>): PagedList<S.ApiVoucherList, S.ApiVoucher>;

    /**
     * Issue a voucher: `POST /v3/voucher-batch/{batchKey}/issue`
     *
     * Takes one voucher out of a batch, to hand to a customer. Each call takes another.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `voucherBatches.listVouchers` and look for a voucher that was issued just now.
     *
     * @param batchKey The batch's `key`, not its `id`.
     * @see https://doc.revenuemonster.my/docs/campaign/voucher/issue-voucher
     */
    issue(batchKey: string, params?: NoParams, options?: CallOptions): Promise<S.VoucherIssueResponse>;
  };

  /** Single vouchers, by their codes. */
  readonly vouchers: {
    /**
     * Get a voucher: `GET /v3/voucher/{code}`
     *
     * Reads a voucher by its code. Use it to catch up when a callback did not reach you.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param code The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL.
     * @see https://doc.revenuemonster.my/docs/campaign/voucher/voucher-by-code
     */
    get(code: string, params?: NoParams, options?: CallOptions): Promise<S.ApiVoucherResponse>;

    /**
     * Void a voucher: `POST /v3/voucher/{code}/void`
     *
     * Marks a voucher as spent, so that it cannot be used again. `vouchers.reinstate` undoes this.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `vouchers.get` and see whether the status is VOID.
     *
     * @param code The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL.
     * @see https://doc.revenuemonster.my/docs/campaign/voucher/void-voucher
     */
    void(code: string, params?: S.VoucherVoidParams, options?: CallOptions): Promise<S.ApiVoucherResponse>;

    /**
     * Reinstate a voucher: `PATCH /v3/voucher/{code}/reinstate`
     *
     * Makes a voided voucher usable again. The request and the reply follow the Go and JavaScript SDKs.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `vouchers.get` and see whether the status is still VOID.
     *
     * @param code The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL.
     * @see https://github.com/RevenueMonster/rm-js-sdk
     */
    reinstate(code: string, params: S.VoucherReinstateParams, options?: CallOptions): Promise<S.ApiVoucherResponse>;

    /**
     * Redeem several vouchers: `POST /v3/vouchers/redeem`
     *
     * Redeems vouchers by their codes in one call. The request and the reply follow the Go and JavaScript SDKs, which do not say what happens when only some codes are good, so read the status of each voucher.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `vouchers.get` for each code and read its status.
     *
     * @see https://github.com/RevenueMonster/rm-js-sdk
     */
    redeemMany(params: S.VoucherRedeemManyParams, options?: CallOptions): Promise<S.ApiVoucherRedeemManyResponse>;
  };

  /** Cards enrolled in the Visa Offers Platform, whose purchases are reported to you. */
  readonly visaOffers: {
    /**
     * Enrol a cardholder: `POST /v3/vop/enroll-user`
     *
     * Enrols a person and their first card in the Visa Offers Platform, so that you hear of their purchases. Keep the ids in the reply, since no call reads them back.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads enrolments back, so ask Revenue Monster whether the person is enrolled.
     *
     * @see https://doc.revenuemonster.my/docs/visa-vop/enroll-user
     */
    enrollUser(params: S.VisaOfferEnrollUserParams, options?: CallOptions): Promise<S.ApiVisaOfferEnrollmentResponse>;

    /**
     * Remove a cardholder: `DELETE /v3/vop/unenroll-user`
     *
     * Takes a person out of the Visa Offers Platform. Although it is a DELETE, it has a body.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads enrolments back, but a repeat cannot remove anyone else.
     *
     * @see https://doc.revenuemonster.my/docs/visa-vop/unenroll-user
     */
    unenrollUser(params: S.VisaOfferUnenrollUserParams, options?: CallOptions): Promise<S.SuccessResponse>;

    /**
     * Enrol another card: `POST /v3/vop/enroll-card`
     *
     * Adds a card to a person who is already enrolled.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads enrolments back, so ask Revenue Monster whether the card is enrolled.
     *
     * @see https://doc.revenuemonster.my/docs/visa-vop/enroll-card
     */
    enrollCard(params: S.VisaOfferEnrollCardParams, options?: CallOptions): Promise<S.ApiVisaOfferCardResponse>;

    /**
     * Remove a card: `DELETE /v3/vop/unenroll-card`
     *
     * Takes one card out of the Visa Offers Platform. Although it is a DELETE, it has a body.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call reads enrolments back, but a repeat cannot remove another card.
     *
     * @see https://doc.revenuemonster.my/docs/visa-vop/unenroll-card
     */
    unenrollCard(params: S.VisaOfferUnenrollCardParams, options?: CallOptions): Promise<S.SuccessResponse>;
  };

  /** À la carte ordering and eKYC identity checks, which share one path. */
  readonly services: {
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteOrderGetParams, options?: CallOptions): Promise<S.ApiAlacarteOrderResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteOrderListParams, options?: CallOptions): Promise<S.ApiAlacarteOrderList>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteOrderUpdateStatusParams, options?: CallOptions): Promise<S.ApiAlacarteOrderResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteOrderRefundParams, options?: CallOptions): Promise<S.ApiAlacarteOrderResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteStoreGetParams, options?: CallOptions): Promise<S.ApiAlacarteStoreResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteStoreUpdateAvailabilityParams, options?: CallOptions): Promise<S.ApiAlacarteStoreResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteStoreUpdateDeliveryParams, options?: CallOptions): Promise<S.ApiAlacarteStoreResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteStoreUpdateTypesParams, options?: CallOptions): Promise<S.ApiAlacarteStoreResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteCategoryCreateParams, options?: CallOptions): Promise<S.ApiAlacarteCategoryList>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteCategoryListParams, options?: CallOptions): Promise<S.ApiAlacarteCategoryList>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteCategoryUpdateParams, options?: CallOptions): Promise<S.ApiAlacarteCategoryResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteItemCreateParams, options?: CallOptions): Promise<S.ApiAlacarteItemResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteItemListByStoreParams, options?: CallOptions): Promise<S.ApiAlacarteItemList>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteItemListByCategoryParams, options?: CallOptions): Promise<S.ApiAlacarteItemList>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteItemUpdateParams, options?: CallOptions): Promise<S.ApiAlacarteItemResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteItemUpdateQuantityParams, options?: CallOptions): Promise<S.ApiAlacarteItemResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.AlacarteNotificationSetParams, options?: CallOptions): Promise<S.AlacarteNotificationResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.EkycMykadSubmitParams, options?: CallOptions): Promise<S.EkycMykadSubmitResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.EkycMykadGetParams, options?: CallOptions): Promise<S.EkycMykadResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.EkycMykadReadParams, options?: CallOptions): Promise<S.EkycMykadResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.EkycLandmarksGetParams, options?: CallOptions): Promise<S.EkycLandmarksResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.EkycFaceCompareParams, options?: CallOptions): Promise<S.EkycFaceComparisonResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.EkycFaceCompareWithMykadParams, options?: CallOptions): Promise<S.EkycFaceComparisonResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.EkycResultGetParams, options?: CallOptions): Promise<S.EkycResultResponse>;
    /**
     * Call an à la carte or eKYC function: `POST /v3/service`
     *
     * One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
     *
     * Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`.
     *
     * @see https://doc.revenuemonster.my/docs/alacarte-open/introduction
     */
    call(params: S.ServiceCallParams, options?: CallOptions): Promise<S.ApiServiceCallResponse>;
  };

  /** Settlement accounts, which hold a business's details and its bank account. */
  readonly accounts: {
    /**
     * Create a settlement account: `POST /v3/account`
     *
     * Adds a blank settlement account. Fill it in with `accounts.update`, then send it off with `accounts.submit`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `accounts.list` and look for a blank account.
     *
     * @see https://doc.revenuemonster.my/docs/settings/account-detail/create-account
     */
    create(params?: NoParams, options?: CallOptions): Promise<S.ApiAccountResponse>;

    /**
     * List settlement accounts: `GET /v3/accounts`
     *
     * Lists the merchant's settlement accounts.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/settings/account-detail/get-accounts
     */
    list(params?: S.AccountsListQuery, options?: CallOptions<Partial<S.AccountsListQuery>>): PagedList<S.ApiAccountList, S.ApiAccount>;

    /**
     * Get a settlement account: `GET /v3/account/{accountId}`
     *
     * Reads one settlement account, with the state of its review.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The settlement account's id.
     * @see https://doc.revenuemonster.my/docs/settings/account-detail/get-account
     */
    get(accountId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiAccountResponse>;

    /**
     * Update a settlement account: `PUT /v3/accounts/{accountId}`
     *
     * Sets an account's business and bank details. The path is unsettled: this is the one in the page's heading, and its sample uses `/v3/account/{accountId}`.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param accountId The settlement account's id.
     * @see https://doc.revenuemonster.my/docs/settings/account-detail/update-account
     */
    update(accountId: string, params: S.AccountUpdateParams, options?: CallOptions): Promise<S.ApiAccountResponse>;

    /**
     * Submit a settlement account for review: `POST /v3/account/{accountId}/review`
     *
     * Asks Revenue Monster to check an account. The page's sample repeats the body of `accounts.update`, while the partners' form of this call takes none, so the body is optional.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `accounts.get` and see whether the status is REVIEWING.
     *
     * @param accountId The settlement account's id.
     * @see https://doc.revenuemonster.my/docs/settings/account-detail/submit-account-review
     */
    submit(accountId: string, params?: S.AccountUpdateParams, options?: CallOptions): Promise<S.ApiAccountResponse>;
  };

  /** Merchants that a partner signs up. */
  readonly partnerMerchants: {
    /**
     * Sign up a merchant: `POST /v3/partner/merchant`
     *
     * Creates a merchant under your partner account, with a first store and user. Then fill in its details with `partnerMerchants.update` and send them off with `partnerMerchants.submit`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `partnerMerchants.list` and look for the company's name.
     *
     * @see https://doc.revenuemonster.my/docs/merchant-onboarding/create-merchant
     */
    create(params: S.PartnerMerchantCreateParams, options?: CallOptions): Promise<S.ApiPartnerMerchantCreateResponse>;

    /**
     * List your merchants: `GET /v3/partner/merchants`
     *
     * Lists the merchants under your partner account.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/merchant-onboarding/get-merchants
     */
    list(params?: S.PartnerMerchantsListQuery, options?: CallOptions<Partial<S.PartnerMerchantsListQuery>>): PagedList<S.ApiPartnerMerchantList, S.ApiMerchant>;

    /**
     * Get one of your merchants: `GET /v3/partner/merchant/{merchantId}`
     *
     * Reads a merchant under your partner account, with its settlement account.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param merchantId The id of a merchant that you signed up as a partner.
     * @see https://doc.revenuemonster.my/docs/merchant-onboarding/get-merchant
     */
    get(merchantId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiPartnerMerchantResponse>;

    /**
     * Submit one of your merchants for review: `POST /v3/partner/merchant/{merchantId}`
     *
     * Asks Revenue Monster to check a merchant's details. The call has no body.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `partnerMerchants.get` and see whether the status is REVIEWING.
     *
     * @param merchantId The id of a merchant that you signed up as a partner.
     * @see https://doc.revenuemonster.my/docs/merchant-onboarding/review-merchant
     */
    submit(merchantId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiAccountResponse>;

    /**
     * Update one of your merchants: `PATCH /v3/partner/merchant/{merchantId}`
     *
     * Sets a merchant's business and bank details. The reply is its settlement account, not the merchant.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param merchantId The id of a merchant that you signed up as a partner.
     * @see https://doc.revenuemonster.my/docs/merchant-onboarding/update-merchant
     */
    update(merchantId: string, params: S.PartnerMerchantUpdateParams, options?: CallOptions): Promise<S.ApiAccountResponse>;

    /**
     * Upload a supporting paper: `POST /v3/partner/file/upload`
     *
     * Stores a file and gives a link for the `document` of `partnerMerchants.update`. How a multipart body is signed is unsettled: no page says, and neither the Go nor the JavaScript SDK has this call.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call lists uploads. Upload it again, since a file is unused until `partnerMerchants.update` names it.
     *
     * @see https://doc.revenuemonster.my/docs/merchant-onboarding/upload-merchant-file
     */
    uploadFile(params: S.PartnerMerchantUploadFileParams, options?: CallOptions): Promise<S.PartnerFileResponse>;
  };

  /** API credentials for a partner's merchants. */
  readonly partnerApplications: {
    /**
     * Create an application for a merchant: `POST /v3/partner/merchant/{merchantId}/application`
     *
     * Makes API credentials for one of your merchants. A partner's credentials serve only for onboarding, so other calls on that merchant's behalf need these. The reply holds secrets, so never log it.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Call `partnerApplications.list` and look for the application's name.
     *
     * @param merchantId The id of a merchant that you signed up as a partner.
     * @see https://doc.revenuemonster.my/docs/merchant-onboarding/application-clients/create-application-client
     */
    create(merchantId: string, params: S.PartnerApplicationCreateParams, options?: CallOptions): Promise<S.ApiPartnerApplicationResponse>;

    /**
     * List a merchant's applications: `GET /v3/partner/merchant/{merchantId}/applications`
     *
     * Lists the API applications of one of your merchants. The reply holds their secrets, so never log it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param merchantId The id of a merchant that you signed up as a partner.
     * @see https://doc.revenuemonster.my/docs/merchant-onboarding/application-clients/get-application-clients
     */
    list(merchantId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiPartnerApplicationList>;

    /**
     * Update a merchant's application: `PUT /v3/partner/merchant/{merchantId}/application/{clientId}`
     *
     * Sets an application's details or its public key. The reply holds secrets, so never log it.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param merchantId The id of a merchant that you signed up as a partner.
     * @param clientId The application's client id.
     * @see https://doc.revenuemonster.my/docs/merchant-onboarding/application-clients/update-application-client
     */
    update(merchantId: string, clientId: string, params: S.PartnerApplicationUpdateParams, options?: CallOptions): Promise<S.ApiPartnerApplicationResponse>;
  };

  /** Text messages and push notifications. */
  readonly messages: {
    /**
     * Send a text message: `POST /v3/sms`
     *
     * Sends a one-time code to a phone by SMS.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call shows whether it was sent, and a repeat sends the message again.
     *
     * @see https://doc.revenuemonster.my/docs/sms/send-sms
     */
    sendSms(params: S.MessageSendSmsParams, options?: CallOptions): Promise<S.SuccessResponse>;

    /**
     * Send a push notification: `POST /v3/push-notification/merchant`
     *
     * Shows a notification in Revenue Monster's merchant app.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. No call shows whether it was sent, and a repeat sends the notification again.
     *
     * @see https://doc.revenuemonster.my/docs/push-notification/push-to-merchant
     */
    sendPush(params: S.MessageSendPushParams, options?: CallOptions): Promise<S.SuccessResponse>;
  };

  /** Prepaid credit for Revenue Monster's own charges. Its pages are no longer in the provider's menu. */
  readonly wallet: {
    /**
     * Get the wallet's credit: `GET /v3/wallet/credit`
     *
     * Reads the prepaid credit from which Revenue Monster takes charges such as delivery fees.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/merchant-wallet/check-balance
     * @deprecated The provider no longer lists this operation.
     */
    get(params?: NoParams, options?: CallOptions): Promise<S.WalletResponse>;

    /**
     * List the wallet's history: `GET /v3/wallet/history`
     *
     * Lists the credit that was added to the wallet and taken from it, newest first.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/merchant-wallet/history
     * @deprecated The provider no longer lists this operation.
     */
    listHistory(params?: S.WalletListHistoryQuery, options?: CallOptions<Partial<S.WalletListHistoryQuery>>): PagedList<S.ApiWalletEntryList, S.ApiWalletEntry>;

    /**
     * Top up the wallet: `POST /v3/wallet/topup`
     *
     * Opens a checkout where you pay for more credit. No money moves until it is paid.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for it with `wallet.listTopUps`, or open another, since nothing is paid before you have the reply's link.
     *
     * @see https://doc.revenuemonster.my/docs/merchant-wallet/topup-wallet
     * @deprecated The provider no longer lists this operation.
     */
    topUp(params: S.WalletTopUpParams, options?: CallOptions): Promise<S.WalletTopUpResponse>;

    /**
     * List the wallet's top-ups: `GET /v3/wallet/transaction`
     *
     * Lists the attempts to add credit, paid or not, newest first.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/docs/merchant-wallet/topup-history
     * @deprecated The provider no longer lists this operation.
     */
    listTopUps(params?: S.WalletListTopUpsQuery, options?: CallOptions<Partial<S.WalletListTopUpsQuery>>): PagedList<S.ApiWalletTopUpList, S.ApiWalletTopUp>;
  };

  /** Requests for one payment, shared as a link or by email. */
  readonly invoices: {
    /**
     * List invoices: `GET /api/v3/invoices`
     *
     * Lists the merchant's invoices, a page at a time.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://doc.revenuemonster.my/
     */
    list(params?: S.InvoicesListQuery, options?: CallOptions<Partial<S.InvoicesListQuery>>): PagedList<S.InvoiceList, S.Invoice>;

    /**
     * Create an invoice: `POST /api/v3/invoice`
     *
     * Asks for one payment. Share the reply's `invoiceUrl`, or have Revenue Monster email it.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Look for its `referenceId` with `invoices.list` before you repeat it.
     *
     * @see https://doc.revenuemonster.my/
     */
    create(params: S.InvoiceCreateParams, options?: CallOptions): Promise<S.InvoiceResponse>;

    /**
     * Get an invoice: `GET /api/v3/invoice/{invoiceId}`
     *
     * Reads one invoice by id.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param invoiceId The invoice's id.
     * @see https://doc.revenuemonster.my/
     */
    get(invoiceId: string, params?: NoParams, options?: CallOptions): Promise<S.InvoiceResponse>;

    /**
     * Update an invoice: `PATCH /api/v3/invoice/{invoiceId}`
     *
     * Changes a pending invoice. It can email the payer again.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `invoices.get` before you repeat the change.
     *
     * @param invoiceId The invoice's id.
     * @see https://doc.revenuemonster.my/
     */
    update(invoiceId: string, params: S.InvoiceUpdateParams, options?: CallOptions): Promise<S.InvoiceResponse>;

    /**
     * Cancel an invoice: `POST /api/v3/invoice/{invoiceId}/cancel`
     *
     * Stops a pending invoice from being paid. Its status becomes `EXPIRED`.
     *
     * Retry class `never`: the client does not repeat it once it may have taken effect. Read it with `invoices.get` before you repeat it.
     *
     * @param invoiceId The invoice's id.
     * @see https://doc.revenuemonster.my/
     */
    cancel(invoiceId: string, params?: NoParams, options?: CallOptions): Promise<S.InvoiceResponse>;
  };
}
