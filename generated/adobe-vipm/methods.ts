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
     * Create an access token: `POST /ims/token/v3`
     *
     * Trades a client id and secret for an access token. There is no refresh token: ask again when it expires. The client does this for you.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://developer.adobe.com/vipmp/docs/authentication/oauth-credentials
     */
    create(params: S.TokenCreateParams, options?: CallOptions): Promise<S.Token>;
  };

  /** Tests of the connection and the credentials. */
  readonly health: {
    /**
     * Check that the API answers: `GET /ping`
     *
     * Checks the connection and the API key. This is the only call that needs no access token.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://developer.adobe.com/vipmp/docs/authentication/health-check
     */
    ping(params?: NoParams, options?: CallOptions): Promise<string>;

    /**
     * Check the credentials: `GET /partnerservice/ping`
     *
     * Checks that the service is up and that it accepts both the API key and the access token.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://developer.adobe.com/vipmp/docs/authentication/health-check
     */
    pingAuthenticated(params?: NoParams, options?: CallOptions): Promise<string>;
  };

  /** The businesses that sell under a distributor. */
  readonly resellers: {
    /**
     * List resellers: `GET /v3/resellers`
     *
     * Lists the distributor's resellers in brief. By default it shows the active ones, newest first.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://developer.adobe.com/vipmp/docs/reseller-account/get-reseller-list
     */
    list(params?: S.ResellersListQuery, options?: CallOptions<Partial<S.ResellersListQuery>>): PagedList<S.ApiResellerList, S.ApiResellerSummary>;

    /**
     * Create a reseller: `POST /v3/resellers`
     *
     * Opens an account for a reseller that has accepted Adobe's terms. It comes back pending (1002), and turns active or inactive once Adobe has checked it. A pending reseller can create customers.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @see https://developer.adobe.com/vipmp/docs/reseller-account/create-reseller-account
     */
    create(params: S.ResellerCreateParams, options?: CallOptions): Promise<S.ApiReseller>;

    /**
     * Get a reseller: `GET /v3/resellers/{resellerId}`
     *
     * Reads a reseller with its whole profile.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param resellerId Adobe's id for the reseller account.
     * @see https://developer.adobe.com/vipmp/docs/reseller-account/get-reseller-account
     */
    get(resellerId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiReseller>;

    /**
     * Update a reseller: `PATCH /v3/resellers/{resellerId}`
     *
     * Replaces a reseller's profile, so send the parts that stay the same too. Market segments can be added, but not dropped.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @param resellerId Adobe's id for the reseller account.
     * @see https://developer.adobe.com/vipmp/docs/reseller-account/update-reseller-account
     */
    update(resellerId: string, params: S.ResellerUpdateParams, options?: CallOptions): Promise<S.ApiReseller>;

    /**
     * List a reseller's customers: `GET /v3/resellers/{resellerId}/customers`
     *
     * Lists a reseller's customers in brief. By default it shows the active ones, newest first.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param resellerId Adobe's id for the reseller account.
     * @see https://developer.adobe.com/vipmp/docs/customer-account/get-customer-list
     */
    listCustomers(resellerId: string, params?: S.ResellersListCustomersQuery, options?: CallOptions<Partial<S.ResellersListCustomersQuery>>): PagedList<S.ApiCustomerList, S.ApiCustomerSummary>;
  };

  /** The organisations that buy, with their segments and three-year commitments. */
  readonly customers: {
    /**
     * Create a customer: `POST /v3/customers`
     *
     * Opens a customer account under a reseller. It comes back pending (1002), and turns active or inactive once Adobe has checked it. A pending customer can order, but those orders fail if it turns inactive.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @see https://developer.adobe.com/vipmp/docs/customer-account/create-customer-account
     */
    create(params: S.CustomerCreateParams, options?: CallOptions): Promise<S.ApiCustomer>;

    /**
     * Get a customer: `GET /v3/customers/{customerId}`
     *
     * Reads a customer with its discount levels, commitments, linked membership and anniversary.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Adobe's id for the customer account.
     * @see https://developer.adobe.com/vipmp/docs/customer-account/get-customer-account
     */
    get(customerId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiCustomer>;

    /**
     * Update a customer: `PATCH /v3/customers/{customerId}`
     *
     * Changes a customer's profile. This is also how to ask for a three-year commitment, found a linked membership, turn on global sales, or make the customer a large government agency. Each contact in the request gets a welcome email.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @param customerId Adobe's id for the customer account.
     * @see https://developer.adobe.com/vipmp/docs/customer-account/update-customer-account
     */
    update(customerId: string, params: S.CustomerUpdateParams, options?: CallOptions): Promise<S.ApiCustomer>;

    /**
     * List licences that wait for an order: `GET /v3/customers/{customerId}/open-acquisitions`
     *
     * Lists the licences that a customer added in the Admin Console and that the partner has yet to order. `notifications.list` tells which customers have some. The list is not paged.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Adobe's id for the customer account.
     * @see https://developer.adobe.com/vipmp/docs/customer-account/get-licenses
     */
    listOpenAcquisitions(customerId: string, params?: NoParams, options?: CallOptions): Promise<S.OpenAcquisitionList>;

    /**
     * List a customer's reusable discounts: `GET /v3/customers/{customerId}/flex-discounts`
     *
     * Lists the reusable flexible discounts that a customer has used and can use again.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Adobe's id for the customer account.
     * @see https://developer.adobe.com/vipmp/docs/flex-discounts/apis
     */
    listFlexDiscounts(customerId: string, params?: S.CustomersListFlexDiscountsQuery, options?: CallOptions<Partial<S.CustomersListFlexDiscountsQuery>>): PagedList<S.ApiFlexDiscountList, S.FlexDiscount>;
  };

  /** Groups of customers that pool their purchases. */
  readonly linkedMemberships: {
    /**
     * Search linked memberships: `GET /v3/linked_membership_groups`
     *
     * Finds groups of large government agencies. Only a distributor that serves such agencies can search, and other groups never show. The list is not paged, and a search with no match is an error.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://developer.adobe.com/vipmp/docs/lga/create
     */
    list(params: S.LinkedMembershipsListQuery, options?: CallOptions<Partial<S.LinkedMembershipsListQuery>>): Promise<S.ApiLinkedMembershipList>;

    /**
     * Add an agency to a linked membership: `POST /v3/customers/{customerId}/linked_membership/enroll/{linkedMembershipId}`
     *
     * Adds a large government agency to a group of such agencies in its country, with no code from the group's owner. Other customers join a group in the Admin Console.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @param customerId Adobe's id for the customer account.
     * @param linkedMembershipId Adobe's id for the group.
     * @see https://developer.adobe.com/vipmp/docs/lga/create
     */
    enroll(customerId: string, linkedMembershipId: string, params?: NoParams, options?: CallOptions): Promise<S.EnrollmentResponse>;
  };

  /** A customer's sites in other countries. */
  readonly deployments: {
    /**
     * List a customer's deployments: `GET /v3/customers/{customerId}/deployments`
     *
     * Lists a customer's sites abroad, active or not.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Adobe's id for the customer account.
     * @see https://developer.adobe.com/vipmp/docs/deployment-management/get-deployment
     */
    list(customerId: string, params?: S.DeploymentsListQuery, options?: CallOptions<Partial<S.DeploymentsListQuery>>): PagedList<S.ApiDeploymentList, S.ApiDeployment>;

    /**
     * Create a deployment: `POST /v3/customers/{customerId}/deployments`
     *
     * Adds a site abroad to a customer that has `globalSalesEnabled`. Order lines then name it to buy for that country.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @param customerId Adobe's id for the customer account.
     * @see https://developer.adobe.com/vipmp/docs/deployment-management/create-deployment
     */
    create(customerId: string, params: S.DeploymentCreateParams, options?: CallOptions): Promise<S.ApiDeployment>;

    /**
     * Get a deployment: `GET /v3/customers/{customerId}/deployments/{deploymentId}`
     *
     * Reads one of a customer's sites abroad.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Adobe's id for the customer account.
     * @param deploymentId Adobe's id for the deployment.
     * @see https://developer.adobe.com/vipmp/docs/deployment-management/get-deployment
     */
    get(customerId: string, deploymentId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiDeployment>;

    /**
     * Update a deployment: `PATCH /v3/customers/{customerId}/deployments/{deploymentId}`
     *
     * Moves a site within its country, or turns it off or on again.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @param customerId Adobe's id for the customer account.
     * @param deploymentId Adobe's id for the deployment.
     * @see https://developer.adobe.com/vipmp/docs/deployment-management/update-deployment
     */
    update(customerId: string, deploymentId: string, params: S.DeploymentUpdateParams, options?: CallOptions): Promise<S.ApiDeployment>;
  };

  /** Purchases, returns, renewals and switches, and previews of them. */
  readonly orders: {
    /**
     * List a customer's orders: `GET /v3/customers/{customerId}/orders`
     *
     * Lists orders, newest first. An order must pass every filter; a filter with several values passes on any one of them. Without `start-date`, the list covers the current term only.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Adobe's id for the customer account.
     * @see https://developer.adobe.com/vipmp/docs/order-management/get-order
     */
    list(customerId: string, params?: S.OrdersListQuery, options?: CallOptions<Partial<S.OrdersListQuery>>): PagedList<S.ApiOrderList, S.ApiOrder>;

    /**
     * Place or preview an order: `POST /v3/customers/{customerId}/orders`
     *
     * Buys, returns, renews or switches licences, or tries one of those without placing it. Preview first, to learn the part numbers at the customer's discount level. A placed order comes back open (1002) and can still fail, so read it with `orders.get` until its status changes.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @param customerId Adobe's id for the customer account.
     * @see https://developer.adobe.com/vipmp/docs/order-management/create-order
     */
    create(customerId: string, params: S.OrderCreateParams, options?: CallOptions<S.OrdersCreateQuery>): Promise<S.ApiOrder>;

    /**
     * Get an order: `GET /v3/customers/{customerId}/orders/{orderId}`
     *
     * Reads one of a customer's orders. Orders complete asynchronously, so read one again while it is open (1002).
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Adobe's id for the customer account.
     * @param orderId Adobe's id for the order.
     * @see https://developer.adobe.com/vipmp/docs/order-management/get-order
     */
    get(customerId: string, orderId: string, params?: S.OrdersGetQuery, options?: CallOptions<Partial<S.OrdersGetQuery>>): Promise<S.ApiOrder>;

    /**
     * Change an order's reference: `PATCH /v3/customers/{customerId}/orders/{orderId}`
     *
     * Replaces your own reference on an order. A monthly reconciliation file that Adobe has made already keeps the old one.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @param customerId Adobe's id for the customer account.
     * @param orderId Adobe's id for the order.
     * @see https://developer.adobe.com/vipmp/docs/order-management/update-order
     */
    update(customerId: string, orderId: string, params: S.OrderUpdateParams, options?: CallOptions): Promise<S.ApiOrder>;
  };

  /** What a customer has, and how it renews. */
  readonly subscriptions: {
    /**
     * List a customer's subscriptions: `GET /v3/customers/{customerId}/subscriptions`
     *
     * Lists all of a customer's subscriptions in one reply, with no filters or pages.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Adobe's id for the customer account.
     * @see https://developer.adobe.com/vipmp/docs/subscription-management/get-details-for-customers
     */
    list(customerId: string, params?: S.SubscriptionsListQuery, options?: CallOptions<Partial<S.SubscriptionsListQuery>>): Promise<S.ApiSubscriptionList>;

    /**
     * Schedule a subscription: `POST /v3/customers/{customerId}/subscriptions`
     *
     * Adds a new product to the customer's next automatic renewal. It works from 30 to 3 days before the anniversary, for a customer with an active subscription. To buy for the current term, use `orders.create`.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @param customerId Adobe's id for the customer account.
     * @see https://developer.adobe.com/vipmp/docs/subscription-management/create-subscription
     */
    create(customerId: string, params: S.SubscriptionCreateParams, options?: CallOptions): Promise<S.ApiSubscription>;

    /**
     * Get a subscription: `GET /v3/customers/{customerId}/subscriptions/{subscriptionId}`
     *
     * Reads a subscription with its quantities and renewal settings.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Adobe's id for the customer account.
     * @param subscriptionId Adobe's id for the subscription.
     * @see https://developer.adobe.com/vipmp/docs/subscription-management/get-details
     */
    get(customerId: string, subscriptionId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiSubscription>;

    /**
     * Change how a subscription renews: `PATCH /v3/customers/{customerId}/subscriptions/{subscriptionId}`
     *
     * Turns automatic renewal on or off, and sets its quantity, high-growth offer or flexible discount. The current term stays as it is. Make changes at least three days before the renewal date.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @param customerId Adobe's id for the customer account.
     * @param subscriptionId Adobe's id for the subscription.
     * @see https://developer.adobe.com/vipmp/docs/subscription-management/update-subscription
     */
    update(customerId: string, subscriptionId: string, params: S.SubscriptionUpdateParams, options?: CallOptions<S.SubscriptionsUpdateQuery>): Promise<S.ApiUpdatedSubscription>;

    /**
     * List a subscription's switch paths: `GET /v3/customers/{customerId}/subscriptions/{subscriptionId}/offer-switch-paths`
     *
     * Lists the upgrades open to one subscription. Adobe names this path but shows neither parameters nor a reply, so both are assumed to be those of `switchPaths.list`, which is the documented way to ask the same.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param customerId Adobe's id for the customer account.
     * @param subscriptionId Adobe's id for the subscription.
     * @see https://developer.adobe.com/vipmp/docs/mid-term/faq
     */
    listSwitchPaths(customerId: string, subscriptionId: string, params?: S.SubscriptionsListSwitchPathsQuery, options?: CallOptions<Partial<S.SubscriptionsListSwitchPathsQuery>>): PagedList<S.ApiSwitchPathList, S.SwitchPath>;
  };

  /** The upgrades that can be made during a term. */
  readonly switchPaths: {
    /**
     * List switch paths: `GET /v3/offer-switch-paths`
     *
     * Lists the upgrades that a `SWITCH` order can make. Give either `market-segment` and `country`, or `customer-id` and `subscription-id`.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://developer.adobe.com/vipmp/docs/mid-term/apis
     */
    list(params?: S.SwitchPathsListQuery, options?: CallOptions<Partial<S.SwitchPathsListQuery>>): PagedList<S.ApiSwitchPathList, S.SwitchPath>;
  };

  /** Moves of a customer from one reseller to another. */
  readonly transfers: {
    /**
     * Make or preview a reseller change: `POST /v3/transfers`
     *
     * Moves a marketplace customer and its subscriptions to one of your resellers, with the approval code that the customer made. For a customer still in VIP, use `memberships.createTransfer`.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @see https://developer.adobe.com/vipmp/docs/reseller-change/commit-transfer
     */
    create(params: S.TransferCreateParams, options?: CallOptions): Promise<S.ApiTransfer>;

    /**
     * Get a reseller change: `GET /v3/transfers/{transferId}`
     *
     * Reads a change of reseller. For a transfer from VIP, use `memberships.getTransfer`.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param transferId Adobe's id for the transfer.
     * @see https://developer.adobe.com/vipmp/docs/reseller-change/get-transfer
     */
    get(transferId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiTransfer>;
  };

  /** Moves of a customer from VIP into the marketplace. */
  readonly memberships: {
    /**
     * Preview a transfer from VIP: `GET /v3/memberships/{membershipId}/offers`
     *
     * Checks that a VIP customer can move to the marketplace, and lists what it would bring. The list is not paged.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param membershipId The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent.
     * @see https://developer.adobe.com/vipmp/docs/migration/preview-offers
     */
    listOffers(membershipId: string, params?: S.MembershipsListOffersQuery, options?: CallOptions<Partial<S.MembershipsListOffersQuery>>): Promise<S.MembershipOfferList>;

    /**
     * Transfer a customer from VIP: `POST /v3/memberships/{membershipId}/transfers`
     *
     * Starts to move a VIP customer and its subscriptions to the marketplace, all set to renew automatically. The transfer comes back pending (1002), so read it with `memberships.getTransfer` until it has a `customerId` and is complete.
     *
     * Retry class `keyed`: the client repeats it only under an idempotency key, sent as `X-Correlation-Id`.
     *
     * @param membershipId The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent.
     * @see https://developer.adobe.com/vipmp/docs/migration/transfer-subscription
     */
    createTransfer(membershipId: string, params: S.MembershipCreateTransferParams, options?: CallOptions<S.MembershipsCreateTransferQuery>): Promise<S.ApiTransfer>;

    /**
     * Get a transfer from VIP: `GET /v3/memberships/{membershipId}/transfers/{transferId}`
     *
     * Reads a transfer from VIP. Once it is complete (1000), it names the new customer and its subscriptions.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @param membershipId The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent.
     * @param transferId Adobe's id for the transfer.
     * @see https://developer.adobe.com/vipmp/docs/migration/get-transfer-details
     */
    getTransfer(membershipId: string, transferId: string, params?: NoParams, options?: CallOptions): Promise<S.ApiTransfer>;
  };

  /** Promotions that are claimed with a code. */
  readonly flexDiscounts: {
    /**
     * List flexible discounts: `GET /v3/flex-discounts`
     *
     * Lists the present and coming promotions for a segment and a country. A closed discount shows only in a search for its code.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://developer.adobe.com/vipmp/docs/flex-discounts/apis
     */
    list(params: S.FlexDiscountsListQuery, options?: CallOptions<Partial<S.FlexDiscountsListQuery>>): PagedList<S.ApiFlexDiscountList, S.FlexDiscount>;
  };

  /** Monthly price lists. */
  readonly prices: {
    /**
     * List the offers in a price list: `POST /v3/pricelist`
     *
     * Reads one month's price list for a region, a segment and a currency. It changes nothing. The choice of list goes in the body, and the paging in the query.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://developer.adobe.com/vipmp/docs/manage-pricing/
     */
    list(params: S.PriceListParams, options?: CallOptions<S.PricesListQuery>): PagedList<S.ApiPriceList, S.ApiPrice>;
  };

  /** What a customer might buy next. */
  readonly recommendations: {
    /**
     * Get recommendations for a customer: `POST /v3/recommendations`
     *
     * Suggests upgrades, companions and add-ons for a customer, with any leads from Adobe's sales staff and, on request, forecasts of churn and growth. It changes nothing.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://developer.adobe.com/vipmp/docs/recommendations/apis
     */
    get(params: S.RecommendationGetParams, options?: CallOptions): Promise<S.Recommendations>;
  };

  /** Licences that wait for a partner's order. */
  readonly notifications: {
    /**
     * List notifications: `GET /v3/notifications`
     *
     * Lists a reseller's customers that added licences in the Admin Console in the last seven days, for which the partner has yet to order.
     *
     * Retry class `safe`: the client repeats it after a passing failure.
     *
     * @see https://developer.adobe.com/vipmp/docs/notification-management/
     */
    list(params: S.NotificationsListQuery, options?: CallOptions<Partial<S.NotificationsListQuery>>): PagedList<S.ApiNotificationList, S.ApiNotification>;
  };
}
