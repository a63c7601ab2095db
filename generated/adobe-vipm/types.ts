// Generated from specs/ by `npm run generate`. Do not edit.
export interface paths {
    "/ims/token/v3": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create an access token
         * @description Trades a client id and secret for an access token. There is no refresh token: ask again when it expires. The client does this for you.
         */
        post: operations["tokens.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ping": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that the API answers
         * @description Checks the connection and the API key. This is the only call that needs no access token.
         */
        get: operations["health.ping"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/partnerservice/ping": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check the credentials
         * @description Checks that the service is up and that it accepts both the API key and the access token.
         */
        get: operations["health.pingAuthenticated"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/resellers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List resellers
         * @description Lists the distributor's resellers in brief. By default it shows the active ones, newest first.
         */
        get: operations["resellers.list"];
        put?: never;
        /**
         * Create a reseller
         * @description Opens an account for a reseller that has accepted Adobe's terms. It comes back pending (1002), and turns active or inactive once Adobe has checked it. A pending reseller can create customers.
         */
        post: operations["resellers.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/resellers/{resellerId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the reseller account. */
                resellerId: components<string, number>["parameters"]["ResellerId"];
            };
            cookie?: never;
        };
        /**
         * Get a reseller
         * @description Reads a reseller with its whole profile.
         */
        get: operations["resellers.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a reseller
         * @description Replaces a reseller's profile, so send the parts that stay the same too. Market segments can be added, but not dropped.
         */
        patch: operations["resellers.update"];
        trace?: never;
    };
    "/v3/resellers/{resellerId}/customers": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the reseller account. */
                resellerId: components<string, number>["parameters"]["ResellerId"];
            };
            cookie?: never;
        };
        /**
         * List a reseller's customers
         * @description Lists a reseller's customers in brief. By default it shows the active ones, newest first.
         */
        get: operations["resellers.listCustomers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a customer
         * @description Opens a customer account under a reseller. It comes back pending (1002), and turns active or inactive once Adobe has checked it. A pending customer can order, but those orders fail if it turns inactive.
         */
        post: operations["customers.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customers/{customerId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * Get a customer
         * @description Reads a customer with its discount levels, commitments, linked membership and anniversary.
         */
        get: operations["customers.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a customer
         * @description Changes a customer's profile. This is also how to ask for a three-year commitment, found a linked membership, turn on global sales, or make the customer a large government agency. Each contact in the request gets a welcome email.
         */
        patch: operations["customers.update"];
        trace?: never;
    };
    "/v3/customers/{customerId}/open-acquisitions": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * List licences that wait for an order
         * @description Lists the licences that a customer added in the Admin Console and that the partner has yet to order. `notifications.list` tells which customers have some. The list is not paged.
         */
        get: operations["customers.listOpenAcquisitions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/linked_membership_groups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Search linked memberships
         * @description Finds groups of large government agencies. Only a distributor that serves such agencies can search, and other groups never show. The list is not paged, and a search with no match is an error.
         */
        get: operations["linkedMemberships.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customers/{customerId}/linked_membership/enroll/{linkedMembershipId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the group. */
                linkedMembershipId: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add an agency to a linked membership
         * @description Adds a large government agency to a group of such agencies in its country, with no code from the group's owner. Other customers join a group in the Admin Console.
         */
        post: operations["linkedMemberships.enroll"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customers/{customerId}/deployments": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * List a customer's deployments
         * @description Lists a customer's sites abroad, active or not.
         */
        get: operations["deployments.list"];
        put?: never;
        /**
         * Create a deployment
         * @description Adds a site abroad to a customer that has `globalSalesEnabled`. Order lines then name it to buy for that country.
         */
        post: operations["deployments.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customers/{customerId}/deployments/{deploymentId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the deployment. */
                deploymentId: string;
            };
            cookie?: never;
        };
        /**
         * Get a deployment
         * @description Reads one of a customer's sites abroad.
         */
        get: operations["deployments.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a deployment
         * @description Moves a site within its country, or turns it off or on again.
         */
        patch: operations["deployments.update"];
        trace?: never;
    };
    "/v3/customers/{customerId}/orders": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * List a customer's orders
         * @description Lists orders, newest first. An order must pass every filter; a filter with several values passes on any one of them. Without `start-date`, the list covers the current term only.
         */
        get: operations["orders.list"];
        put?: never;
        /**
         * Place or preview an order
         * @description Buys, returns, renews or switches licences, or tries one of those without placing it. Preview first, to learn the part numbers at the customer's discount level. A placed order comes back open (1002) and can still fail, so read it with `orders.get` until its status changes.
         */
        post: operations["orders.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customers/{customerId}/orders/{orderId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the order. */
                orderId: string;
            };
            cookie?: never;
        };
        /**
         * Get an order
         * @description Reads one of a customer's orders. Orders complete asynchronously, so read one again while it is open (1002).
         */
        get: operations["orders.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change an order's reference
         * @description Replaces your own reference on an order. A monthly reconciliation file that Adobe has made already keeps the old one.
         */
        patch: operations["orders.update"];
        trace?: never;
    };
    "/v3/customers/{customerId}/subscriptions": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * List a customer's subscriptions
         * @description Lists all of a customer's subscriptions in one reply, with no filters or pages.
         */
        get: operations["subscriptions.list"];
        put?: never;
        /**
         * Schedule a subscription
         * @description Adds a new product to the customer's next automatic renewal. It works from 30 to 3 days before the anniversary, for a customer with an active subscription. To buy for the current term, use `orders.create`.
         */
        post: operations["subscriptions.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customers/{customerId}/subscriptions/{subscriptionId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the subscription. */
                subscriptionId: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        /**
         * Get a subscription
         * @description Reads a subscription with its quantities and renewal settings.
         */
        get: operations["subscriptions.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change how a subscription renews
         * @description Turns automatic renewal on or off, and sets its quantity, high-growth offer or flexible discount. The current term stays as it is. Make changes at least three days before the renewal date.
         */
        patch: operations["subscriptions.update"];
        trace?: never;
    };
    "/v3/offer-switch-paths": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List switch paths
         * @description Lists the upgrades that a `SWITCH` order can make. Give either `market-segment` and `country`, or `customer-id` and `subscription-id`.
         */
        get: operations["switchPaths.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customers/{customerId}/subscriptions/{subscriptionId}/offer-switch-paths": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the subscription. */
                subscriptionId: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        /**
         * List a subscription's switch paths
         * @description Lists the upgrades open to one subscription. Adobe names this path but shows neither parameters nor a reply, so both are assumed to be those of `switchPaths.list`, which is the documented way to ask the same.
         */
        get: operations["subscriptions.listSwitchPaths"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/transfers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make or preview a reseller change
         * @description Moves a marketplace customer and its subscriptions to one of your resellers, with the approval code that the customer made. For a customer still in VIP, use `memberships.createTransfer`.
         */
        post: operations["transfers.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/transfers/{transferId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the transfer. */
                transferId: components<string, number>["parameters"]["TransferId"];
            };
            cookie?: never;
        };
        /**
         * Get a reseller change
         * @description Reads a change of reseller. For a transfer from VIP, use `memberships.getTransfer`.
         */
        get: operations["transfers.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/memberships/{membershipId}/offers": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent. */
                membershipId: components<string, number>["parameters"]["MembershipId"];
            };
            cookie?: never;
        };
        /**
         * Preview a transfer from VIP
         * @description Checks that a VIP customer can move to the marketplace, and lists what it would bring. The list is not paged.
         */
        get: operations["memberships.listOffers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/memberships/{membershipId}/transfers": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent. */
                membershipId: components<string, number>["parameters"]["MembershipId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Transfer a customer from VIP
         * @description Starts to move a VIP customer and its subscriptions to the marketplace, all set to renew automatically. The transfer comes back pending (1002), so read it with `memberships.getTransfer` until it has a `customerId` and is complete.
         */
        post: operations["memberships.createTransfer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/memberships/{membershipId}/transfers/{transferId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent. */
                membershipId: components<string, number>["parameters"]["MembershipId"];
                /** @description Adobe's id for the transfer. */
                transferId: components<string, number>["parameters"]["TransferId"];
            };
            cookie?: never;
        };
        /**
         * Get a transfer from VIP
         * @description Reads a transfer from VIP. Once it is complete (1000), it names the new customer and its subscriptions.
         */
        get: operations["memberships.getTransfer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/flex-discounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List flexible discounts
         * @description Lists the present and coming promotions for a segment and a country. A closed discount shows only in a search for its code.
         */
        get: operations["flexDiscounts.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customers/{customerId}/flex-discounts": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * List a customer's reusable discounts
         * @description Lists the reusable flexible discounts that a customer has used and can use again.
         */
        get: operations["customers.listFlexDiscounts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/pricelist": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * List the offers in a price list
         * @description Reads one month's price list for a region, a segment and a currency. It changes nothing. The choice of list goes in the body, and the paging in the query.
         */
        post: operations["prices.list"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/recommendations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get recommendations for a customer
         * @description Suggests upgrades, companions and add-ons for a customer, with any leads from Adobe's sales staff and, on request, forecasts of churn and growth. It changes nothing.
         */
        post: operations["recommendations.get"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/notifications": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List notifications
         * @description Lists a reseller's customers that added licences in the Admin Console in the last seven days, for which the partner has yet to order.
         */
        get: operations["notifications.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components<OtherString = string & {}, OtherNumber = number & {}> {
    schemas: {
        /** @description The credentials of a server-to-server integration. */
        TokenCreateParams: {
            /**
             * @description The OAuth grant.
             * @constant
             */
            grant_type: "client_credentials";
            /** @description The integration's client id. */
            client_id: string;
            /** @description The integration's client secret. */
            client_secret: string;
            /** @description Scopes with commas between them. The partner API needs `openid,AdobeID,read_organizations`. */
            scope: string;
        };
        /** @description Why the identity service gave no token. */
        TokenError: {
            /** @description An OAuth error code, such as `invalid_client`. */
            error: string;
            /** @description The failure in words. */
            error_description?: string;
        };
        /** @description An access token. */
        Token: {
            /** @description The value to send as a Bearer token. */
            access_token: string;
            /**
             * @description How the token is presented.
             *
             *     Known values: `bearer`.
             */
            token_type?: ("bearer" | OtherString);
            /** @description How long the token lasts, in seconds. */
            expires_in: number;
        };
        /**
         * @description Adobe's own code for a failure. It is a four-digit number as a string, or a name where a return is refused with 422.
         *
         *     Known values:
         *     - `1114`: The distributor is unknown.
         *     - `1115`: The reseller is unknown.
         *     - `1116`: The customer is unknown.
         *     - `1117`: One or more fields hold a bad value. The details name them.
         *     - `1118`: The address or its country is bad. When other fields are bad too, the code is 1117.
         *     - `1119`: The request changes a field that is fixed.
         *     - `1121`: The request holds a field that Adobe does not know.
         *     - `1122`: The request lacks a field that Adobe needs.
         *     - `1123`: The external reference is taken. Adobe has retired this code.
         *     - `1124`: Adobe failed internally.
         *     - `1125`: A pending or blocked account takes no updates.
         *     - `1126`: An inactive reseller takes no new customers.
         *     - `1127`: There is such an account already.
         *     - `1128`: The approval code for a reseller change is wrong.
         *     - `1129`: The approval code for a reseller change has run out.
         *     - `1131`: This reseller change was made earlier.
         *     - `1132`: A filter holds a bad value.
         *     - `1133`: The offset is past the end of the list.
         *     - `1134`: The change is not open to this reseller. The details give the reason.
         *     - `1135`: A minimum quantity for a three-year commitment is out of range. Adobe's error page omits this code.
         *     - `1139`: The partner may not sell globally.
         *     - `1140`: The customer may not buy globally.
         *     - `1141`: A deployment must lie outside the customer's own country.
         *     - `1142`: The customer's market segment has no global sales.
         *     - `1143`: No linked membership matches the search.
         *     - `1147`: A large government agency cannot also have a three-year commitment.
         *     - `1153`: The linked membership and the customer have different distributors.
         *     - `1159`: The partner's contract is not in force.
         *     - `1160`: The partner does not sell to this market segment.
         *     - `1161`: The partner does not sell in this currency or region.
         *     - `1162`: There is no such price list.
         *     - `1163`: A large government agency must be in the `GOV` segment.
         *     - `1164`: The partner may not serve large government agencies.
         *     - `1165`: The customer is not a large government agency.
         *     - `1166`: The linked membership is not one for large government agencies.
         *     - `1167`: Large government agencies exist only in the US and Canada.
         *     - `1168`: A large government agency's sub-segment must be `FEDERAL` or `STATE`.
         *     - `1169`: A large government agency cannot hold this offer.
         *     - `1170`: The quantity does not suit a large government agency.
         *     - `1178`: The partner does not sell in this country.
         *     - `2115`: The customer or the order is unknown.
         *     - `2116`: The status does not suit a cancellation.
         *     - `2117`: It is too late to cancel.
         *     - `2118`: The order was cancelled earlier.
         *     - `2119`: The order has more lines than Adobe allows.
         *     - `2120`: A line's quantity is out of range, or more than is left to return.
         *     - `2121`: Two lines share a number.
         *     - `2122`: A line names an unknown offer.
         *     - `2123`: A line's number is out of range.
         *     - `2124`: The distributor does not sell this programme.
         *     - `2125`: The distributor does not sell in this currency in this region.
         *     - `2126`: The external reference is too long.
         *     - `2127`: The order, or that much of it, cannot be cancelled. The details give the reason.
         *     - `2128`: The offer is not sold in this currency.
         *     - `2129`: The customer may not buy the offer. The details give the reason.
         *     - `2130`: A returned line's offer differs from that of the first order.
         *     - `2131`: A returned line's number is not in the first order.
         *     - `2132`: A returned line's quantity differs from that of the first order.
         *     - `2133`: The line was returned earlier.
         *     - `2134`: The order has expired, so its lines cannot be returned.
         *     - `2135`: The account cannot have this market segment.
         *     - `2136`: There is no renewal to preview, because nothing is set to renew.
         *     - `2137`: The currencies do not agree.
         *     - `2138`: The deployment is unknown.
         *     - `2139`: The contract allows no deployments.
         *     - `2140`: The currency is given both on the order and on a line.
         *     - `2141`: The customer does not meet the flexible discount's terms. The details give the reason.
         *     - `2142`: The flexible discount works once and has been spent.
         *     - `2144`: The flexible discount does not combine with another discount.
         *     - `2145`: Flexible discounts apply to base products only.
         *     - `2146`: The flexible discount code is unknown.
         *     - `2147`: A line has more than one flexible discount code.
         *     - `2148`: An order in several currencies cannot be priced.
         *     - `2149`: A switch must add as many licences as it cancels.
         *     - `2150`: No switch path leads from the one offer to the other.
         *     - `2151`: A switch moves more licences than the subscription has.
         *     - `2152`: A switch has more than one line.
         *     - `2153`: The cancelled line of a switch does not point to its new line.
         *     - `2154`: Adobe does not offer this upgrade.
         *     - `2164`: Nothing is left to renew.
         *     - `2166`: The discount code needs a three-year commitment.
         *     - `3115`: The customer or the subscription is unknown.
         *     - `3116`: The renewal quantity is out of range.
         *     - `3117`: The current quantity is out of range.
         *     - `3118`: The ordered quantity is out of range.
         *     - `3119`: An inactive subscription takes no updates.
         *     - `3120`: The update would leave a renewal that Adobe cannot place.
         *     - `3121`: The subscription cannot be renewed by this order, as when it is active or only partly renewed.
         *     - `3122`: The time for renewing has passed.
         *     - `3123`: The offer has expired. Adobe's error page omits this code.
         *     - `3131`: This type of order must wait until an early renewal has finished.
         *     - `3132`: The product does not allow this type of order.
         *     - `3133`: The last term of a three-year commitment cannot be renewed early without a new commitment.
         *     - `4115`: The API key is missing or wrong.
         *     - `4116`: The access token is not valid.
         *     - `4117`: The call has no access token.
         *     - `4118`: Calls are coming too fast.
         *     - `4119`: The correlation id is missing or malformed.
         *     - `4120`: The request id was used before.
         *     - `4121`: The partner has no right to do this to the resource.
         *     - `4122`: Adobe is still working on the same request.
         *     - `5115`: The VIP membership is unknown.
         *     - `5116`: The VIP membership or the transfer is unknown.
         *     - `5117`: The customer cannot be transferred. The details give the reason.
         *     - `5118`: The customer was transferred earlier.
         *     - `5119`: An inactive reseller takes no transfers.
         *     - `5120`: A customer without an administrator cannot be transferred.
         *     - `5121`: Another transfer of the customer is under way.
         *     - `5122`: Outside orders: a price list request is bad, or an update drops a reseller's market segment.
         *     - `5123`: The subscription's discount code is unknown.
         *     - `5124`: The renewal quantity does not fit the discount code.
         *     - `5125`: The request does not fit the discount code.
         *     - `5126`: The current quantity does not fit the discount code.
         *     - `5127`: The discount code cannot be used at this date.
         *     - `5128`: The discount code is not for ordinary customers.
         *     - `5129`: The quantity committed for three years does not fit the discount code.
         *     - `5131`: The ordered quantity does not fit the discount code.
         *     - `5132`: The discount code cannot be used in this term, as when a new commitment repeats a high-growth offer.
         *     - `5133`: The return would leave less than a high-growth offer's minimum.
         *     - `5134`: A high-growth offer must stay on automatic renewal.
         *     - `5135`: The order's discount code is unknown.
         *     - `5136`: The partner gets no recommendations for this country.
         *     - `5137`: The partner gets no recommendations in this language.
         *     - `RETURN_QTY_EXCEEDS_REMAINING`: The return is larger than the line's `remainingQuantity`.
         *     - `RETURN_NOT_SUPPORTED_MOQ_SKU`: A high-growth offer cannot be returned.
         *     - `RETURN_NOT_SUPPORTED_SWITCH_ORDER`: A switch is undone with `REVERT_SWITCH`, not with a return.
         *     - `RETURN_VIOLATES_3YC_MCQ`: The return would leave less than the quantity committed for three years.
         */
        ErrorCode: ("1114" | "1115" | "1116" | "1117" | "1118" | "1119" | "1121" | "1122" | "1123" | "1124" | "1125" | "1126" | "1127" | "1128" | "1129" | "1131" | "1132" | "1133" | "1134" | "1135" | "1139" | "1140" | "1141" | "1142" | "1143" | "1147" | "1153" | "1159" | "1160" | "1161" | "1162" | "1163" | "1164" | "1165" | "1166" | "1167" | "1168" | "1169" | "1170" | "1178" | "2115" | "2116" | "2117" | "2118" | "2119" | "2120" | "2121" | "2122" | "2123" | "2124" | "2125" | "2126" | "2127" | "2128" | "2129" | "2130" | "2131" | "2132" | "2133" | "2134" | "2135" | "2136" | "2137" | "2138" | "2139" | "2140" | "2141" | "2142" | "2144" | "2145" | "2146" | "2147" | "2148" | "2149" | "2150" | "2151" | "2152" | "2153" | "2154" | "2164" | "2166" | "3115" | "3116" | "3117" | "3118" | "3119" | "3120" | "3121" | "3122" | "3123" | "3131" | "3132" | "3133" | "4115" | "4116" | "4117" | "4118" | "4119" | "4120" | "4121" | "4122" | "5115" | "5116" | "5117" | "5118" | "5119" | "5120" | "5121" | "5122" | "5123" | "5124" | "5125" | "5126" | "5127" | "5128" | "5129" | "5131" | "5132" | "5133" | "5134" | "5135" | "5136" | "5137" | "RETURN_QTY_EXCEEDS_REMAINING" | "RETURN_NOT_SUPPORTED_MOQ_SKU" | "RETURN_NOT_SUPPORTED_SWITCH_ORDER" | "RETURN_VIOLATES_3YC_MCQ" | OtherString);
        /**
         * @description One finer point of a failure: a field's path, a line's number, a sentence or a reason code. A reason code can stand
         *     inside other text, as in `Line Item: 3, Reason: NOT_FOUND`, so search for it rather than compare.
         *
         *     | Error | Reason code | Meaning |
         *     | --- | --- | --- |
         *     | 1134 | `INVALID_RESELLER_ID` | The new reseller is unknown, or is the present one. |
         *     | 1134 | `INVALID_CUSTOMER_MARKET_SEGMENT` | The update drops one of the reseller's segments. |
         *     | 2127 | `SWITCH_ORDER_CANCELLATION_NOT_ALLOWED` | The order is a switch, which needs `REVERT_SWITCH`. |
         *     | 2127 | `THREE_YEAR_COMMIT` | Less than the committed quantity would be left. |
         *     | 2127 | `PARTIAL_CANCELLATION_NOT_ALLOWED_FOR_SCP_OR_CONSUMABLE` | The product cannot be returned in part. |
         *     | 2129 | `INELIGIBLE_SWITCH` | A product clashes with another that is ordered or owned. |
         *     | 2129 | `INELIGIBLE_ADD_ON` | An add-on lacks its base product. |
         *     | 2129 | `INELIGIBLE_CONSUMED` | The consumable being returned has been used. |
         *     | 2129 | `INELIGIBLE_MARKET_SEGMENT` | The offer is outside the reseller's or the customer's segment. |
         *     | 2129 | `CUSTOMER_NOT_ELIGIBLE_FOR_PURCHASE` | The offer was bought earlier in this term. |
         *     | 2141 | `INELIGIBLE_COMMITMENT_STATUS` | The three-year commitment is in the wrong state. |
         *     | 2141 | `INELIGIBLE_COMMITMENT_STATUS_OR_PERCENT_SEATS` | The same, or too small a share of seats moves. |
         *     | 2141 | `INELIGIBLE_COMMITMENT_STATUS_OR_COMMIT_QUANTITY` | The same, or too few licences are committed. |
         *     | 2141 | `INELIGIBLE_COMMITMENT_STATUS_OR_NOT_ELIGIBLE` | The same, or another of the discount's terms fails. |
         *     | 2141 | `SEAT_UPGRADE_PERCENTAGE_NOT_MET` | Too small a share of seats is upgraded. |
         *     | 2146 | `NOT_FOUND` | No discount has the code. |
         *     | 5117 | `INVALID_COUNTRY` | The distributor does not serve the customer's country. |
         *     | 5117 | `BAD_MARKET_SEGMENT` | The distributor or the programme does not serve the customer's segment. |
         *     | 5117 | `INACTIVE` | The VIP account must be reactivated first. |
         *     | 5117 | `EXTENDED_TERM_3YC` | The marketplace has no term of that length. |
         *     | 5117 | `OPEN_PURCHASE_AUTH` | A purchase authorisation is open. `expire-open-pas` overrides this. |
         *     | 5117 | `CONTRACT_NOT_ACCEPTED` | No administrator has accepted the VIP contract. |
         *     | 5117 | `T&C_ACCEPTANCE_REQUIRED` | The VIP terms wait for acceptance in the Admin Console. |
         *     | 5117 | `IN_WINDOW_PARTIAL_RENEWAL` | Only some licences were renewed ahead of the anniversary. |
         *     | 5117 | `NOT_A_FULL_RENEWAL_IN_RENEWAL_WINDOW` | The same. Renew the rest, or wait for the anniversary. |
         *     | 5117 | `RETURNABLE_PURCHASE` | An order can still be returned. `ignore-order-return` overrides this. |
         *     | 5117 | `NO_TARGET_SKU` | A product has no counterpart in the marketplace. |
         *     | 5117 | `UNBILLED_ORDER` | Something ordered has not been invoiced. |
         *     | 5117 | `UNPAID_INVOICE` | An invoice is outstanding. |
         *     | 5117 | `LINK_MEMBERSHIP_CHECK` | The customer's linked membership blocks the move. |
         *     | 5117 | `3YC_LINKED_MEMBERSHIP` | The customer has both a linked membership and a three-year commitment. |
         *     | 5117 | `3YC_DISCOUNT_LEVEL_MISMATCH` | The discount level is higher than the committed quantity earns. |
         *     | 5117 | `INVALID_PRICE_LEVEL_LM_MIGRATION` | A linked member's price level is above 04. |
         *     | 5117 | `INVALID_LM_MIGRATION_LEVEL` | A linked member's level is outside 01 to 04 and 06 to 09. |
         *     | 5117 | `LM_OWNER_NOT_MIGRATED` | The owner of the linked membership must move first. |
         *     | 5117 | `OWNER_MEMBER_COUNTRY_MISMATCH` | A linked member and the owner are in different countries. |
         *     | 5117 | `LGA_LM_MARKET_SEGMENT_MISMATCH` | The customer and its linked membership are in different segments. |
         *     | 5117 | `INVALID_LGA_MARKET_SEGMENT` | An agency's linked membership is outside the `GOV` segment. |
         *     | 5117 | `NOT_LGA PARTNER` | The partner is outside the US and Canada. Adobe's page spells this with a space. |
         *     | 5117 | `INSUFFICIENT_LGA_MOQ` | An agency has fewer than 100 licences. |
         *     | 5117 | `LGA_QTY_LEVEL_MISMATCH` | An agency's quantity lies outside the range of its level. |
         *     | 5117 | `NOT_A_WORLDWIDE_PURCHASER` | The customer buys worldwide, and the partner does not sell worldwide. |
         *     | 5117 | `HVD_CUSTOMER` | A high-volume discount blocks the move. Ask Adobe's support. |
         *     | 5117 | `MINIMUM_HVD_QTY_NOT_MET` | The quantity is too low for the high-volume discount. |
         *     | 5117 | `VIP_CUSTOM_MIGRATION_BLOCK` | The contract is not an ordinary indirect VIP one. |
         *     | 5117 | `HAS_UNPROCESSED_ORDERS` | A fault in Adobe's records. Ask Adobe's support. |
         *     | 5117 | `LICENSE_WITHOUT_SALE_AQO_REFERENCED` | A fault in Adobe's records. Ask Adobe's support. |
         *     | 5117 | `SRC_DST_OFFER_IDS_HAS_PA_MISMATCH` | A fault in Adobe's records. Ask Adobe's support. |
         */
        ErrorDetail: string;
        /** @description A failure that the partner API itself reports. */
        PartnerError: {
            /**
             * @description Adobe's own code for a failure. It is a four-digit number as a string, or a name where a return is refused with 422.
             *
             *     Known values:
             *     - `1114`: The distributor is unknown.
             *     - `1115`: The reseller is unknown.
             *     - `1116`: The customer is unknown.
             *     - `1117`: One or more fields hold a bad value. The details name them.
             *     - `1118`: The address or its country is bad. When other fields are bad too, the code is 1117.
             *     - `1119`: The request changes a field that is fixed.
             *     - `1121`: The request holds a field that Adobe does not know.
             *     - `1122`: The request lacks a field that Adobe needs.
             *     - `1123`: The external reference is taken. Adobe has retired this code.
             *     - `1124`: Adobe failed internally.
             *     - `1125`: A pending or blocked account takes no updates.
             *     - `1126`: An inactive reseller takes no new customers.
             *     - `1127`: There is such an account already.
             *     - `1128`: The approval code for a reseller change is wrong.
             *     - `1129`: The approval code for a reseller change has run out.
             *     - `1131`: This reseller change was made earlier.
             *     - `1132`: A filter holds a bad value.
             *     - `1133`: The offset is past the end of the list.
             *     - `1134`: The change is not open to this reseller. The details give the reason.
             *     - `1135`: A minimum quantity for a three-year commitment is out of range. Adobe's error page omits this code.
             *     - `1139`: The partner may not sell globally.
             *     - `1140`: The customer may not buy globally.
             *     - `1141`: A deployment must lie outside the customer's own country.
             *     - `1142`: The customer's market segment has no global sales.
             *     - `1143`: No linked membership matches the search.
             *     - `1147`: A large government agency cannot also have a three-year commitment.
             *     - `1153`: The linked membership and the customer have different distributors.
             *     - `1159`: The partner's contract is not in force.
             *     - `1160`: The partner does not sell to this market segment.
             *     - `1161`: The partner does not sell in this currency or region.
             *     - `1162`: There is no such price list.
             *     - `1163`: A large government agency must be in the `GOV` segment.
             *     - `1164`: The partner may not serve large government agencies.
             *     - `1165`: The customer is not a large government agency.
             *     - `1166`: The linked membership is not one for large government agencies.
             *     - `1167`: Large government agencies exist only in the US and Canada.
             *     - `1168`: A large government agency's sub-segment must be `FEDERAL` or `STATE`.
             *     - `1169`: A large government agency cannot hold this offer.
             *     - `1170`: The quantity does not suit a large government agency.
             *     - `1178`: The partner does not sell in this country.
             *     - `2115`: The customer or the order is unknown.
             *     - `2116`: The status does not suit a cancellation.
             *     - `2117`: It is too late to cancel.
             *     - `2118`: The order was cancelled earlier.
             *     - `2119`: The order has more lines than Adobe allows.
             *     - `2120`: A line's quantity is out of range, or more than is left to return.
             *     - `2121`: Two lines share a number.
             *     - `2122`: A line names an unknown offer.
             *     - `2123`: A line's number is out of range.
             *     - `2124`: The distributor does not sell this programme.
             *     - `2125`: The distributor does not sell in this currency in this region.
             *     - `2126`: The external reference is too long.
             *     - `2127`: The order, or that much of it, cannot be cancelled. The details give the reason.
             *     - `2128`: The offer is not sold in this currency.
             *     - `2129`: The customer may not buy the offer. The details give the reason.
             *     - `2130`: A returned line's offer differs from that of the first order.
             *     - `2131`: A returned line's number is not in the first order.
             *     - `2132`: A returned line's quantity differs from that of the first order.
             *     - `2133`: The line was returned earlier.
             *     - `2134`: The order has expired, so its lines cannot be returned.
             *     - `2135`: The account cannot have this market segment.
             *     - `2136`: There is no renewal to preview, because nothing is set to renew.
             *     - `2137`: The currencies do not agree.
             *     - `2138`: The deployment is unknown.
             *     - `2139`: The contract allows no deployments.
             *     - `2140`: The currency is given both on the order and on a line.
             *     - `2141`: The customer does not meet the flexible discount's terms. The details give the reason.
             *     - `2142`: The flexible discount works once and has been spent.
             *     - `2144`: The flexible discount does not combine with another discount.
             *     - `2145`: Flexible discounts apply to base products only.
             *     - `2146`: The flexible discount code is unknown.
             *     - `2147`: A line has more than one flexible discount code.
             *     - `2148`: An order in several currencies cannot be priced.
             *     - `2149`: A switch must add as many licences as it cancels.
             *     - `2150`: No switch path leads from the one offer to the other.
             *     - `2151`: A switch moves more licences than the subscription has.
             *     - `2152`: A switch has more than one line.
             *     - `2153`: The cancelled line of a switch does not point to its new line.
             *     - `2154`: Adobe does not offer this upgrade.
             *     - `2164`: Nothing is left to renew.
             *     - `2166`: The discount code needs a three-year commitment.
             *     - `3115`: The customer or the subscription is unknown.
             *     - `3116`: The renewal quantity is out of range.
             *     - `3117`: The current quantity is out of range.
             *     - `3118`: The ordered quantity is out of range.
             *     - `3119`: An inactive subscription takes no updates.
             *     - `3120`: The update would leave a renewal that Adobe cannot place.
             *     - `3121`: The subscription cannot be renewed by this order, as when it is active or only partly renewed.
             *     - `3122`: The time for renewing has passed.
             *     - `3123`: The offer has expired. Adobe's error page omits this code.
             *     - `3131`: This type of order must wait until an early renewal has finished.
             *     - `3132`: The product does not allow this type of order.
             *     - `3133`: The last term of a three-year commitment cannot be renewed early without a new commitment.
             *     - `4115`: The API key is missing or wrong.
             *     - `4116`: The access token is not valid.
             *     - `4117`: The call has no access token.
             *     - `4118`: Calls are coming too fast.
             *     - `4119`: The correlation id is missing or malformed.
             *     - `4120`: The request id was used before.
             *     - `4121`: The partner has no right to do this to the resource.
             *     - `4122`: Adobe is still working on the same request.
             *     - `5115`: The VIP membership is unknown.
             *     - `5116`: The VIP membership or the transfer is unknown.
             *     - `5117`: The customer cannot be transferred. The details give the reason.
             *     - `5118`: The customer was transferred earlier.
             *     - `5119`: An inactive reseller takes no transfers.
             *     - `5120`: A customer without an administrator cannot be transferred.
             *     - `5121`: Another transfer of the customer is under way.
             *     - `5122`: Outside orders: a price list request is bad, or an update drops a reseller's market segment.
             *     - `5123`: The subscription's discount code is unknown.
             *     - `5124`: The renewal quantity does not fit the discount code.
             *     - `5125`: The request does not fit the discount code.
             *     - `5126`: The current quantity does not fit the discount code.
             *     - `5127`: The discount code cannot be used at this date.
             *     - `5128`: The discount code is not for ordinary customers.
             *     - `5129`: The quantity committed for three years does not fit the discount code.
             *     - `5131`: The ordered quantity does not fit the discount code.
             *     - `5132`: The discount code cannot be used in this term, as when a new commitment repeats a high-growth offer.
             *     - `5133`: The return would leave less than a high-growth offer's minimum.
             *     - `5134`: A high-growth offer must stay on automatic renewal.
             *     - `5135`: The order's discount code is unknown.
             *     - `5136`: The partner gets no recommendations for this country.
             *     - `5137`: The partner gets no recommendations in this language.
             *     - `RETURN_QTY_EXCEEDS_REMAINING`: The return is larger than the line's `remainingQuantity`.
             *     - `RETURN_NOT_SUPPORTED_MOQ_SKU`: A high-growth offer cannot be returned.
             *     - `RETURN_NOT_SUPPORTED_SWITCH_ORDER`: A switch is undone with `REVERT_SWITCH`, not with a return.
             *     - `RETURN_VIOLATES_3YC_MCQ`: The return would leave less than the quantity committed for three years.
             */
            code: components<OtherString, OtherNumber>["schemas"]["ErrorCode"];
            /** @description The failure in words. */
            message: string;
            /** @description The fields or lines at fault, or finer reasons. It can be empty or absent. */
            additionalDetails?: components<OtherString, OtherNumber>["schemas"]["ErrorDetail"][];
            /** @description The paths of fields with bad values. Adobe's examples put them in `additionalDetails` instead. */
            invalidFields?: string[];
        };
        /** @description The body of a failed call. */
        ErrorResponse: components<OtherString, OtherNumber>["schemas"]["PartnerError"] | {
            /** @description The gateway's own code, which starts with the HTTP status. */
            error_code: string;
            /** @description The failure in words. */
            message: string;
        };
        /** @description The word `pong`, as plain text. */
        Pong: string;
        /** @description The counters of one page of a list. */
        PageCounters: {
            /** @description How many items pass the filters, over all pages. */
            totalCount: number;
            /** @description How many items this page holds. */
            count?: number;
            /** @description How many items come before this page. */
            offset?: number;
            /** @description The page size that Adobe used. */
            limit?: number;
        };
        /**
         * @description Where a reseller's or a customer's account stands.
         *
         *     Known values:
         *     - `1000`: Active.
         *     - `1002`: Pending. Adobe is still checking the account, which takes no updates until then.
         *     - `1004`: Inactive, for a reason that has no code of its own.
         *     - `1010`: Inactive, because the address is not valid.
         *     - `1012`: Inactive, because Adobe blocked the account.
         *     - `1014`: Inactive, because another customer has the same company name and first administrator.
         */
        AccountStatus: ("1000" | "1002" | "1004" | "1010" | "1012" | "1014" | OtherString);
        /** @description The part of a company's profile that a list shows. */
        CompanySummary: {
            /** @description The company's name. */
            companyName: string;
        };
        /** @description A call that reads a related resource. */
        Link: {
            /** @description The path and query, relative to the API's origin. */
            uri: string;
            /** @description The HTTP method to use. */
            method: string;
            /** @description Headers that the call needs beyond the usual ones. */
            headers?: {
                [key: string]: string;
            }[];
        };
        /** @description Links to this resource and, on a page of a list, to the pages around it. */
        Links: {
            /** @description This resource. */
            self?: components<OtherString, OtherNumber>["schemas"]["Link"];
            /** @description The next page. Absent on the last. */
            next?: components<OtherString, OtherNumber>["schemas"]["Link"];
            /** @description The previous page. Absent on the first. */
            prev?: components<OtherString, OtherNumber>["schemas"]["Link"];
        };
        /** @description A reseller as a list shows it. `resellers.get` has the rest. */
        ResellerSummary: {
            /** @description Adobe's id for the reseller. */
            resellerId: string;
            /** @description The distributor that it sells under. */
            distributorId: string;
            /** @description Your own reference. It can be empty. */
            externalReferenceId?: string;
            /**
             * @description Where a reseller's or a customer's account stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still checking the account, which takes no updates until then.
             *     - `1004`: Inactive, for a reason that has no code of its own.
             *     - `1010`: Inactive, because the address is not valid.
             *     - `1012`: Inactive, because Adobe blocked the account.
             *     - `1014`: Inactive, because another customer has the same company name and first administrator.
             */
            status: components<OtherString, OtherNumber>["schemas"]["AccountStatus"];
            companyProfile: components<OtherString, OtherNumber>["schemas"]["CompanySummary"];
            /** @description When the account was made, as a UTC timestamp. */
            creationDate?: string;
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description A page of resellers. */
        ResellerList: components<OtherString, OtherNumber>["schemas"]["PageCounters"] & {
            /** @description The resellers on this page. */
            accounts: components<OtherString, OtherNumber>["schemas"]["ResellerSummary"][];
        };
        /** @description The company's name, in letters and digits of any script, spaces and `_ , . & ' ( ) " / -`. It is fixed once the account exists, so an update must repeat it. */
        CompanyNameInput: string;
        /**
         * @description The language of Adobe's messages to the account.
         * @enum {string}
         */
        LanguageInput: "bg-BG" | "cs-CZ" | "da-DK" | "de-DE" | "en-AE" | "en-GB" | "en-IL" | "en-US" | "en-XM" | "es-ES" | "es-LA" | "es-MX" | "es-NA" | "et-EE" | "fi-FI" | "fr-CA" | "fr-FR" | "fr-MA" | "fr-XM" | "hr-HR" | "hu-HU" | "it-IT" | "ja-JP" | "ko-KR" | "lt-LT" | "lv-LV" | "nb-NO" | "nl-NL" | "pl-PL" | "pt-BR" | "ro-RO" | "ru-RU" | "sk-SK" | "sl-SI" | "sr-RS" | "sr-SP" | "sv-SE" | "tr-TR" | "uk-UA" | "zh-CN" | "zh-HANS" | "zh-HANT" | "zh-TW";
        /**
         * @description The kind of buyer: commercial (`COM`), education (`EDU`) or government (`GOV`).
         * @enum {string}
         */
        MarketSegmentInput: "COM" | "EDU" | "GOV";
        /** @description A country, as an ISO 3166-1 code such as `US`. */
        CountryInput: string;
        /** @description A postal address. Adobe checks that the city, region, country and postal code belong together. */
        AddressInput: {
            /** @description The country, as an ISO 3166-1 code. It cannot change later. Embargoed countries are refused, and some territories go under their parent country, such as Guernsey under `GB`. */
            country: components<OtherString, OtherNumber>["schemas"]["CountryInput"];
            /** @description The state or province, as the part of its ISO 3166-2 code after the hyphen: `OR` for `US-OR`. */
            region: string;
            /** @description The city. */
            city: string;
            /** @description The street and number. */
            addressLine1: string;
            /** @description The suite, floor or the like. */
            addressLine2?: string;
            /** @description The postal code, in the country's own format. */
            postalCode: string;
            /** @description The phone number at the address. */
            phoneNumber?: string;
        };
        /** @description An administrator of an account. For an email address that Adobe knows already, the reply repeats the names that you sent, but Adobe keeps the old ones. */
        ContactInput: {
            /** @description The given name, in letters and digits of any script, spaces and `- _ , . & ' "`. */
            firstName: string;
            /** @description The family name, in the same characters. */
            lastName: string;
            /**
             * Format: email
             * @description The email address.
             */
            email: string;
            /** @description The phone number. */
            phoneNumber?: string;
        };
        /** @description Who and where a new reseller is. */
        ResellerProfileInput: {
            companyName: components<OtherString, OtherNumber>["schemas"]["CompanyNameInput"];
            preferredLanguage: components<OtherString, OtherNumber>["schemas"]["LanguageInput"];
            /** @description The kinds of buyer that it can sell to. The default is `COM` alone. */
            marketSegments?: components<OtherString, OtherNumber>["schemas"]["MarketSegmentInput"][];
            address: components<OtherString, OtherNumber>["schemas"]["AddressInput"];
            /** @description Its administrators. */
            contacts: components<OtherString, OtherNumber>["schemas"]["ContactInput"][];
        };
        /** @description A new reseller. */
        ResellerCreateParams: {
            /** @description Adobe's id for the distributor that it sells under. */
            distributorId: string;
            /** @description Your own reference, which need not be unique. */
            externalReferenceId?: string;
            companyProfile: components<OtherString, OtherNumber>["schemas"]["ResellerProfileInput"];
        };
        /**
         * @description The kind of buyer, which decides the offers and prices that apply.
         *
         *     Known values:
         *     - `COM`: Businesses.
         *     - `EDU`: Schools, universities and non-profit bodies.
         *     - `GOV`: Government.
         */
        MarketSegment: ("COM" | "EDU" | "GOV" | OtherString);
        /** @description A postal address. A part that was not given is empty or absent. */
        Address: {
            /** @description The country, as an ISO 3166-1 code. */
            country: string;
            /** @description The state or province, as the part of its ISO 3166-2 code after the hyphen. */
            region?: string;
            /** @description The city. Adobe may change its case. */
            city?: string;
            /** @description The street and number. */
            addressLine1?: string;
            /** @description The suite, floor or the like. */
            addressLine2?: string;
            /** @description The postal code. */
            postalCode?: string;
            /** @description The phone number at the address. */
            phoneNumber?: string;
        };
        /** @description An administrator of an account. */
        Contact: {
            /** @description The given name. */
            firstName?: string;
            /** @description The family name. */
            lastName?: string;
            /** @description The email address. */
            email: string;
            /** @description The phone number. It can be empty or absent. */
            phoneNumber?: string;
        };
        /** @description Who and where a reseller is. */
        ResellerProfile: {
            /** @description The company's name. */
            companyName: string;
            /** @description The language of Adobe's messages, as a tag such as `en-US`. */
            preferredLanguage?: string;
            /** @description The kinds of buyer that it can sell to. */
            marketSegments?: components<OtherString, OtherNumber>["schemas"]["MarketSegment"][];
            address?: components<OtherString, OtherNumber>["schemas"]["Address"];
            /** @description Its administrators. */
            contacts?: components<OtherString, OtherNumber>["schemas"]["Contact"][];
        };
        /**
         * @description A programme that gives better prices.
         *
         *     Known values:
         *     - `THREE_YEAR_COMMIT`: Locked prices for three terms, in return for a minimum quantity.
         *     - `LARGE_GOVERNMENT_AGENCY`: Prices for agencies in the US and Canada with at least 100 licences.
         */
        BenefitType: ("THREE_YEAR_COMMIT" | "LARGE_GOVERNMENT_AGENCY" | OtherString);
        /** @description A three-year commitment, or a request for one. */
        Commitment: {
            /**
             * @description Where it stands.
             *
             *     Known values:
             *     - `REQUESTED`: It waits for the customer's answer in the Admin Console.
             *     - `ACCEPTED`: The customer agreed, and has 30 days to reach the minimum.
             *     - `DECLINED`: The customer said no.
             *     - `COMMITTED`: The minimum is met, and the prices apply.
             *     - `ACTIVE`: It is in force, as a VIP membership shows it.
             *     - `NONCOMPLIANT`: The minimum was not met, so the prices do not apply.
             *     - `EXPIRED`: It has run out.
             */
            status?: ("REQUESTED" | "ACCEPTED" | "DECLINED" | "COMMITTED" | "ACTIVE" | "NONCOMPLIANT" | "EXPIRED" | OtherString);
            /** @description The first day, as `YYYY-MM-DD`. A request may have none before it is accepted. */
            startDate?: string;
            /** @description The last day, as `YYYY-MM-DD`. A request may have none before it is accepted. */
            endDate?: string;
            /** @description What the customer must keep. */
            minimumQuantities?: {
                /**
                 * @description What is counted.
                 *
                 *     Known values:
                 *     - `LICENSE`: Licences.
                 *     - `CONSUMABLES`: Things that are used up, such as signature transactions.
                 */
                offerType: ("LICENSE" | "CONSUMABLES" | OtherString);
                /** @description The fewest units. */
                quantity: number;
            }[];
        };
        /** @description A programme that gives a customer better prices. */
        Benefit: {
            /**
             * @description A programme that gives better prices.
             *
             *     Known values:
             *     - `THREE_YEAR_COMMIT`: Locked prices for three terms, in return for a minimum quantity.
             *     - `LARGE_GOVERNMENT_AGENCY`: Prices for agencies in the US and Canada with at least 100 licences.
             */
            type: components<OtherString, OtherNumber>["schemas"]["BenefitType"];
            /**
             * @description Where a large government agency stands. A commitment has its own status instead.
             *
             *     Known values:
             *     - `ACTIVE`: The agency's prices apply.
             *     - `PENDING_UPGRADE`: The customer becomes such an agency at its next renewal.
             */
            status?: ("ACTIVE" | "PENDING_UPGRADE" | OtherString);
            /** @description The three-year commitment in force. Null until orders reach the minimum. */
            commitment?: components<OtherString, OtherNumber>["schemas"]["Commitment"] | null;
            /** @description A first or larger commitment that was asked for. Null once it is met. */
            commitmentRequest?: components<OtherString, OtherNumber>["schemas"]["Commitment"] | null;
            /** @description A commitment that was asked for to follow the present one. */
            recommitmentRequest?: components<OtherString, OtherNumber>["schemas"]["Commitment"] | null;
        };
        /** @description A business that sells Adobe's products under a distributor. */
        Reseller: {
            /** @description Adobe's id for the reseller. */
            resellerId: string;
            /** @description The distributor that it sells under. */
            distributorId: string;
            /** @description Your own reference, which need not be unique. It can be empty. */
            externalReferenceId?: string;
            /**
             * @description Where a reseller's or a customer's account stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still checking the account, which takes no updates until then.
             *     - `1004`: Inactive, for a reason that has no code of its own.
             *     - `1010`: Inactive, because the address is not valid.
             *     - `1012`: Inactive, because Adobe blocked the account.
             *     - `1014`: Inactive, because another customer has the same company name and first administrator.
             */
            status: components<OtherString, OtherNumber>["schemas"]["AccountStatus"];
            companyProfile: components<OtherString, OtherNumber>["schemas"]["ResellerProfile"];
            /** @description Whether global sales are turned on for the account. */
            globalSalesEnabled?: boolean;
            /** @description Adobe's labels for the reseller. */
            tags?: string[];
            /** @description The programmes that the account is in. */
            benefits?: components<OtherString, OtherNumber>["schemas"]["Benefit"][];
            /** @description When the account was made, as a UTC timestamp. */
            creationDate?: string;
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description A reseller's whole profile, which replaces the old one. The name, country and region must stay as they are. */
        ResellerProfileUpdateInput: {
            companyName: components<OtherString, OtherNumber>["schemas"]["CompanyNameInput"];
            preferredLanguage: components<OtherString, OtherNumber>["schemas"]["LanguageInput"];
            /** @description All its present segments, and any new ones. */
            marketSegments: components<OtherString, OtherNumber>["schemas"]["MarketSegmentInput"][];
            address: components<OtherString, OtherNumber>["schemas"]["AddressInput"];
            /** @description Its administrators. */
            contacts: components<OtherString, OtherNumber>["schemas"]["ContactInput"][];
        };
        /** @description Changes to a reseller. */
        ResellerUpdateParams: {
            /** @description Your own reference, which need not be unique. */
            externalReferenceId?: string;
            companyProfile: components<OtherString, OtherNumber>["schemas"]["ResellerProfileUpdateInput"];
        };
        /** @description A customer as a list shows it. `customers.get` has the rest. */
        CustomerSummary: {
            /** @description Adobe's id for the customer. */
            customerId: string;
            /** @description The reseller that serves it. */
            resellerId: string;
            /** @description Your own reference. It can be empty. */
            externalReferenceId?: string;
            /**
             * @description Where a reseller's or a customer's account stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still checking the account, which takes no updates until then.
             *     - `1004`: Inactive, for a reason that has no code of its own.
             *     - `1010`: Inactive, because the address is not valid.
             *     - `1012`: Inactive, because Adobe blocked the account.
             *     - `1014`: Inactive, because another customer has the same company name and first administrator.
             */
            status: components<OtherString, OtherNumber>["schemas"]["AccountStatus"];
            companyProfile: components<OtherString, OtherNumber>["schemas"]["CompanySummary"];
            /** @description When the account was made, as a UTC timestamp. */
            creationDate?: string;
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description A page of customers. */
        CustomerList: components<OtherString, OtherNumber>["schemas"]["PageCounters"] & {
            /** @description The customers on this page. */
            accounts: components<OtherString, OtherNumber>["schemas"]["CustomerSummary"][];
        };
        /** @description Who and where a new customer is. */
        CustomerProfileInput: {
            companyName: components<OtherString, OtherNumber>["schemas"]["CompanyNameInput"];
            preferredLanguage: components<OtherString, OtherNumber>["schemas"]["LanguageInput"];
            /** @description The kind of buyer, which the reseller must serve. The default is `COM`. */
            marketSegment?: components<OtherString, OtherNumber>["schemas"]["MarketSegmentInput"];
            /** @description The level of government, which a large government agency must give. */
            marketSubSegments?: ("FEDERAL" | "STATE")[];
            address: components<OtherString, OtherNumber>["schemas"]["AddressInput"];
            /** @description The administrators. Each gets a welcome email. */
            contacts: components<OtherString, OtherNumber>["schemas"]["ContactInput"][];
        };
        /** @description The terms of a three-year commitment, which the customer must then accept in the Admin Console. */
        CommitmentInput: {
            /** @description What the customer will keep. To add a second type later, name the committed one again. */
            minimumQuantities: {
                /**
                 * @description What is counted.
                 * @enum {string}
                 */
                offerType: "LICENSE" | "CONSUMABLES";
                /** @description The fewest units. Discounts start at 10 licences or 1,000 consumables. */
                quantity: number;
            }[];
        };
        /** @description A request for a three-year commitment. Send `commitmentRequest` or `recommitmentRequest`, not both. */
        ThreeYearCommitInput: {
            /**
             * @description The programme.
             * @constant
             */
            type: "THREE_YEAR_COMMIT";
            /** @description A first commitment, or a larger one. It replaces an earlier request, and is refused while a recommitment is asked for. */
            commitmentRequest?: components<OtherString, OtherNumber>["schemas"]["CommitmentInput"];
            /** @description A commitment to follow the present one, which must be `COMMITTED`. */
            recommitmentRequest?: components<OtherString, OtherNumber>["schemas"]["CommitmentInput"];
        };
        /** @description A request for the prices of a large government agency. The customer must be in the US or Canada, in the `GOV` segment, with a sub-segment. An existing customer can ask in the last 30 days of its term, and changes at renewal. */
        LargeGovernmentAgencyInput: {
            /**
             * @description The programme.
             * @constant
             */
            type: "LARGE_GOVERNMENT_AGENCY";
        };
        /** @description A programme to join. A customer cannot be in both. */
        BenefitInput: components<OtherString, OtherNumber>["schemas"]["ThreeYearCommitInput"] | components<OtherString, OtherNumber>["schemas"]["LargeGovernmentAgencyInput"];
        /** @description A new customer. */
        CustomerCreateParams: {
            /** @description The reseller that serves it, which can be active or pending. */
            resellerId: string;
            /** @description Your own reference, which need not be unique. */
            externalReferenceId?: string;
            companyProfile: components<OtherString, OtherNumber>["schemas"]["CustomerProfileInput"];
            /** @description The end of a longer first term, as `YYYY-MM-DD`: over one year and up to three from today, four in education, and 23 months for a large government agency. Without it, the first order starts a term of one year. */
            cotermDate?: string;
            /** @description The programme to join. */
            benefits?: components<OtherString, OtherNumber>["schemas"]["BenefitInput"][];
        };
        /** @description Who and where a customer is. */
        CustomerProfile: {
            /** @description The company's name. */
            companyName: string;
            /** @description The language of Adobe's messages, as a tag such as `en-US`. */
            preferredLanguage?: string;
            /**
             * @description The kind of buyer, which decides the offers and prices that apply.
             *
             *     Known values:
             *     - `COM`: Businesses.
             *     - `EDU`: Schools, universities and non-profit bodies.
             *     - `GOV`: Government.
             */
            marketSegment?: components<OtherString, OtherNumber>["schemas"]["MarketSegment"];
            /** @description The finer kind of an education or government customer. Otherwise empty or absent. */
            marketSubSegments?: ("K_12" | "HIGHER_ED" | "NON_PROFIT" | "FEDERAL" | "STATE" | OtherString)[];
            /** @description Where the company is. A production client allows for customers without one. */
            address?: components<OtherString, OtherNumber>["schemas"]["Address"];
            /** @description The administrators that were set through the API. Those added in the Admin Console do not show. */
            contacts?: components<OtherString, OtherNumber>["schemas"]["Contact"][];
        };
        /** @description The discount level earned for one type of offer. */
        VolumeDiscount: {
            /**
             * @description What the level applies to.
             *
             *     Known values:
             *     - `LICENSE`: Licences.
             *     - `CONSUMABLES`: Things that are used up, such as signature transactions.
             *     - `3YC`: A three-year commitment, in the preview of a VIP membership.
             */
            offerType: ("LICENSE" | "CONSUMABLES" | "3YC" | OtherString);
            /** @description The level, as it stands in part numbers. Licences have `01` to `04`, `06` to `09` for large government agencies, and `12` to `14` under a commitment. Consumables have `T1` to `T7`, and `TB` to `TG` under a commitment. */
            level: string;
            /** @description The high-volume discount brought from VIP, to send on order lines. */
            discountCode?: string;
        };
        /** @description A group of customers that pool their purchases to reach a better discount level. */
        LinkedMembership: {
            /** @description Adobe's id for the group. */
            id: string;
            /** @description The group's name. */
            name?: string;
            /**
             * @description How the members are related.
             *
             *     Known values:
             *     - `STANDARD`: Parts or affiliates of one organisation.
             *     - `CONSORTIUM`: Separate organisations under one managing body.
             */
            type?: ("STANDARD" | "CONSORTIUM" | OtherString);
            /**
             * @description The customer's part in the group. Present only on a customer.
             *
             *     Known values:
             *     - `OWNER`: It founded the group, and admits the others.
             *     - `MEMBER`: It joined the group.
             */
            linkedMembershipType?: ("OWNER" | "MEMBER" | OtherString);
            /**
             * @description The kind of buyer, which decides the offers and prices that apply.
             *
             *     Known values:
             *     - `COM`: Businesses.
             *     - `EDU`: Schools, universities and non-profit bodies.
             *     - `GOV`: Government.
             */
            marketSegment?: components<OtherString, OtherNumber>["schemas"]["MarketSegment"];
            /** @description The members' country, as an ISO 3166-1 code, in a group of large government agencies. */
            country?: string;
            /** @description How many customers are in the group. Present only in a search. */
            membersCount?: number;
            /** @description The programmes that the group is in. */
            benefitTypes?: components<OtherString, OtherNumber>["schemas"]["BenefitType"][];
            /** @description The levels that the group has earned. Present only in a search. */
            discounts?: components<OtherString, OtherNumber>["schemas"]["VolumeDiscount"][];
            /** @description When the group was founded, in UTC but with no zone written. */
            creationDate?: string;
        };
        /** @description An organisation that buys through a reseller. */
        Customer: {
            /** @description Adobe's id for the customer. */
            customerId: string;
            /** @description The reseller that serves it. */
            resellerId: string;
            /** @description Your own reference, which need not be unique. It can be empty. */
            externalReferenceId?: string;
            /**
             * @description Where a reseller's or a customer's account stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still checking the account, which takes no updates until then.
             *     - `1004`: Inactive, for a reason that has no code of its own.
             *     - `1010`: Inactive, because the address is not valid.
             *     - `1012`: Inactive, because Adobe blocked the account.
             *     - `1014`: Inactive, because another customer has the same company name and first administrator.
             */
            status: components<OtherString, OtherNumber>["schemas"]["AccountStatus"];
            companyProfile: components<OtherString, OtherNumber>["schemas"]["CustomerProfile"];
            /** @description Whether it can have deployments, and so buy outside its own country. */
            globalSalesEnabled?: boolean;
            /** @description Adobe's labels for the customer. */
            tags?: ("HVD_MIGRATED_CUSTOMER" | OtherString)[];
            /** @description Its discount level for each type of offer. */
            discounts?: components<OtherString, OtherNumber>["schemas"]["VolumeDiscount"][];
            /** @description The programmes that it is in or has asked to join. */
            benefits?: components<OtherString, OtherNumber>["schemas"]["Benefit"][];
            /** @description The group that it pools its purchases with, if any. */
            linkedMembership?: components<OtherString, OtherNumber>["schemas"]["LinkedMembership"];
            /** @description The anniversary on which its subscriptions renew, as `YYYY-MM-DD`. Empty until the first order or an accepted commitment sets it. */
            cotermDate?: string;
            /** @description When the account was made, as a UTC timestamp. */
            creationDate?: string;
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description A customer's whole profile. The name, country and region must stay as they are. */
        CustomerProfileUpdateInput: {
            companyName: components<OtherString, OtherNumber>["schemas"]["CompanyNameInput"];
            preferredLanguage: components<OtherString, OtherNumber>["schemas"]["LanguageInput"];
            /** @description The kind of buyer. It can change only while the customer has no active subscription, and to one that the reseller serves. */
            marketSegment?: components<OtherString, OtherNumber>["schemas"]["MarketSegmentInput"];
            /** @description The level of government, for a large government agency. The customer sets the education values itself in the Admin Console, so only repeat those. */
            marketSubSegments?: ("FEDERAL" | "STATE" | "K_12" | "HIGHER_ED" | "NON_PROFIT")[];
            address: components<OtherString, OtherNumber>["schemas"]["AddressInput"];
            /** @description The administrators. Each gets the welcome email again. One that is left out keeps its rights until the customer removes it in the Admin Console. */
            contacts: components<OtherString, OtherNumber>["schemas"]["ContactInput"][];
        };
        /** @description A new linked membership, with this customer as its owner. Its members cannot have three-year commitments. */
        LinkedMembershipInput: {
            /**
             * @description `STANDARD` for parts of one organisation, or `CONSORTIUM` for separate ones under a managing body.
             * @enum {string}
             */
            type: "STANDARD" | "CONSORTIUM";
            /** @description The group's name. */
            name: string;
        };
        /** @description Changes to a customer. The profile goes with each update, even where it stays the same. */
        CustomerUpdateParams: {
            /** @description Your own reference, which need not be unique. */
            externalReferenceId?: string;
            companyProfile: components<OtherString, OtherNumber>["schemas"]["CustomerProfileUpdateInput"];
            /** @description Lets the customer have deployments. The partner must be allowed to sell globally. */
            globalSalesEnabled?: boolean;
            /** @description The programme to join, or the commitment to raise or extend. */
            benefits?: components<OtherString, OtherNumber>["schemas"]["BenefitInput"][];
            linkedMembership?: components<OtherString, OtherNumber>["schemas"]["LinkedMembershipInput"];
        };
        /** @description Licences of one product that a customer added in the Admin Console. */
        OpenAcquisition: {
            /** @description Adobe's reference for the addition, which several products can share. */
            referenceId?: string;
            /** @description The product's name, as Adobe's emails give it. */
            productName?: string;
            /** @description The part number to order, at the first discount level. */
            baseOfferId?: string;
            /** @description How many licences were added. */
            quantity: number;
            /** @description When they were added, as a UTC timestamp. */
            creationDate?: string;
            /** @description When the addition lapses, as a UTC timestamp. */
            expiryDate?: string;
        };
        /** @description The licences that a customer added itself and that no order covers yet. */
        OpenAcquisitionList: {
            /** @description Adobe's id for the customer. */
            customerId: string;
            /** @description The reseller that serves it. */
            resellerId?: string;
            /** @description How many licences wait for an order. */
            licenseCount?: number;
            /** @description The licences, by product. */
            unpaidLicenses?: components<OtherString, OtherNumber>["schemas"]["OpenAcquisition"][];
        };
        /** @description The groups that match a search, as a bare array. */
        LinkedMembershipList: components<OtherString, OtherNumber>["schemas"]["LinkedMembership"][];
        /** @description Word that a customer joined a linked membership. */
        EnrollmentResponse: {
            /** @description The outcome in words. */
            message: string;
        };
        /** @description A site abroad, for which a customer can buy that country's offers in its currency. */
        Deployment: {
            /** @description Adobe's id for the deployment. */
            deploymentId: string;
            /**
             * @description Whether it is in use.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1004`: Inactive.
             */
            status: ("1000" | "1004" | OtherString);
            /** @description The site's profile, which is only an address. */
            companyProfile: {
                address: components<OtherString, OtherNumber>["schemas"]["Address"];
            };
            /** @description When it was made, as a UTC timestamp. */
            creationDate?: string;
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description A page of deployments. */
        DeploymentList: components<OtherString, OtherNumber>["schemas"]["PageCounters"] & {
            /** @description The deployments on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Deployment"][];
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description A site's profile, which is only an address. */
        DeploymentProfileInput: {
            /** @description Where the site is. Its country must differ from the customer's, and cannot change later. */
            address: components<OtherString, OtherNumber>["schemas"]["AddressInput"];
        };
        /** @description A new deployment. */
        DeploymentCreateParams: {
            companyProfile: components<OtherString, OtherNumber>["schemas"]["DeploymentProfileInput"];
        };
        /** @description Changes to a deployment's address, its status, or both. */
        DeploymentUpdateParams: {
            /**
             * @description Active (1000) or inactive (1004). A deployment with an active subscription cannot be made inactive.
             * @enum {string}
             */
            status?: "1000" | "1004";
            companyProfile?: components<OtherString, OtherNumber>["schemas"]["DeploymentProfileInput"];
        };
        /** @description A date, which means midnight UTC, or a UTC timestamp that ends in `Z`. No other zone is accepted. */
        DateFilter: string;
        /**
         * @description Where an order or one of its lines stands.
         *
         *     Known values:
         *     - `1000`: Complete.
         *     - `1002`: Open. Adobe is still working on it.
         *     - `1004`: Failed.
         *     - `1008`: Cancelled. A line is cancelled once all of it is returned, and an order once all its lines are.
         *     - `1010`: Failed, because the address is not valid. Adobe lists this for accounts, but a production client expects it here.
         *     - `1020`: Failed, because the distributor is inactive.
         *     - `1022`: Failed, because the reseller is inactive.
         *     - `1024`: Failed, because the customer is inactive.
         *     - `1026`: Failed, because the customer id is not valid.
         *     - `""`: No state, as in a preview. Adobe's examples of a switch that was just placed have none either.
         */
        OrderStatus: ("1000" | "1002" | "1004" | "1008" | "1010" | "1020" | "1022" | "1024" | "1026" | "" | OtherString);
        /** @description A discount code and what came of it. */
        AppliedDiscount: {
            /** @description Adobe's id for the discount. */
            id?: string;
            /** @description The code. */
            code: string;
            /**
             * @description Whether the code applied. A preview can succeed though a code in it fails.
             *
             *     Known values:
             *     - `SUCCESS`: It applied.
             *     - `FAILURE`: The customer does not meet its terms.
             */
            result?: ("SUCCESS" | "FAILURE" | OtherString);
        };
        /** @description What a line costs the partner before tax, in major units with decimals. A cancelled line's figures can be negative. Present only with `fetch-price`. */
        LineItemPricing: {
            /** @description One unit for a full term, after volume discounts and before flexible ones. */
            partnerPrice?: number;
            /** @description One unit for a full term, after all discounts. */
            discountedPartnerPrice?: number;
            /** @description One unit for the days invoiced, after all discounts. */
            netPartnerPrice?: number;
            /** @description Another name for `netPartnerPrice`. */
            proratedPartnerPrice?: number;
            /** @description The whole line for the days invoiced. This is what the partner owes Adobe. */
            lineItemPartnerPrice?: number;
            /** @description Another name for `lineItemPartnerPrice`. */
            lineItemPrice?: number;
        };
        /** @description One offer in an order. */
        OrderLineItem: {
            /** @description Your number for the line, unique within the order. */
            extLineItemNumber: number;
            /** @description The offer's part number. In a preview it is at the discount level that is due, whichever was sent. */
            offerId: string;
            /** @description How many units were ordered. */
            quantity: number;
            /** @description How many units of a purchase or a renewal are left to return, after earlier returns and switches. */
            remainingQuantity?: number;
            /** @description The subscription that the line feeds. It can be empty until the line completes. */
            subscriptionId?: string;
            /**
             * @description Where the line stands. In a renewal preview, 1000 means that it will renew, and 1004 that its product has expired.
             *
             *     Known values:
             *     - `1000`: Complete.
             *     - `1002`: Open. Adobe is still working on it.
             *     - `1004`: Failed.
             *     - `1008`: Cancelled. A line is cancelled once all of it is returned, and an order once all its lines are.
             *     - `1010`: Failed, because the address is not valid. Adobe lists this for accounts, but a production client expects it here.
             *     - `1020`: Failed, because the distributor is inactive.
             *     - `1022`: Failed, because the reseller is inactive.
             *     - `1024`: Failed, because the customer is inactive.
             *     - `1026`: Failed, because the customer id is not valid.
             *     - `""`: No state, as in a preview. Adobe's examples of a switch that was just placed have none either.
             */
            status?: components<OtherString, OtherNumber>["schemas"]["OrderStatus"];
            /** @description The line's currency, as an ISO 4217 code. */
            currencyCode?: string;
            /** @description The deployment that gets the licences, for a customer who buys in several countries. */
            deploymentId?: string;
            /** @description The high-volume discount that applies, for a customer who came from VIP with one. */
            discountCode?: string;
            /** @description The flexible discount codes that were sent for the line. */
            flexDiscountCodes?: string[];
            /** @description The flexible discounts that were tried on the line. */
            flexDiscounts?: components<OtherString, OtherNumber>["schemas"]["AppliedDiscount"][];
            /** @description The promotions that were tried on the line. */
            promotions?: components<OtherString, OtherNumber>["schemas"]["AppliedDiscount"][];
            /** @description How many days the line is invoiced for. Present only with `fetch-price`. */
            proratedDays?: number;
            /** @description What a line costs the partner before tax, in major units with decimals. A cancelled line's figures can be negative. Present only with `fetch-price`. */
            pricing?: components<OtherString, OtherNumber>["schemas"]["LineItemPricing"];
        };
        /** @description The licences that a switch, or its undoing, takes from a subscription. */
        CancellingItem: {
            /** @description Your number for the cancelled line. A preview can lack it. */
            extLineItemNumber?: number;
            /** @description The number of the line that the licences move to. */
            referenceLineItemNumber?: number;
            /** @description The subscription that loses the licences. */
            subscriptionId: string;
            /** @description The part number of its product. */
            offerId?: string;
            /** @description How many licences it loses. */
            quantity: number;
            /**
             * @description Where an order or one of its lines stands.
             *
             *     Known values:
             *     - `1000`: Complete.
             *     - `1002`: Open. Adobe is still working on it.
             *     - `1004`: Failed.
             *     - `1008`: Cancelled. A line is cancelled once all of it is returned, and an order once all its lines are.
             *     - `1010`: Failed, because the address is not valid. Adobe lists this for accounts, but a production client expects it here.
             *     - `1020`: Failed, because the distributor is inactive.
             *     - `1022`: Failed, because the reseller is inactive.
             *     - `1024`: Failed, because the customer is inactive.
             *     - `1026`: Failed, because the customer id is not valid.
             *     - `""`: No state, as in a preview. Adobe's examples of a switch that was just placed have none either.
             */
            status?: components<OtherString, OtherNumber>["schemas"]["OrderStatus"];
            /** @description The line's currency, as an ISO 4217 code. */
            currencyCode?: string;
            /** @description The high-volume discount that applied to the licences. */
            discountCode?: string;
            /** @description How many days are credited. Present only with `fetch-price`. */
            proratedDays?: number;
            /** @description What a line costs the partner before tax, in major units with decimals. A cancelled line's figures can be negative. Present only with `fetch-price`. */
            pricing?: components<OtherString, OtherNumber>["schemas"]["LineItemPricing"];
        };
        /** @description An order's total in one currency. */
        PricingSummary: {
            /** @description The sum of the lines' prices before tax, in major units with decimals. For a switch, it is net of the credit for the cancelled line. */
            totalLineItemPartnerPrice?: number;
            /** @description Another name for `totalLineItemPartnerPrice`. */
            totalLineItemPrice?: number;
            /** @description The currency, as an ISO 4217 code. */
            currencyCode?: string;
        };
        /**
         * @description A high-growth offer, which lowers the price of Acrobat Pro in return for a minimum quantity.
         *
         *     Known values:
         *     - `MOQ_100`: At least 100 licences.
         *     - `MOQ_250`: At least 250 licences.
         *     - `MOQ_500`: At least 500 licences.
         */
        RenewalCode: ("MOQ_100" | "MOQ_250" | "MOQ_500" | OtherString);
        /** @description An offer that the customer could renew into. */
        EligibleOffer: {
            /** @description The offer's part number. */
            offerId: string;
            /** @description The code that chooses the offer in `subscriptions.update` or `subscriptions.create`. */
            renewalCode?: components<OtherString, OtherNumber>["schemas"]["RenewalCode"];
            /** @description What the customer must do to get it. */
            eligibilityCriteria?: {
                /** @description The fewest licences to renew, and to commit to for three years. */
                minQuantity?: number;
                /** @description Further conditions. */
                additionalCriteria?: ("THREE_YEAR_COMMIT" | OtherString)[];
                /** @description The deployment that the offer is for. */
                deploymentId?: string;
            };
            /** @description The offer's discount code. */
            discountCode?: string;
            /** @description The quantity that goes with `discountCode`. */
            quantity?: number;
            /**
             * @description Who can use `discountCode`.
             *
             *     Known values:
             *     - `ALL`: Any customer.
             */
            eligibleCustomer?: ("ALL" | OtherString);
        };
        /** @description One suggested product. */
        ProductRecommendation: {
            /** @description Its place within its category, where 0 is the best. */
            rank: number;
            /** @description The product. */
            product: {
                /** @description Its part number at the first discount level. */
                baseOfferId: string;
            };
            /** @description What led to the suggestion. */
            source?: {
                /**
                 * @description The kind of thing that led to it.
                 *
                 *     Known values:
                 *     - `OFFER`: Offers that the customer has or is about to buy.
                 */
                sourceType?: ("OFFER" | OtherString);
                /** @description The part numbers of those offers. */
                offerIds?: string[];
            };
        };
        /** @description A purchase that the customer told Adobe's sales staff it means to make. */
        SalesOpportunity: {
            /** @description When it was noted, as a UTC timestamp. */
            createdAt?: string;
            /** @description When it lapses, as a UTC timestamp. */
            expiresAt?: string;
            /**
             * @description Whether it still stands.
             *
             *     Known values:
             *     - `OPEN`: It waits for an order.
             *     - `EXPIRED`: No order came in time.
             */
            status?: ("OPEN" | "EXPIRED" | OtherString);
            /** @description What the customer wants. */
            items?: {
                /** @description The offer's part number. */
                offerId?: string;
                /** @description How many units. */
                quantity?: number;
            }[];
        };
        /** @description One prediction of what a customer will do. */
        PropensityPrediction: {
            /**
             * @description The products that it is about.
             *
             *     Known values:
             *     - `creativeCloud`: Creative Cloud.
             *     - `documentCloud`: Document Cloud.
             *     - `allOfferings`: All products together.
             */
            category?: ("creativeCloud" | "documentCloud" | "allOfferings" | OtherString);
            /**
             * @description How strong the signs are.
             *
             *     Known values: `HIGH`, `MEDIUM`, `LOW`.
             */
            probability?: ("HIGH" | "MEDIUM" | "LOW" | OtherString);
            /** @description The day of the last scoring, as a timestamp at midnight UTC. */
            refreshDate?: string;
            /** @description Up to seven signs behind the rating, the weightiest first. */
            reasons?: {
                /** @description The sign's name. */
                reasonCode?: string;
                /** @description The sign in words. */
                description?: string;
                /** @description The customer's reading, as text even where it is a number. */
                value?: string;
            }[];
            /** @description Figures that only some predictions have. Often empty. */
            additionalDetails?: {
                /** @description How many licences the customer is expected to add. */
                predictedAddonSize?: number;
            };
        };
        /** @description A prediction for each product family. An empty list or an empty object means no data, not a low rating. */
        PropensityForecast: components<OtherString, OtherNumber>["schemas"]["PropensityPrediction"][] | components<OtherString, OtherNumber>["schemas"]["PropensityPrediction"];
        /** @description What a customer might buy next. */
        Recommendations: {
            /** @description Products that Adobe's engine suggests. They change often, so do not store them. */
            productRecommendations?: {
                /** @description Higher tiers of products that the customer has. */
                upsells?: components<OtherString, OtherNumber>["schemas"]["ProductRecommendation"][];
                /** @description Other products that go well with them. */
                crossSells?: components<OtherString, OtherNumber>["schemas"]["ProductRecommendation"][];
                /** @description Extras that work only with a base product. */
                addOns?: components<OtherString, OtherNumber>["schemas"]["ProductRecommendation"][];
            };
            /** @description Purchases that the customer has discussed with Adobe's sales staff. Present only when there are some. */
            overlayRecommendations?: {
                /** @description Interest in new products. */
                new?: components<OtherString, OtherNumber>["schemas"]["SalesOpportunity"][];
                /** @description Interest in renewing. */
                renew?: components<OtherString, OtherNumber>["schemas"]["SalesOpportunity"][];
            };
            /** @description Adobe's forecasts for the customer. Present only with `includePropensity`. */
            propensity?: {
                /** @description How likely the customer is not to renew. */
                churn?: components<OtherString, OtherNumber>["schemas"]["PropensityForecast"];
                /** @description How likely the customer is to add licences. */
                seatExpansion?: components<OtherString, OtherNumber>["schemas"]["PropensityForecast"];
            };
            /** @description Why there are no recommendations, where they were asked for beside an order or a list. */
            errorDetails?: components<OtherString, OtherNumber>["schemas"]["PartnerError"];
        };
        /** @description An order, or a preview of one. */
        Order: {
            /** @description Adobe's id for the order. Empty in a preview. */
            orderId: string;
            /** @description The customer that the order is for. */
            customerId: string;
            /** @description Your own reference, which need not be unique. It can be empty, or longer than the documented 35 characters. */
            externalReferenceId?: string;
            /** @description The order that this one returns, reverts or renews. Otherwise empty. */
            referenceOrderId?: string;
            /** @description A second spelling of `referenceOrderId` that Adobe's examples show. Read `referenceOrderId`. */
            referencedOrderId?: string;
            /**
             * @description What the order does.
             *
             *     Known values:
             *     - `NEW`: Buys licences or consumables.
             *     - `RETURN`: Gives back all or part of an earlier order.
             *     - `TRANSFER`: Brings subscriptions over from another programme.
             *     - `RENEWAL`: Renews subscriptions for the next term.
             *     - `SWITCH`: Moves licences to another product during the term.
             *     - `REVERT_SWITCH`: Undoes a switch.
             *     - `PREVIEW`: Tries a new order without placing it.
             *     - `PREVIEW_RENEWAL`: Tries a renewal without placing it.
             *     - `PREVIEW_SWITCH`: Tries a switch without placing it.
             *     - `PREVIEW_REVERT_SWITCH`: Tries the undoing of a switch without placing it.
             */
            orderType: ("NEW" | "RETURN" | "TRANSFER" | "RENEWAL" | "SWITCH" | "REVERT_SWITCH" | "PREVIEW" | "PREVIEW_RENEWAL" | "PREVIEW_SWITCH" | "PREVIEW_REVERT_SWITCH" | OtherString);
            /**
             * @description Where an order or one of its lines stands.
             *
             *     Known values:
             *     - `1000`: Complete.
             *     - `1002`: Open. Adobe is still working on it.
             *     - `1004`: Failed.
             *     - `1008`: Cancelled. A line is cancelled once all of it is returned, and an order once all its lines are.
             *     - `1010`: Failed, because the address is not valid. Adobe lists this for accounts, but a production client expects it here.
             *     - `1020`: Failed, because the distributor is inactive.
             *     - `1022`: Failed, because the reseller is inactive.
             *     - `1024`: Failed, because the customer is inactive.
             *     - `1026`: Failed, because the customer id is not valid.
             *     - `""`: No state, as in a preview. Adobe's examples of a switch that was just placed have none either.
             */
            status: components<OtherString, OtherNumber>["schemas"]["OrderStatus"];
            /**
             * @description Who placed the order. Real orders often lack this field.
             *
             *     Known values:
             *     - `API`: A partner, through this API.
             *     - `System`: Adobe itself, as with an automatic renewal.
             */
            source?: ("API" | "System" | OtherString);
            /** @description The order's currency, as an ISO 4217 code. An order for a deployment may have it on its lines alone. */
            currencyCode?: string;
            /** @description When the order was placed, as a UTC timestamp. */
            creationDate?: string;
            /** @description When the order last changed. */
            lastModifiedDate?: string;
            /** @description What was ordered. */
            lineItems: components<OtherString, OtherNumber>["schemas"]["OrderLineItem"][];
            /** @description What a switch, or its undoing, takes away. */
            cancellingItems?: components<OtherString, OtherNumber>["schemas"]["CancellingItem"][];
            /** @description The order's totals. Present only with `fetch-price`. */
            pricingSummary?: components<OtherString, OtherNumber>["schemas"]["PricingSummary"][];
            /** @description The high-growth offers open to a customer with Acrobat. Present only in a renewal preview. */
            eligibleOffers?: components<OtherString, OtherNumber>["schemas"]["EligibleOffer"][];
            /** @description What else the customer might buy. Present only with `fetch-recommendations`. */
            recommendations?: components<OtherString, OtherNumber>["schemas"]["Recommendations"];
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description A page of orders. */
        OrderList: components<OtherString, OtherNumber>["schemas"]["PageCounters"] & {
            /** @description The orders on this page, newest first. */
            items: components<OtherString, OtherNumber>["schemas"]["Order"][];
            /** @description What else the customer might buy. Present only with `fetch-recommendations`. */
            recommendations?: components<OtherString, OtherNumber>["schemas"]["Recommendations"];
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description Your own reference, such as a purchase order number, which Adobe's monthly reconciliation file repeats. It need not be unique. Keep to the documented 35 characters: longer ones have been accepted, but risk error 2126. */
        OrderReferenceInput: string;
        /** @description The currency of all lines, as an ISO 4217 code. Adobe now prefers it on each line, and a line with a deployment needs it there. */
        OrderCurrencyInput: string;
        /** @description Your number for the line, unique within the order. */
        LineNumberInput: number;
        /** @description How many units. A Teams product allows 10,000 at most. */
        QuantityInput: number;
        /** @description A currency, as an ISO 4217 code. The distributor must be set up for it, and the offer sold in it. */
        CurrencyInput: string;
        /** @description The high-volume discount of a customer who came from VIP at level 17 to 22, such as `HVD_L20_POST`. A preview answers with the right code, whatever was sent. */
        DiscountCodeInput: string | null;
        /** @description The code of a flexible discount, from `flexDiscounts.list` or from Adobe's sales staff. Adobe takes only one. */
        FlexDiscountCodesInput: string[];
        /** @description One offer to buy. */
        OrderLineInput: {
            extLineItemNumber: components<OtherString, OtherNumber>["schemas"]["LineNumberInput"];
            /** @description The offer's part number. A preview takes any discount level, and answers with the one that is due. */
            offerId: string;
            quantity: components<OtherString, OtherNumber>["schemas"]["QuantityInput"];
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["CurrencyInput"];
            /** @description The deployment that gets the licences, for a purchase outside the customer's country. */
            deploymentId?: string;
            discountCode?: components<OtherString, OtherNumber>["schemas"]["DiscountCodeInput"];
            flexDiscountCodes?: components<OtherString, OtherNumber>["schemas"]["FlexDiscountCodesInput"];
        };
        /** @description A purchase for the current term. Units of a product that the customer has go to its present subscription. */
        OrderNewParams: {
            /**
             * @description Places the purchase.
             * @constant
             */
            orderType: "NEW";
            externalReferenceId?: components<OtherString, OtherNumber>["schemas"]["OrderReferenceInput"];
            /**
             * @description A purchase refers to no other order, so leave this out or empty.
             * @constant
             */
            referenceOrderId?: "";
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["OrderCurrencyInput"];
            /** @description What to buy. */
            lineItems: components<OtherString, OtherNumber>["schemas"]["OrderLineInput"][];
        };
        /** @description A trial of a purchase. It fails as the purchase would, and otherwise answers with the part numbers at the customer's best discount level. */
        OrderPreviewParams: {
            /**
             * @description Tries the purchase without placing it.
             * @constant
             */
            orderType: "PREVIEW";
            externalReferenceId?: components<OtherString, OtherNumber>["schemas"]["OrderReferenceInput"];
            /**
             * @description A purchase refers to no other order, so leave this out or empty.
             * @constant
             */
            referenceOrderId?: "";
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["OrderCurrencyInput"];
            /** @description What to buy. */
            lineItems: components<OtherString, OtherNumber>["schemas"]["OrderLineInput"][];
        };
        /** @description One line to give back, whole or in part. */
        ReturnLineInput: {
            /** @description The line's number in the order being returned. */
            extLineItemNumber: components<OtherString, OtherNumber>["schemas"]["LineNumberInput"];
            /** @description The line's part number in the order being returned. */
            offerId: string;
            /** @description How many units to give back, up to the line's `remainingQuantity`. */
            quantity: components<OtherString, OtherNumber>["schemas"]["QuantityInput"];
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["CurrencyInput"];
            /** @description The deployment that the line was bought for. */
            deploymentId?: string;
            discountCode?: components<OtherString, OtherNumber>["schemas"]["DiscountCodeInput"];
            /** @description The line's subscription, as Adobe gave it. It can be left out. */
            subscriptionId?: string;
            /** @description The line's status, as Adobe gave it. It can be left out. */
            status?: string;
            /** @description How many units could still be returned, as Adobe gave it. It can be left out. */
            remainingQuantity?: number | null;
            /** @description The line's list of discount codes, as Adobe gave it. It can be left out. */
            flexDiscountCodes?: unknown;
            /** @description The line's list of discounts, as Adobe gave it. It can be left out. */
            flexDiscounts?: unknown;
            /** @description The line's list of promotions, as Adobe gave it. It can be left out. */
            promotions?: unknown;
            /** @description The number of days that the line was charged for, as Adobe gave it. It can be left out. */
            proratedDays?: unknown;
            /** @description The line's pricing, as Adobe gave it. It can be left out. */
            pricing?: unknown;
        };
        /** @description A return of a purchase or a renewal within 14 days, credited at the price that was paid. Packs, high-growth offers and consumables cannot be returned in part. */
        OrderReturnParams: {
            /**
             * @description Places the return.
             * @constant
             */
            orderType: "RETURN";
            /** @description The `NEW` or `RENEWAL` order to give back. */
            referenceOrderId: string;
            externalReferenceId?: components<OtherString, OtherNumber>["schemas"]["OrderReferenceInput"];
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["OrderCurrencyInput"];
            /** @description The lines to give back. */
            lineItems: components<OtherString, OtherNumber>["schemas"]["ReturnLineInput"][];
        };
        /** @description One offer to renew. */
        RenewalLineInput: {
            extLineItemNumber: components<OtherString, OtherNumber>["schemas"]["LineNumberInput"];
            /** @description The offer's part number. */
            offerId: string;
            /** @description How many units to renew. A late renewal cannot exceed the last term's quantity. */
            quantity: components<OtherString, OtherNumber>["schemas"]["QuantityInput"];
            /** @description The subscription to renew. Leave it out only to add a new product in an early renewal. */
            subscriptionId?: string;
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["CurrencyInput"];
            /** @description The deployment that gets the licences, for a renewal outside the customer's country. */
            deploymentId?: string;
            discountCode?: components<OtherString, OtherNumber>["schemas"]["DiscountCodeInput"];
            flexDiscountCodes?: components<OtherString, OtherNumber>["schemas"]["FlexDiscountCodesInput"];
        };
        /** @description A renewal by hand. An early one, in the 30 days before the anniversary, is invoiced at once and can add products and seats. A late one, usually up to 14 days after it, can add neither. */
        OrderRenewalParams: {
            /**
             * @description Places the renewal.
             * @constant
             */
            orderType: "RENEWAL";
            externalReferenceId?: components<OtherString, OtherNumber>["schemas"]["OrderReferenceInput"];
            /**
             * @description A renewal refers to no other order, so leave this out or empty.
             * @constant
             */
            referenceOrderId?: "";
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["OrderCurrencyInput"];
            /** @description What to renew. */
            lineItems: components<OtherString, OtherNumber>["schemas"]["RenewalLineInput"][];
        };
        /** @description One offer to try a renewal of. Unlike a line of the renewal itself, it needs no quantity. */
        RenewalPreviewLineInput: {
            extLineItemNumber: components<OtherString, OtherNumber>["schemas"]["LineNumberInput"];
            /** @description The offer's part number. */
            offerId: string;
            quantity?: components<OtherString, OtherNumber>["schemas"]["QuantityInput"];
            /** @description The subscription to renew. Leave it out only to add a new product in an early renewal. */
            subscriptionId?: string;
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["CurrencyInput"];
            /** @description The deployment that gets the licences, for a renewal outside the customer's country. */
            deploymentId?: string;
            discountCode?: components<OtherString, OtherNumber>["schemas"]["DiscountCodeInput"];
            flexDiscountCodes?: components<OtherString, OtherNumber>["schemas"]["FlexDiscountCodesInput"];
        };
        /** @description A trial of a renewal, which also tells the high-growth offers that the customer could take. */
        OrderPreviewRenewalParams: {
            /**
             * @description Tries the renewal without placing it.
             * @constant
             */
            orderType: "PREVIEW_RENEWAL";
            externalReferenceId?: components<OtherString, OtherNumber>["schemas"]["OrderReferenceInput"];
            /** @description An earlier order. It can be left out. */
            referenceOrderId?: string;
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["OrderCurrencyInput"];
            /** @description What to renew by hand. Without lines, the preview shows the coming automatic renewal. */
            lineItems?: components<OtherString, OtherNumber>["schemas"]["RenewalPreviewLineInput"][];
        };
        /** @description The offer that licences move to. */
        SwitchLineInput: {
            /** @description The line's number. Adobe asks for 1. */
            extLineItemNumber: components<OtherString, OtherNumber>["schemas"]["LineNumberInput"];
            /** @description The part number of the product to move to. */
            offerId: string;
            /** @description How many licences move. It must equal the cancelled quantity. */
            quantity: components<OtherString, OtherNumber>["schemas"]["QuantityInput"];
            /** @description The subscription to add them to, if the customer has the product already. */
            subscriptionId?: string;
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["CurrencyInput"];
            /** @description The deployment that holds the licences. A switch cannot move them to another. */
            deploymentId?: string;
            discountCode?: components<OtherString, OtherNumber>["schemas"]["DiscountCodeInput"];
            flexDiscountCodes?: components<OtherString, OtherNumber>["schemas"]["FlexDiscountCodesInput"];
        };
        /** @description The subscription that licences move from. */
        CancellingItemInput: {
            /** @description The cancelled line's number. Adobe asks for 1. */
            extLineItemNumber: components<OtherString, OtherNumber>["schemas"]["LineNumberInput"];
            /** @description The `extLineItemNumber` of the line that the licences move to. */
            referenceLineItemNumber: components<OtherString, OtherNumber>["schemas"]["LineNumberInput"];
            /** @description The subscription, which must be active. */
            subscriptionId: string;
            /** @description How many licences move, up to the subscription's `currentQuantity`. */
            quantity: components<OtherString, OtherNumber>["schemas"]["QuantityInput"];
            discountCode?: components<OtherString, OtherNumber>["schemas"]["DiscountCodeInput"];
        };
        /** @description An upgrade during the term, along a path from `switchPaths.list`. The partner pays the difference for the days left. A subscription takes one switch at a time. */
        OrderSwitchParams: {
            /**
             * @description Places the switch.
             * @constant
             */
            orderType: "SWITCH";
            externalReferenceId?: components<OtherString, OtherNumber>["schemas"]["OrderReferenceInput"];
            currencyCode: components<OtherString, OtherNumber>["schemas"]["CurrencyInput"];
            /** @description The one offer to move to. */
            lineItems: components<OtherString, OtherNumber>["schemas"]["SwitchLineInput"][];
            /** @description The one subscription to move from. */
            cancellingItems: components<OtherString, OtherNumber>["schemas"]["CancellingItemInput"][];
        };
        /** @description A trial of an upgrade during the term. */
        OrderPreviewSwitchParams: {
            /**
             * @description Tries the switch without placing it.
             * @constant
             */
            orderType: "PREVIEW_SWITCH";
            externalReferenceId?: components<OtherString, OtherNumber>["schemas"]["OrderReferenceInput"];
            currencyCode: components<OtherString, OtherNumber>["schemas"]["CurrencyInput"];
            /** @description The one offer to move to. */
            lineItems: components<OtherString, OtherNumber>["schemas"]["SwitchLineInput"][];
            /** @description The one subscription to move from. */
            cancellingItems: components<OtherString, OtherNumber>["schemas"]["CancellingItemInput"][];
        };
        /** @description The undoing of a whole switch, once and within 14 days. The refund uses today's prices. */
        OrderRevertSwitchParams: {
            /**
             * @description Undoes the switch.
             * @constant
             */
            orderType: "REVERT_SWITCH";
            /** @description The `SWITCH` order to undo. */
            referenceOrderId: string;
            externalReferenceId?: components<OtherString, OtherNumber>["schemas"]["OrderReferenceInput"];
            currencyCode: components<OtherString, OtherNumber>["schemas"]["CurrencyInput"];
            /** @description The offer that the customer had before, with the switch's full quantity. */
            lineItems: components<OtherString, OtherNumber>["schemas"]["SwitchLineInput"][];
            /** @description The subscription that the switch moved the licences to. */
            cancellingItems: components<OtherString, OtherNumber>["schemas"]["CancellingItemInput"][];
        };
        /** @description A trial of the undoing of a switch. */
        OrderPreviewRevertSwitchParams: {
            /**
             * @description Tries the undoing without placing it.
             * @constant
             */
            orderType: "PREVIEW_REVERT_SWITCH";
            /** @description The `SWITCH` order to undo. */
            referenceOrderId: string;
            externalReferenceId?: components<OtherString, OtherNumber>["schemas"]["OrderReferenceInput"];
            currencyCode: components<OtherString, OtherNumber>["schemas"]["CurrencyInput"];
            /** @description The offer that the customer had before, with the switch's full quantity. */
            lineItems: components<OtherString, OtherNumber>["schemas"]["SwitchLineInput"][];
            /** @description The subscription that the switch moved the licences to. */
            cancellingItems: components<OtherString, OtherNumber>["schemas"]["CancellingItemInput"][];
        };
        /** @description An order or a preview. `orderType` decides which other fields it needs. */
        OrderCreateParams: components<OtherString, OtherNumber>["schemas"]["OrderNewParams"] | components<OtherString, OtherNumber>["schemas"]["OrderPreviewParams"] | components<OtherString, OtherNumber>["schemas"]["OrderReturnParams"] | components<OtherString, OtherNumber>["schemas"]["OrderRenewalParams"] | components<OtherString, OtherNumber>["schemas"]["OrderPreviewRenewalParams"] | components<OtherString, OtherNumber>["schemas"]["OrderSwitchParams"] | components<OtherString, OtherNumber>["schemas"]["OrderPreviewSwitchParams"] | components<OtherString, OtherNumber>["schemas"]["OrderRevertSwitchParams"] | components<OtherString, OtherNumber>["schemas"]["OrderPreviewRevertSwitchParams"];
        /** @description The one field of an order that can change. */
        OrderUpdateParams: {
            externalReferenceId: components<OtherString, OtherNumber>["schemas"]["OrderReferenceInput"];
        };
        /**
         * @description Where a subscription stands.
         *
         *     Known values:
         *     - `1000`: Active.
         *     - `1002`: Pending. Adobe is still setting it up.
         *     - `1004`: Inactive, as when it was not renewed.
         *     - `1009`: Scheduled. It starts with the customer's next renewal.
         */
        SubscriptionStatus: ("1000" | "1002" | "1004" | "1009" | OtherString);
        /** @description What Adobe will do with a subscription on its renewal date. */
        AutoRenewal: {
            /** @description Whether it renews. If not, it turns inactive. */
            enabled: boolean;
            /** @description How many units will renew. It follows the current quantity until a number is set. */
            renewalQuantity?: number;
            /** @description The high-growth offer that it will renew into, if any. */
            renewalCode?: components<OtherString, OtherNumber>["schemas"]["RenewalCode"];
            /** @description The flexible discounts chosen for the renewal. */
            flexDiscountCodes?: string[];
        };
        /** @description All of a customer's units of one product, in its own country or in one deployment. */
        Subscription: {
            /** @description Adobe's id for the subscription. */
            subscriptionId: string;
            /** @description The product's part number at the first discount level, whichever level the customer pays. The reply to an update can lack it. */
            offerId?: string;
            /**
             * @description Where a subscription stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still setting it up.
             *     - `1004`: Inactive, as when it was not renewed.
             *     - `1009`: Scheduled. It starts with the customer's next renewal.
             */
            status: components<OtherString, OtherNumber>["schemas"]["SubscriptionStatus"];
            /** @description How many units the customer has. It lags behind an open order, and is 0 for a scheduled subscription. */
            currentQuantity: number;
            /** @description How many licences are assigned, or consumables spent. It can exceed `currentQuantity`. */
            usedQuantity?: number;
            /** @description How many units were renewed early for the next term. */
            renewedQuantity?: number;
            autoRenewal: components<OtherString, OtherNumber>["schemas"]["AutoRenewal"];
            /** @description The day it renews or ends, as `YYYY-MM-DD`. This is the customer's anniversary, except for Stock credit packs, which run a year from their order. An early renewal does not move it. */
            renewalDate?: string;
            /** @description What the partner can do with it now. */
            allowedActions?: ("MANUAL_RENEWAL" | OtherString)[];
            /** @description The currency that it is invoiced in, as an ISO 4217 code. */
            currencyCode?: string;
            /** @description The deployment that holds it. Absent or empty in the customer's own country. */
            deploymentId?: string;
            /** @description Empty wherever Adobe shows it. Read `deploymentId`. */
            deployToId?: string;
            /** @description When it was made, as a UTC timestamp. */
            creationDate?: string;
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description All of a customer's subscriptions. */
        SubscriptionList: {
            /** @description How many there are. */
            totalCount: number;
            /** @description The subscriptions, inactive ones included. */
            items: components<OtherString, OtherNumber>["schemas"]["Subscription"][];
            /** @description What else the customer might buy. Present only with `fetch-recommendations`. */
            recommendations?: components<OtherString, OtherNumber>["schemas"]["Recommendations"];
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /**
         * @description The high-growth offer to renew into, named for its minimum quantity. It needs a three-year commitment, and a renewal preview tells which are open to the customer.
         * @enum {string}
         */
        RenewalCodeInput: "MOQ_100" | "MOQ_250" | "MOQ_500";
        /** @description A product to add at the next renewal. */
        SubscriptionCreateParams: {
            /** @description The part number of a licence that the customer does not have. Consumables are refused. */
            offerId: string;
            /** @description What the renewal will order. */
            autoRenewal: {
                /**
                 * @description A scheduled subscription always renews.
                 * @constant
                 */
                enabled?: true;
                renewalQuantity: components<OtherString, OtherNumber>["schemas"]["QuantityInput"];
                renewalCode?: components<OtherString, OtherNumber>["schemas"]["RenewalCodeInput"];
                /** @description A flexible discount for the renewal. Only a renewal preview tells whether it applies. */
                flexDiscountCodes?: components<OtherString, OtherNumber>["schemas"]["FlexDiscountCodesInput"];
            };
            /** @description The currency, as an ISO 4217 code. A customer with global sales must give it. */
            currencyCode?: components<OtherString, OtherNumber>["schemas"]["CurrencyInput"];
            /** @description The deployment that gets the licences, outside the customer's own country. */
            deploymentId?: string;
        };
        /** @description Changes to how a subscription renews. */
        AutoRenewalInput: {
            /** @description Whether it renews. It must be on for a discount code, and cannot be turned off for a high-growth offer. */
            enabled?: boolean;
            /** @description How many units to renew, which can be more or fewer than now. Once set, later orders and returns leave it alone. A Teams product allows 10,000 at most. */
            renewalQuantity?: number;
            renewalCode?: components<OtherString, OtherNumber>["schemas"]["RenewalCodeInput"];
            /** @description A flexible discount for the renewal, in place of any that would carry over. Only a renewal preview tells whether it applies. */
            flexDiscountCodes?: components<OtherString, OtherNumber>["schemas"]["FlexDiscountCodesInput"];
        };
        /** @description Changes to a subscription. Send `{}` to do nothing but a reset from the query. */
        SubscriptionUpdateParams: {
            autoRenewal?: components<OtherString, OtherNumber>["schemas"]["AutoRenewalInput"];
        };
        /** @description The upgrades open to one product. Paths run one way. */
        SwitchPath: {
            /** @description The product to move from, as its part number at the first discount level. */
            sourceBaseOfferId: string;
            /**
             * @description How the targets are given.
             *
             *     Known values:
             *     - `PRODUCT_LIST`: As a list of products.
             */
            targetType?: ("PRODUCT_LIST" | OtherString);
            /** @description The products to move to. */
            targetList: {
                /** @description The product's part number at the first discount level. */
                targetBaseOfferId: string;
                /** @description Its place when the choices are shown, lowest first. */
                sequence?: number;
                /**
                 * @description How many of the licences can move.
                 *
                 *     Known values:
                 *     - `PARTIAL_ALLOWED`: Some or all.
                 *     - `FULL_ONLY`: All or none.
                 */
                switchType?: ("PARTIAL_ALLOWED" | "FULL_ONLY" | OtherString);
            }[];
        };
        /** @description A page of switch paths. */
        SwitchPathList: components<OtherString, OtherNumber>["schemas"]["PageCounters"] & {
            /** @description The paths on this page. */
            productUpgrades: components<OtherString, OtherNumber>["schemas"]["SwitchPath"][];
        };
        /** @description A change of reseller, or a trial of one. */
        TransferCreateParams: {
            /**
             * @description The kind of transfer.
             * @constant
             */
            type: "RESELLER_CHANGE";
            /**
             * @description `PREVIEW` shows what would move, and `COMMIT` moves it.
             * @enum {string}
             */
            action: "PREVIEW" | "COMMIT";
            /** @description The code that the customer's administrator made in the Admin Console. It lasts seven days. */
            approvalCode: string;
            /** @description The new reseller. */
            resellerId: string;
            /**
             * Format: email
             * @description The email address of the customer's administrator who asked for the change.
             */
            requestedBy: string;
        };
        /** @description One subscription in a transfer. */
        TransferLineItem: {
            /** @description Adobe's number for the line. */
            lineItemNumber?: number;
            /** @description The offer's part number. */
            offerId: string;
            /** @description How many units move. */
            quantity: number;
            /** @description The subscription in the marketplace. Empty while a transfer from VIP is pending. */
            subscriptionId?: string;
            /** @description When the subscription renews, as a date or as a timestamp with an offset. */
            renewalDate?: string;
            /** @description The currency that it is invoiced in, as an ISO 4217 code. */
            currencyCode?: string;
            /** @description The deployment that holds it. Absent or empty in the customer's own country. */
            deploymentId?: string;
        };
        /** @description The move of a customer to another reseller, or from VIP into the marketplace. */
        Transfer: {
            /** @description Adobe's id for the transfer. Empty in a preview. */
            transferId: string;
            /**
             * @description Where the transfer stands.
             *
             *     Known values:
             *     - `1000`: Complete.
             *     - `1002`: Pending. A preview has this too.
             *     - `1004`: Failed.
             */
            status: ("1000" | "1002" | "1004" | OtherString);
            /** @description The customer that moves. In a transfer from VIP it is empty until Adobe has made the account. */
            customerId?: string;
            /** @description The reseller that takes the customer on. */
            resellerId?: string;
            /** @description The VIP membership that the customer comes from. Absent in a reseller change. */
            membershipId?: string;
            /** @description The customer's consent to a reseller change, as a preview shows it. */
            approval?: {
                /** @description The approval code. */
                code?: string;
                /** @description When the code runs out, as a UTC timestamp. */
                expiry?: string;
            };
            /** @description How many subscriptions move. */
            totalCount?: number;
            /** @description The subscriptions that move. Where it is absent, read `items`. */
            lineItems?: components<OtherString, OtherNumber>["schemas"]["TransferLineItem"][];
            /** @description The subscriptions that move, as the example of `transfers.get` names them. */
            items?: components<OtherString, OtherNumber>["schemas"]["TransferLineItem"][];
            /** @description The programmes that the customer brings along. */
            benefits?: components<OtherString, OtherNumber>["schemas"]["Benefit"][];
            /** @description The discount levels that the customer brings along. */
            discounts?: components<OtherString, OtherNumber>["schemas"]["VolumeDiscount"][];
            /** @description When the transfer was asked for, as a UTC timestamp. */
            creationDate?: string;
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description One VIP subscription, as it would be in the marketplace. */
        MembershipOffer: {
            /** @description The marketplace's part number for the product. */
            offerId: string;
            /** @description How many units the customer has. */
            quantity: number;
            /** @description The currency, as an ISO 4217 code. */
            currencyCode?: string;
            /** @description The day it renews, as `YYYY-MM-DD`. One in the past was not renewed, and arrives inactive. */
            renewalDate?: string;
            /** @description The deployment that holds it, for a customer who buys in several countries. */
            deploymentId?: string;
        };
        /** @description What a VIP customer would bring to the marketplace. */
        MembershipOfferList: {
            /** @description How many subscriptions would move. */
            totalCount: number;
            /** @description The subscriptions. */
            items: components<OtherString, OtherNumber>["schemas"]["MembershipOffer"][];
            /** @description The programmes that the customer is in. */
            benefits?: components<OtherString, OtherNumber>["schemas"]["Benefit"][];
            /** @description The discount levels that it would get. */
            discounts?: components<OtherString, OtherNumber>["schemas"]["VolumeDiscount"][];
        };
        /** @description Where a VIP customer goes. */
        MembershipCreateTransferParams: {
            /** @description The reseller that takes the customer on. It must serve the customer's country and segment. */
            resellerId: string;
        };
        /** @description One effect of a flexible discount on a unit's price. */
        FlexDiscountOutcome: {
            /**
             * @description How to read the values.
             *
             *     Known values:
             *     - `PERCENTAGE_DISCOUNT`: The price falls by this many per cent.
             *     - `FIXED_DISCOUNT`: The price falls by this amount.
             *     - `FIXED_PRICE`: The price becomes this amount.
             */
            type: ("PERCENTAGE_DISCOUNT" | "FIXED_DISCOUNT" | "FIXED_PRICE" | OtherString);
            /** @description The percentage, or the amount for each country and currency. */
            discountValues?: {
                /** @description A percentage, or an amount in major units with decimals. */
                value: number;
                /** @description The country of an amount, as an ISO 3166-1 code. */
                country?: string;
                /** @description The currency of an amount, as an ISO 4217 code. */
                currency?: string;
            }[];
        };
        /** @description A promotion that an order line or a renewal claims with a code. A closed one, which Adobe's staff hand out, shows only its code, expiry, products and outcomes. */
        FlexDiscount: {
            /** @description Adobe's id for the discount. */
            id?: string;
            /** @description The code to send. It can come back in later years, but one active discount has it at a time. */
            code: string;
            /**
             * @description Who it is for.
             *
             *     Known values:
             *     - `STANDARD`: Any customer that meets its terms.
             *     - `INTRO`: A customer that has never had the product.
             */
            category?: ("STANDARD" | "INTRO" | OtherString);
            /** @description The discount's name. */
            name?: string;
            /** @description The discount and its terms, in words. */
            description?: string;
            /**
             * @description Where it stands.
             *
             *     Known values:
             *     - `ACTIVE`: It runs now or will start later. Check `startDate` before you offer it.
             *     - `REUSABLE`: It has ended, but customers that used it can go on until `discountLockEndDate`.
             *     - `EXPIRED`: It has ended.
             */
            status?: ("ACTIVE" | "REUSABLE" | "EXPIRED" | OtherString);
            /** @description When it starts, as a UTC timestamp. */
            startDate?: string;
            /** @description When it ends, as a UTC timestamp, which can lack its seconds. */
            endDate?: string;
            /** @description Until when a customer that used it can use it again, as a UTC timestamp. Only a reusable discount has this. */
            discountLockEndDate?: string;
            /** @description When a closed discount's code runs out, as a UTC timestamp. */
            codeExpiryDate?: string;
            /** @description What it applies to. Absent where it applies to all products. */
            qualification?: {
                /** @description The products' part numbers at the first discount level. Empty means all. */
                baseOfferIds?: string[];
            };
            /** @description What it does to the price. */
            outcomes?: components<OtherString, OtherNumber>["schemas"]["FlexDiscountOutcome"][];
        };
        /** @description A page of flexible discounts. */
        FlexDiscountList: components<OtherString, OtherNumber>["schemas"]["PageCounters"] & {
            /** @description The discounts on this page. */
            flexDiscounts: components<OtherString, OtherNumber>["schemas"]["FlexDiscount"][];
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description The price list to read, and what to show of it. */
        PriceListParams: {
            /**
             * @description Adobe's sales region, which the partner's contract must cover.
             * @enum {string}
             */
            region: "AP" | "EE" | "JP" | "LA" | "MX" | "NA" | "PA" | "WE";
            marketSegment: components<OtherString, OtherNumber>["schemas"]["MarketSegmentInput"];
            /**
             * @description The currency, which the partner's contract must cover.
             * @enum {string}
             */
            currency: "AUD" | "EUR" | "GBP" | "JPY" | "USD";
            /** @description The list's month, as `YYYYMM`. */
            priceListMonth: string;
            /**
             * @description Ordinary prices (`STANDARD`), those locked by three-year commitments (`3YC`), or those for large government agencies (`STD-LGA`).
             * @enum {string}
             */
            priceListType?: "STANDARD" | "3YC" | "STD-LGA";
            /** @description Conditions that an offer must all meet. A null or empty one is ignored. */
            filters?: {
                /** @description Only this part number. */
                offerId?: string | null;
                /** @description Only this family, spelt exactly and in the same case. */
                productFamily?: string | null;
                /** @description Only offers that went on sale after this date. */
                firstOrderDate?: string | null;
                /** @description Only offers still on sale on this date or later. */
                lastOrderDate?: string | null;
                /** @description Only offers with this high-volume discount. */
                discountCode?: string | null;
            };
            /** @description The fields to show beyond the part number, family, order dates, partner price and discount code. */
            includeOfferAttributes?: ("acdDescription" | "acdEffectiveDate" | "acdIndicator" | "additionalDetail" | "bridge" | "discountCode" | "duration" | "estimatedShipDate" | "estimatedStreetPrice" | "firstOrderDate" | "gtinCode" | "language" | "lastOrderDate" | "levelDetails" | "metric" | "offerId" | "operatingSystem" | "partNumber" | "partnerPrice" | "pool" | "productFamily" | "productType" | "productTypeDetail" | "publicAnnounceDate" | "rmaRequestDeadline" | "upcEanCode" | "users" | "version")[];
        };
        /** @description One offer in a price list. A field shows only if it is a default one or was asked for, and if the offer has a value for it. A three-year list repeats an offer for each period with its own price. */
        Price: {
            /** @description The part number to order. */
            offerId: string;
            /** @description The product that the offer belongs to. */
            productFamily?: string;
            /** @description What the partner pays for one unit, in major units, as a decimal string. */
            partnerPrice?: string;
            /** @description Adobe's estimate of the retail price, in major units, as a decimal string. */
            estimatedStreetPrice?: string | null;
            /** @description The high-volume discount that both prices include. */
            discountCode?: string | null;
            /** @description The first day of sale, as a timestamp. In a three-year list, the first day of accepting a commitment at this price. */
            firstOrderDate?: string;
            /** @description The last day of sale, as a timestamp. In a three-year list, the last day of accepting a commitment at this price. */
            lastOrderDate?: string;
            /** @description The kind of subscription or consumable, in words. */
            productType?: string | null;
            /** @description Whether the offer has a term and whether its price is prorated, in words. */
            productTypeDetail?: string | null;
            /** @description Notes such as a pack's size. They start with any education sub-segment, and end with any minimum quantity. */
            additionalDetail?: string | null;
            /** @description The platforms that the product runs on, in words. */
            operatingSystem?: string | null;
            /** @description The language edition, in words. */
            language?: string | null;
            /** @description The product's version, for which Adobe lists only `ALL`. */
            version?: string | null;
            /** @description What one unit covers, such as a user, a server or a transaction. */
            users?: string | null;
            /** @description The unit of measure, such as the number of credits. */
            metric?: string | null;
            /** @description A column of the price list that Adobe does not explain. */
            bridge?: string | null;
            /** @description The offer's part number. */
            partNumber?: string | null;
            /** @description The UPC or EAN barcode. */
            upcEanCode?: string | null;
            /** @description The 13-digit trade item number. */
            gtinCode?: string | null;
            /**
             * @description How the offer differs from the list before.
             *
             *     Known values:
             *     - `Add`: It is new.
             *     - `Change`: It was changed.
             *     - `Delete`: It was withdrawn.
             */
            acdIndicator?: ("Add" | "Change" | "Delete" | OtherString | null);
            /** @description When that difference takes effect, in UTC. */
            acdEffectiveDate?: string | null;
            /** @description That difference in words. */
            acdDescription?: string | null;
            /** @description The discount level and its range of quantities, in words. */
            levelDetails?: string | null;
            /** @description When Adobe expects to deliver the product first, in UTC. */
            estimatedShipDate?: string | null;
            /** @description When the offer is made public, in UTC. */
            publicAnnounceDate?: string | null;
            /** @description The last day to ask for a return, in UTC. In a three-year list, the last day to order. */
            rmaRequestDeadline?: string | null;
            /** @description Adobe's grouping of the offer, such as a pricing version. */
            pool?: string | null;
            /** @description The length of the term, in words. */
            duration?: string | null;
        };
        /** @description A page of a price list. */
        PriceList: components<OtherString, OtherNumber>["schemas"]["PageCounters"] & {
            /** @description The list's month, as `YYYYMM`. */
            priceListMonth?: string;
            /**
             * @description Adobe's sales region.
             *
             *     Known values: `AP`, `EE`, `JP`, `LA`, `MX`, `NA`, `PA`, `WE`.
             */
            region?: ("AP" | "EE" | "JP" | "LA" | "MX" | "NA" | "PA" | "WE" | OtherString);
            /**
             * @description The kind of buyer, which decides the offers and prices that apply.
             *
             *     Known values:
             *     - `COM`: Businesses.
             *     - `EDU`: Schools, universities and non-profit bodies.
             *     - `GOV`: Government.
             */
            marketSegment?: components<OtherString, OtherNumber>["schemas"]["MarketSegment"];
            /** @description The currency of all prices, as an ISO 4217 code. */
            currency?: string;
            /**
             * @description Which prices these are.
             *
             *     Known values:
             *     - `STANDARD`: Ordinary prices.
             *     - `3YC`: Prices locked by three-year commitments, past ones included.
             *     - `STD-LGA`: Prices for large government agencies.
             */
            priceListType?: ("STANDARD" | "3YC" | "STD-LGA" | OtherString);
            /** @description Another name for `priceListType`. */
            discountType?: string;
            /** @description The offers on this page. */
            offers: components<OtherString, OtherNumber>["schemas"]["Price"][];
        };
        /** @description The customer and the moment to recommend for. */
        RecommendationGetParams: {
            /** @description Adobe's id for the customer. */
            customerId: string;
            /**
             * @description What to go by: all that Adobe knows of the customer (`GENERIC`), a cart (`ORDER_PREVIEW`), or the coming renewal (`RENEWAL_ORDER_PREVIEW`).
             * @default GENERIC
             * @enum {string}
             */
            recommendationContext?: "GENERIC" | "ORDER_PREVIEW" | "RENEWAL_ORDER_PREVIEW" | "ORDERS_VIEW";
            /** @description What is in the cart. */
            offers?: {
                /** @description The offer's part number. */
                offerId?: string;
                /** @description How many units. */
                quantity?: number;
            }[];
            /** @description The country to recommend offers for. The default is the customer's. */
            country?: components<OtherString, OtherNumber>["schemas"]["CountryInput"];
            /**
             * @description The language edition to recommend: `EN` for western Europe, and `MULT` elsewhere.
             * @enum {string}
             */
            language?: "MULT" | "EN";
            /** @description The forecasts to add to the reply. */
            includePropensity?: ("churn" | "seatExpansion")[];
        };
        /** @description Something that waits for the partner. */
        Notification: {
            /**
             * @description What waits.
             *
             *     Known values:
             *     - `LICENSES_PENDING_PARTNER_ORDER`: A customer added licences in the last seven days, and no order covers them.
             */
            notificationType: ("LICENSES_PENDING_PARTNER_ORDER" | OtherString);
            /** @description The customer that it is about. */
            customerId?: string;
            /** @description The reseller that serves the customer. */
            resellerId?: string;
            /** @description Where to read the details, which is the call of `customers.listOpenAcquisitions`. */
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description A page of notifications. */
        NotificationList: components<OtherString, OtherNumber>["schemas"]["PageCounters"] & {
            /** @description The notifications on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Notification"][];
            links?: components<OtherString, OtherNumber>["schemas"]["Links"];
        };
        /** @description The counters of one page of a list. */
        ApiPageCounters: {
            /** @description How many items pass the filters, over all pages. */
            totalCount: number;
            /** @description How many items this page holds. */
            count: number;
            /** @description How many items come before this page. */
            offset: number;
            /** @description The page size that Adobe used. */
            limit: number;
        };
        /** @description A call that reads a related resource. */
        ApiLink: {
            /** @description The path and query, relative to the API's origin. */
            uri: string;
            /** @description The HTTP method to use. */
            method: string;
            /** @description Headers that the call needs beyond the usual ones. */
            headers: {
                [key: string]: string;
            }[];
        };
        /** @description Links to this resource and, on a page of a list, to the pages around it. */
        ApiLinks: {
            /** @description This resource. */
            self: components<OtherString, OtherNumber>["schemas"]["ApiLink"];
            /** @description The next page. Absent on the last. */
            next?: components<OtherString, OtherNumber>["schemas"]["ApiLink"];
            /** @description The previous page. Absent on the first. */
            prev?: components<OtherString, OtherNumber>["schemas"]["ApiLink"];
        };
        /** @description A reseller as a list shows it. `resellers.get` has the rest. */
        ApiResellerSummary: {
            /** @description Adobe's id for the reseller. */
            resellerId: string;
            /** @description The distributor that it sells under. */
            distributorId: string;
            /** @description Your own reference. It can be empty. */
            externalReferenceId?: string;
            /**
             * @description Where a reseller's or a customer's account stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still checking the account, which takes no updates until then.
             *     - `1004`: Inactive, for a reason that has no code of its own.
             *     - `1010`: Inactive, because the address is not valid.
             *     - `1012`: Inactive, because Adobe blocked the account.
             *     - `1014`: Inactive, because another customer has the same company name and first administrator.
             */
            status: components<OtherString, OtherNumber>["schemas"]["AccountStatus"];
            companyProfile: components<OtherString, OtherNumber>["schemas"]["CompanySummary"];
            /** @description When the account was made, as a UTC timestamp. */
            creationDate?: string;
            links?: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description A page of resellers. */
        ApiResellerList: components<OtherString, OtherNumber>["schemas"]["ApiPageCounters"] & {
            /** @description The resellers on this page. */
            accounts: components<OtherString, OtherNumber>["schemas"]["ApiResellerSummary"][];
        };
        /** @description A postal address. A part that was not given is empty or absent. */
        ApiAddress: {
            /** @description The country, as an ISO 3166-1 code. */
            country: string;
            /** @description The state or province, as the part of its ISO 3166-2 code after the hyphen. */
            region?: string;
            /** @description The city. Adobe may change its case. */
            city: string;
            /** @description The street and number. */
            addressLine1: string;
            /** @description The suite, floor or the like. */
            addressLine2?: string;
            /** @description The postal code. */
            postalCode?: string;
            /** @description The phone number at the address. */
            phoneNumber?: string;
        };
        /** @description An administrator of an account. */
        ApiContact: {
            /** @description The given name. */
            firstName: string;
            /** @description The family name. */
            lastName: string;
            /** @description The email address. */
            email: string;
            /** @description The phone number. It can be empty or absent. */
            phoneNumber?: string;
        };
        /** @description Who and where a reseller is. */
        ApiResellerProfile: {
            /** @description The company's name. */
            companyName: string;
            /** @description The language of Adobe's messages, as a tag such as `en-US`. */
            preferredLanguage: string;
            /** @description The kinds of buyer that it can sell to. */
            marketSegments: components<OtherString, OtherNumber>["schemas"]["MarketSegment"][];
            address: components<OtherString, OtherNumber>["schemas"]["ApiAddress"];
            /** @description Its administrators. */
            contacts: components<OtherString, OtherNumber>["schemas"]["ApiContact"][];
        };
        /** @description A business that sells Adobe's products under a distributor. */
        ApiReseller: {
            /** @description Adobe's id for the reseller. */
            resellerId: string;
            /** @description The distributor that it sells under. */
            distributorId: string;
            /** @description Your own reference, which need not be unique. It can be empty. */
            externalReferenceId: string;
            /**
             * @description Where a reseller's or a customer's account stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still checking the account, which takes no updates until then.
             *     - `1004`: Inactive, for a reason that has no code of its own.
             *     - `1010`: Inactive, because the address is not valid.
             *     - `1012`: Inactive, because Adobe blocked the account.
             *     - `1014`: Inactive, because another customer has the same company name and first administrator.
             */
            status: components<OtherString, OtherNumber>["schemas"]["AccountStatus"];
            companyProfile: components<OtherString, OtherNumber>["schemas"]["ApiResellerProfile"];
            /** @description Whether global sales are turned on for the account. */
            globalSalesEnabled?: boolean;
            /** @description Adobe's labels for the reseller. */
            tags?: string[];
            /** @description The programmes that the account is in. */
            benefits?: components<OtherString, OtherNumber>["schemas"]["Benefit"][];
            /** @description When the account was made, as a UTC timestamp. */
            creationDate: string;
            links: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description A customer as a list shows it. `customers.get` has the rest. */
        ApiCustomerSummary: {
            /** @description Adobe's id for the customer. */
            customerId: string;
            /** @description The reseller that serves it. */
            resellerId: string;
            /** @description Your own reference. It can be empty. */
            externalReferenceId?: string;
            /**
             * @description Where a reseller's or a customer's account stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still checking the account, which takes no updates until then.
             *     - `1004`: Inactive, for a reason that has no code of its own.
             *     - `1010`: Inactive, because the address is not valid.
             *     - `1012`: Inactive, because Adobe blocked the account.
             *     - `1014`: Inactive, because another customer has the same company name and first administrator.
             */
            status: components<OtherString, OtherNumber>["schemas"]["AccountStatus"];
            companyProfile: components<OtherString, OtherNumber>["schemas"]["CompanySummary"];
            /** @description When the account was made, as a UTC timestamp. */
            creationDate: string;
            links: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description A page of customers. */
        ApiCustomerList: components<OtherString, OtherNumber>["schemas"]["ApiPageCounters"] & {
            /** @description The customers on this page. */
            accounts: components<OtherString, OtherNumber>["schemas"]["ApiCustomerSummary"][];
        };
        /** @description Who and where a customer is. */
        ApiCustomerProfile: {
            /** @description The company's name. */
            companyName: string;
            /** @description The language of Adobe's messages, as a tag such as `en-US`. */
            preferredLanguage: string;
            /**
             * @description The kind of buyer, which decides the offers and prices that apply.
             *
             *     Known values:
             *     - `COM`: Businesses.
             *     - `EDU`: Schools, universities and non-profit bodies.
             *     - `GOV`: Government.
             */
            marketSegment: components<OtherString, OtherNumber>["schemas"]["MarketSegment"];
            /** @description The finer kind of an education or government customer. Otherwise empty or absent. */
            marketSubSegments?: ("K_12" | "HIGHER_ED" | "NON_PROFIT" | "FEDERAL" | "STATE" | OtherString)[];
            /** @description Where the company is. A production client allows for customers without one. */
            address?: components<OtherString, OtherNumber>["schemas"]["ApiAddress"];
            /** @description The administrators that were set through the API. Those added in the Admin Console do not show. */
            contacts: components<OtherString, OtherNumber>["schemas"]["ApiContact"][];
        };
        /** @description A group of customers that pool their purchases to reach a better discount level. */
        ApiLinkedMembership: {
            /** @description Adobe's id for the group. */
            id: string;
            /** @description The group's name. */
            name: string;
            /**
             * @description How the members are related.
             *
             *     Known values:
             *     - `STANDARD`: Parts or affiliates of one organisation.
             *     - `CONSORTIUM`: Separate organisations under one managing body.
             */
            type: ("STANDARD" | "CONSORTIUM" | OtherString);
            /**
             * @description The customer's part in the group. Present only on a customer.
             *
             *     Known values:
             *     - `OWNER`: It founded the group, and admits the others.
             *     - `MEMBER`: It joined the group.
             */
            linkedMembershipType?: ("OWNER" | "MEMBER" | OtherString);
            /**
             * @description The kind of buyer, which decides the offers and prices that apply.
             *
             *     Known values:
             *     - `COM`: Businesses.
             *     - `EDU`: Schools, universities and non-profit bodies.
             *     - `GOV`: Government.
             */
            marketSegment?: components<OtherString, OtherNumber>["schemas"]["MarketSegment"];
            /** @description The members' country, as an ISO 3166-1 code, in a group of large government agencies. */
            country?: string;
            /** @description How many customers are in the group. Present only in a search. */
            membersCount?: number;
            /** @description The programmes that the group is in. */
            benefitTypes?: components<OtherString, OtherNumber>["schemas"]["BenefitType"][];
            /** @description The levels that the group has earned. Present only in a search. */
            discounts?: components<OtherString, OtherNumber>["schemas"]["VolumeDiscount"][];
            /** @description When the group was founded, in UTC but with no zone written. */
            creationDate?: string;
        };
        /** @description An organisation that buys through a reseller. */
        ApiCustomer: {
            /** @description Adobe's id for the customer. */
            customerId: string;
            /** @description The reseller that serves it. */
            resellerId: string;
            /** @description Your own reference, which need not be unique. It can be empty. */
            externalReferenceId: string;
            /**
             * @description Where a reseller's or a customer's account stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still checking the account, which takes no updates until then.
             *     - `1004`: Inactive, for a reason that has no code of its own.
             *     - `1010`: Inactive, because the address is not valid.
             *     - `1012`: Inactive, because Adobe blocked the account.
             *     - `1014`: Inactive, because another customer has the same company name and first administrator.
             */
            status: components<OtherString, OtherNumber>["schemas"]["AccountStatus"];
            companyProfile: components<OtherString, OtherNumber>["schemas"]["ApiCustomerProfile"];
            /** @description Whether it can have deployments, and so buy outside its own country. */
            globalSalesEnabled: boolean;
            /** @description Adobe's labels for the customer. */
            tags?: ("HVD_MIGRATED_CUSTOMER" | OtherString)[];
            /** @description Its discount level for each type of offer. */
            discounts: components<OtherString, OtherNumber>["schemas"]["VolumeDiscount"][];
            /** @description The programmes that it is in or has asked to join. */
            benefits?: components<OtherString, OtherNumber>["schemas"]["Benefit"][];
            /** @description The group that it pools its purchases with, if any. */
            linkedMembership?: components<OtherString, OtherNumber>["schemas"]["ApiLinkedMembership"];
            /** @description The anniversary on which its subscriptions renew, as `YYYY-MM-DD`. Empty until the first order or an accepted commitment sets it. */
            cotermDate: string;
            /** @description When the account was made, as a UTC timestamp. */
            creationDate: string;
            links: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description The groups that match a search, as a bare array. */
        ApiLinkedMembershipList: components<OtherString, OtherNumber>["schemas"]["ApiLinkedMembership"][];
        /** @description A site abroad, for which a customer can buy that country's offers in its currency. */
        ApiDeployment: {
            /** @description Adobe's id for the deployment. */
            deploymentId: string;
            /**
             * @description Whether it is in use.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1004`: Inactive.
             */
            status: ("1000" | "1004" | OtherString);
            /** @description The site's profile, which is only an address. */
            companyProfile: {
                address: components<OtherString, OtherNumber>["schemas"]["ApiAddress"];
            };
            /** @description When it was made, as a UTC timestamp. */
            creationDate: string;
            links: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description A page of deployments. */
        ApiDeploymentList: components<OtherString, OtherNumber>["schemas"]["ApiPageCounters"] & {
            /** @description The deployments on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiDeployment"][];
            links?: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description A discount code and what came of it. */
        ApiAppliedDiscount: {
            /** @description Adobe's id for the discount. */
            id?: string;
            /** @description The code. */
            code: string;
            /**
             * @description Whether the code applied. A preview can succeed though a code in it fails.
             *
             *     Known values:
             *     - `SUCCESS`: It applied.
             *     - `FAILURE`: The customer does not meet its terms.
             */
            result: ("SUCCESS" | "FAILURE" | OtherString);
        };
        /** @description What a line costs the partner before tax, in major units with decimals. A cancelled line's figures can be negative. Present only with `fetch-price`. */
        ApiLineItemPricing: {
            /** @description One unit for a full term, after volume discounts and before flexible ones. */
            partnerPrice: number;
            /** @description One unit for a full term, after all discounts. */
            discountedPartnerPrice: number;
            /** @description One unit for the days invoiced, after all discounts. */
            netPartnerPrice?: number;
            /** @description Another name for `netPartnerPrice`. */
            proratedPartnerPrice?: number;
            /** @description The whole line for the days invoiced. This is what the partner owes Adobe. */
            lineItemPartnerPrice?: number;
            /** @description Another name for `lineItemPartnerPrice`. */
            lineItemPrice?: number;
        };
        /** @description One offer in an order. */
        ApiOrderLineItem: {
            /** @description Your number for the line, unique within the order. */
            extLineItemNumber: number;
            /** @description The offer's part number. In a preview it is at the discount level that is due, whichever was sent. */
            offerId: string;
            /** @description How many units were ordered. */
            quantity: number;
            /** @description How many units of a purchase or a renewal are left to return, after earlier returns and switches. */
            remainingQuantity?: number;
            /** @description The subscription that the line feeds. It can be empty until the line completes. */
            subscriptionId: string;
            /**
             * @description Where the line stands. In a renewal preview, 1000 means that it will renew, and 1004 that its product has expired.
             *
             *     Known values:
             *     - `1000`: Complete.
             *     - `1002`: Open. Adobe is still working on it.
             *     - `1004`: Failed.
             *     - `1008`: Cancelled. A line is cancelled once all of it is returned, and an order once all its lines are.
             *     - `1010`: Failed, because the address is not valid. Adobe lists this for accounts, but a production client expects it here.
             *     - `1020`: Failed, because the distributor is inactive.
             *     - `1022`: Failed, because the reseller is inactive.
             *     - `1024`: Failed, because the customer is inactive.
             *     - `1026`: Failed, because the customer id is not valid.
             *     - `""`: No state, as in a preview. Adobe's examples of a switch that was just placed have none either.
             */
            status?: components<OtherString, OtherNumber>["schemas"]["OrderStatus"];
            /** @description The line's currency, as an ISO 4217 code. */
            currencyCode?: string;
            /** @description The deployment that gets the licences, for a customer who buys in several countries. */
            deploymentId?: string;
            /** @description The high-volume discount that applies, for a customer who came from VIP with one. */
            discountCode?: string;
            /** @description The flexible discount codes that were sent for the line. */
            flexDiscountCodes?: string[];
            /** @description The flexible discounts that were tried on the line. */
            flexDiscounts?: components<OtherString, OtherNumber>["schemas"]["ApiAppliedDiscount"][];
            /** @description The promotions that were tried on the line. */
            promotions?: components<OtherString, OtherNumber>["schemas"]["ApiAppliedDiscount"][];
            /** @description How many days the line is invoiced for. Present only with `fetch-price`. */
            proratedDays?: number;
            /** @description What a line costs the partner before tax, in major units with decimals. A cancelled line's figures can be negative. Present only with `fetch-price`. */
            pricing?: components<OtherString, OtherNumber>["schemas"]["ApiLineItemPricing"];
        };
        /** @description The licences that a switch, or its undoing, takes from a subscription. */
        ApiCancellingItem: {
            /** @description Your number for the cancelled line. A preview can lack it. */
            extLineItemNumber?: number;
            /** @description The number of the line that the licences move to. */
            referenceLineItemNumber: number;
            /** @description The subscription that loses the licences. */
            subscriptionId: string;
            /** @description The part number of its product. */
            offerId: string;
            /** @description How many licences it loses. */
            quantity: number;
            /**
             * @description Where an order or one of its lines stands.
             *
             *     Known values:
             *     - `1000`: Complete.
             *     - `1002`: Open. Adobe is still working on it.
             *     - `1004`: Failed.
             *     - `1008`: Cancelled. A line is cancelled once all of it is returned, and an order once all its lines are.
             *     - `1010`: Failed, because the address is not valid. Adobe lists this for accounts, but a production client expects it here.
             *     - `1020`: Failed, because the distributor is inactive.
             *     - `1022`: Failed, because the reseller is inactive.
             *     - `1024`: Failed, because the customer is inactive.
             *     - `1026`: Failed, because the customer id is not valid.
             *     - `""`: No state, as in a preview. Adobe's examples of a switch that was just placed have none either.
             */
            status?: components<OtherString, OtherNumber>["schemas"]["OrderStatus"];
            /** @description The line's currency, as an ISO 4217 code. */
            currencyCode?: string;
            /** @description The high-volume discount that applied to the licences. */
            discountCode?: string;
            /** @description How many days are credited. Present only with `fetch-price`. */
            proratedDays?: number;
            /** @description What a line costs the partner before tax, in major units with decimals. A cancelled line's figures can be negative. Present only with `fetch-price`. */
            pricing?: components<OtherString, OtherNumber>["schemas"]["ApiLineItemPricing"];
        };
        /** @description An order's total in one currency. */
        ApiPricingSummary: {
            /** @description The sum of the lines' prices before tax, in major units with decimals. For a switch, it is net of the credit for the cancelled line. */
            totalLineItemPartnerPrice?: number;
            /** @description Another name for `totalLineItemPartnerPrice`. */
            totalLineItemPrice?: number;
            /** @description The currency, as an ISO 4217 code. */
            currencyCode: string;
        };
        /** @description An offer that the customer could renew into. */
        ApiEligibleOffer: {
            /** @description The offer's part number. */
            offerId: string;
            /** @description The code that chooses the offer in `subscriptions.update` or `subscriptions.create`. */
            renewalCode?: components<OtherString, OtherNumber>["schemas"]["RenewalCode"];
            /** @description What the customer must do to get it. */
            eligibilityCriteria?: {
                /** @description The fewest licences to renew, and to commit to for three years. */
                minQuantity?: number;
                /** @description Further conditions. */
                additionalCriteria?: ("THREE_YEAR_COMMIT" | OtherString)[];
                /** @description The deployment that the offer is for. */
                deploymentId?: string;
            };
            /** @description The offer's discount code. */
            discountCode?: string;
            /** @description The quantity that goes with `discountCode`. */
            quantity?: number;
            /**
             * @description Who can use `discountCode`.
             *
             *     Known values:
             *     - `ALL`: Any customer.
             */
            eligibleCustomer?: ("ALL" | OtherString);
        };
        /** @description Links to this resource and, on a page of a list, to the pages around it. */
        ApiOrderLinks: {
            /** @description This resource. */
            self?: components<OtherString, OtherNumber>["schemas"]["ApiLink"];
            /** @description The next page. Absent on the last. */
            next?: components<OtherString, OtherNumber>["schemas"]["ApiLink"];
            /** @description The previous page. Absent on the first. */
            prev?: components<OtherString, OtherNumber>["schemas"]["ApiLink"];
        };
        /** @description An order, or a preview of one. */
        ApiOrder: {
            /** @description Adobe's id for the order. Empty in a preview. */
            orderId: string;
            /** @description The customer that the order is for. */
            customerId: string;
            /** @description Your own reference, which need not be unique. It can be empty, or longer than the documented 35 characters. */
            externalReferenceId: string;
            /** @description The order that this one returns, reverts or renews. Otherwise empty. */
            referenceOrderId: string;
            /** @description A second spelling of `referenceOrderId` that Adobe's examples show. Read `referenceOrderId`. */
            referencedOrderId?: string;
            /**
             * @description What the order does.
             *
             *     Known values:
             *     - `NEW`: Buys licences or consumables.
             *     - `RETURN`: Gives back all or part of an earlier order.
             *     - `TRANSFER`: Brings subscriptions over from another programme.
             *     - `RENEWAL`: Renews subscriptions for the next term.
             *     - `SWITCH`: Moves licences to another product during the term.
             *     - `REVERT_SWITCH`: Undoes a switch.
             *     - `PREVIEW`: Tries a new order without placing it.
             *     - `PREVIEW_RENEWAL`: Tries a renewal without placing it.
             *     - `PREVIEW_SWITCH`: Tries a switch without placing it.
             *     - `PREVIEW_REVERT_SWITCH`: Tries the undoing of a switch without placing it.
             */
            orderType: ("NEW" | "RETURN" | "TRANSFER" | "RENEWAL" | "SWITCH" | "REVERT_SWITCH" | "PREVIEW" | "PREVIEW_RENEWAL" | "PREVIEW_SWITCH" | "PREVIEW_REVERT_SWITCH" | OtherString);
            /**
             * @description Where an order or one of its lines stands.
             *
             *     Known values:
             *     - `1000`: Complete.
             *     - `1002`: Open. Adobe is still working on it.
             *     - `1004`: Failed.
             *     - `1008`: Cancelled. A line is cancelled once all of it is returned, and an order once all its lines are.
             *     - `1010`: Failed, because the address is not valid. Adobe lists this for accounts, but a production client expects it here.
             *     - `1020`: Failed, because the distributor is inactive.
             *     - `1022`: Failed, because the reseller is inactive.
             *     - `1024`: Failed, because the customer is inactive.
             *     - `1026`: Failed, because the customer id is not valid.
             *     - `""`: No state, as in a preview. Adobe's examples of a switch that was just placed have none either.
             */
            status: components<OtherString, OtherNumber>["schemas"]["OrderStatus"];
            /**
             * @description Who placed the order. Real orders often lack this field.
             *
             *     Known values:
             *     - `API`: A partner, through this API.
             *     - `System`: Adobe itself, as with an automatic renewal.
             */
            source?: ("API" | "System" | OtherString);
            /** @description The order's currency, as an ISO 4217 code. An order for a deployment may have it on its lines alone. */
            currencyCode?: string;
            /** @description When the order was placed, as a UTC timestamp. */
            creationDate: string;
            /** @description When the order last changed. */
            lastModifiedDate?: string;
            /** @description What was ordered. */
            lineItems: components<OtherString, OtherNumber>["schemas"]["ApiOrderLineItem"][];
            /** @description What a switch, or its undoing, takes away. */
            cancellingItems?: components<OtherString, OtherNumber>["schemas"]["ApiCancellingItem"][];
            /** @description The order's totals. Present only with `fetch-price`. */
            pricingSummary?: components<OtherString, OtherNumber>["schemas"]["ApiPricingSummary"][];
            /** @description The high-growth offers open to a customer with Acrobat. Present only in a renewal preview. */
            eligibleOffers?: components<OtherString, OtherNumber>["schemas"]["ApiEligibleOffer"][];
            /** @description What else the customer might buy. Present only with `fetch-recommendations`. */
            recommendations?: components<OtherString, OtherNumber>["schemas"]["Recommendations"];
            links?: components<OtherString, OtherNumber>["schemas"]["ApiOrderLinks"];
        };
        /** @description A page of orders. */
        ApiOrderList: components<OtherString, OtherNumber>["schemas"]["ApiPageCounters"] & {
            /** @description The orders on this page, newest first. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiOrder"][];
            /** @description What else the customer might buy. Present only with `fetch-recommendations`. */
            recommendations?: components<OtherString, OtherNumber>["schemas"]["Recommendations"];
            links?: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description What Adobe will do with a subscription on its renewal date. */
        ApiAutoRenewal: {
            /** @description Whether it renews. If not, it turns inactive. */
            enabled: boolean;
            /** @description How many units will renew. It follows the current quantity until a number is set. */
            renewalQuantity: number;
            /** @description The high-growth offer that it will renew into, if any. */
            renewalCode?: components<OtherString, OtherNumber>["schemas"]["RenewalCode"];
            /** @description The flexible discounts chosen for the renewal. */
            flexDiscountCodes?: string[];
        };
        /** @description All of a customer's units of one product, in its own country or in one deployment. */
        ApiSubscription: {
            /** @description Adobe's id for the subscription. */
            subscriptionId: string;
            /** @description The product's part number at the first discount level, whichever level the customer pays. The reply to an update can lack it. */
            offerId: string;
            /**
             * @description Where a subscription stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still setting it up.
             *     - `1004`: Inactive, as when it was not renewed.
             *     - `1009`: Scheduled. It starts with the customer's next renewal.
             */
            status: components<OtherString, OtherNumber>["schemas"]["SubscriptionStatus"];
            /** @description How many units the customer has. It lags behind an open order, and is 0 for a scheduled subscription. */
            currentQuantity: number;
            /** @description How many licences are assigned, or consumables spent. It can exceed `currentQuantity`. */
            usedQuantity?: number;
            /** @description How many units were renewed early for the next term. */
            renewedQuantity?: number;
            autoRenewal: components<OtherString, OtherNumber>["schemas"]["ApiAutoRenewal"];
            /** @description The day it renews or ends, as `YYYY-MM-DD`. This is the customer's anniversary, except for Stock credit packs, which run a year from their order. An early renewal does not move it. */
            renewalDate: string;
            /** @description What the partner can do with it now. */
            allowedActions?: ("MANUAL_RENEWAL" | OtherString)[];
            /** @description The currency that it is invoiced in, as an ISO 4217 code. */
            currencyCode?: string;
            /** @description The deployment that holds it. Absent or empty in the customer's own country. */
            deploymentId?: string;
            /** @description Empty wherever Adobe shows it. Read `deploymentId`. */
            deployToId?: string;
            /** @description When it was made, as a UTC timestamp. */
            creationDate: string;
            links: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description All of a customer's subscriptions. */
        ApiSubscriptionList: {
            /** @description How many there are. */
            totalCount: number;
            /** @description The subscriptions, inactive ones included. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiSubscription"][];
            /** @description What else the customer might buy. Present only with `fetch-recommendations`. */
            recommendations?: components<OtherString, OtherNumber>["schemas"]["Recommendations"];
            links: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description All of a customer's units of one product, in its own country or in one deployment. */
        ApiUpdatedSubscription: {
            /** @description Adobe's id for the subscription. */
            subscriptionId: string;
            /** @description The product's part number at the first discount level, whichever level the customer pays. The reply to an update can lack it. */
            offerId?: string;
            /**
             * @description Where a subscription stands.
             *
             *     Known values:
             *     - `1000`: Active.
             *     - `1002`: Pending. Adobe is still setting it up.
             *     - `1004`: Inactive, as when it was not renewed.
             *     - `1009`: Scheduled. It starts with the customer's next renewal.
             */
            status: components<OtherString, OtherNumber>["schemas"]["SubscriptionStatus"];
            /** @description How many units the customer has. It lags behind an open order, and is 0 for a scheduled subscription. */
            currentQuantity: number;
            /** @description How many licences are assigned, or consumables spent. It can exceed `currentQuantity`. */
            usedQuantity?: number;
            /** @description How many units were renewed early for the next term. */
            renewedQuantity?: number;
            autoRenewal: components<OtherString, OtherNumber>["schemas"]["ApiAutoRenewal"];
            /** @description The day it renews or ends, as `YYYY-MM-DD`. This is the customer's anniversary, except for Stock credit packs, which run a year from their order. An early renewal does not move it. */
            renewalDate: string;
            /** @description What the partner can do with it now. */
            allowedActions?: ("MANUAL_RENEWAL" | OtherString)[];
            /** @description The currency that it is invoiced in, as an ISO 4217 code. */
            currencyCode?: string;
            /** @description The deployment that holds it. Absent or empty in the customer's own country. */
            deploymentId?: string;
            /** @description Empty wherever Adobe shows it. Read `deploymentId`. */
            deployToId?: string;
            /** @description When it was made, as a UTC timestamp. */
            creationDate: string;
            links: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description A page of switch paths. */
        ApiSwitchPathList: components<OtherString, OtherNumber>["schemas"]["ApiPageCounters"] & {
            /** @description The paths on this page. */
            productUpgrades: components<OtherString, OtherNumber>["schemas"]["SwitchPath"][];
        };
        /** @description One subscription in a transfer. */
        ApiTransferLineItem: {
            /** @description Adobe's number for the line. */
            lineItemNumber: number;
            /** @description The offer's part number. */
            offerId: string;
            /** @description How many units move. */
            quantity: number;
            /** @description The subscription in the marketplace. Empty while a transfer from VIP is pending. */
            subscriptionId: string;
            /** @description When the subscription renews, as a date or as a timestamp with an offset. */
            renewalDate?: string;
            /** @description The currency that it is invoiced in, as an ISO 4217 code. */
            currencyCode?: string;
            /** @description The deployment that holds it. Absent or empty in the customer's own country. */
            deploymentId?: string;
        };
        /** @description The move of a customer to another reseller, or from VIP into the marketplace. */
        ApiTransfer: {
            /** @description Adobe's id for the transfer. Empty in a preview. */
            transferId: string;
            /**
             * @description Where the transfer stands.
             *
             *     Known values:
             *     - `1000`: Complete.
             *     - `1002`: Pending. A preview has this too.
             *     - `1004`: Failed.
             */
            status: ("1000" | "1002" | "1004" | OtherString);
            /** @description The customer that moves. In a transfer from VIP it is empty until Adobe has made the account. */
            customerId: string;
            /** @description The reseller that takes the customer on. */
            resellerId: string;
            /** @description The VIP membership that the customer comes from. Absent in a reseller change. */
            membershipId?: string;
            /** @description The customer's consent to a reseller change, as a preview shows it. */
            approval?: {
                /** @description The approval code. */
                code?: string;
                /** @description When the code runs out, as a UTC timestamp. */
                expiry?: string;
            };
            /** @description How many subscriptions move. */
            totalCount?: number;
            /** @description The subscriptions that move. Where it is absent, read `items`. */
            lineItems?: components<OtherString, OtherNumber>["schemas"]["ApiTransferLineItem"][];
            /** @description The subscriptions that move, as the example of `transfers.get` names them. */
            items?: components<OtherString, OtherNumber>["schemas"]["ApiTransferLineItem"][];
            /** @description The programmes that the customer brings along. */
            benefits?: components<OtherString, OtherNumber>["schemas"]["Benefit"][];
            /** @description The discount levels that the customer brings along. */
            discounts?: components<OtherString, OtherNumber>["schemas"]["VolumeDiscount"][];
            /** @description When the transfer was asked for, as a UTC timestamp. */
            creationDate: string;
            links?: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description A page of flexible discounts. */
        ApiFlexDiscountList: components<OtherString, OtherNumber>["schemas"]["ApiPageCounters"] & {
            /** @description The discounts on this page. */
            flexDiscounts: components<OtherString, OtherNumber>["schemas"]["FlexDiscount"][];
            links?: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description One offer in a price list. A field shows only if it is a default one or was asked for, and if the offer has a value for it. A three-year list repeats an offer for each period with its own price. */
        ApiPrice: {
            /** @description The part number to order. */
            offerId: string;
            /** @description The product that the offer belongs to. */
            productFamily: string;
            /** @description What the partner pays for one unit, in major units, as a decimal string. */
            partnerPrice: string;
            /** @description Adobe's estimate of the retail price, in major units, as a decimal string. */
            estimatedStreetPrice?: string | null;
            /** @description The high-volume discount that both prices include. */
            discountCode?: string | null;
            /** @description The first day of sale, as a timestamp. In a three-year list, the first day of accepting a commitment at this price. */
            firstOrderDate?: string;
            /** @description The last day of sale, as a timestamp. In a three-year list, the last day of accepting a commitment at this price. */
            lastOrderDate?: string;
            /** @description The kind of subscription or consumable, in words. */
            productType?: string | null;
            /** @description Whether the offer has a term and whether its price is prorated, in words. */
            productTypeDetail?: string | null;
            /** @description Notes such as a pack's size. They start with any education sub-segment, and end with any minimum quantity. */
            additionalDetail?: string | null;
            /** @description The platforms that the product runs on, in words. */
            operatingSystem?: string | null;
            /** @description The language edition, in words. */
            language?: string | null;
            /** @description The product's version, for which Adobe lists only `ALL`. */
            version?: string | null;
            /** @description What one unit covers, such as a user, a server or a transaction. */
            users?: string | null;
            /** @description The unit of measure, such as the number of credits. */
            metric?: string | null;
            /** @description A column of the price list that Adobe does not explain. */
            bridge?: string | null;
            /** @description The offer's part number. */
            partNumber?: string | null;
            /** @description The UPC or EAN barcode. */
            upcEanCode?: string | null;
            /** @description The 13-digit trade item number. */
            gtinCode?: string | null;
            /**
             * @description How the offer differs from the list before.
             *
             *     Known values:
             *     - `Add`: It is new.
             *     - `Change`: It was changed.
             *     - `Delete`: It was withdrawn.
             */
            acdIndicator?: ("Add" | "Change" | "Delete" | OtherString | null);
            /** @description When that difference takes effect, in UTC. */
            acdEffectiveDate?: string | null;
            /** @description That difference in words. */
            acdDescription?: string | null;
            /** @description The discount level and its range of quantities, in words. */
            levelDetails?: string | null;
            /** @description When Adobe expects to deliver the product first, in UTC. */
            estimatedShipDate?: string | null;
            /** @description When the offer is made public, in UTC. */
            publicAnnounceDate?: string | null;
            /** @description The last day to ask for a return, in UTC. In a three-year list, the last day to order. */
            rmaRequestDeadline?: string | null;
            /** @description Adobe's grouping of the offer, such as a pricing version. */
            pool?: string | null;
            /** @description The length of the term, in words. */
            duration?: string | null;
        };
        /** @description A page of a price list. */
        ApiPriceList: components<OtherString, OtherNumber>["schemas"]["ApiPageCounters"] & {
            /** @description The list's month, as `YYYYMM`. */
            priceListMonth?: string;
            /**
             * @description Adobe's sales region.
             *
             *     Known values: `AP`, `EE`, `JP`, `LA`, `MX`, `NA`, `PA`, `WE`.
             */
            region?: ("AP" | "EE" | "JP" | "LA" | "MX" | "NA" | "PA" | "WE" | OtherString);
            /**
             * @description The kind of buyer, which decides the offers and prices that apply.
             *
             *     Known values:
             *     - `COM`: Businesses.
             *     - `EDU`: Schools, universities and non-profit bodies.
             *     - `GOV`: Government.
             */
            marketSegment?: components<OtherString, OtherNumber>["schemas"]["MarketSegment"];
            /** @description The currency of all prices, as an ISO 4217 code. */
            currency?: string;
            /**
             * @description Which prices these are.
             *
             *     Known values:
             *     - `STANDARD`: Ordinary prices.
             *     - `3YC`: Prices locked by three-year commitments, past ones included.
             *     - `STD-LGA`: Prices for large government agencies.
             */
            priceListType?: ("STANDARD" | "3YC" | "STD-LGA" | OtherString);
            /** @description Another name for `priceListType`. */
            discountType?: string;
            /** @description The offers on this page. */
            offers: components<OtherString, OtherNumber>["schemas"]["ApiPrice"][];
        };
        /** @description Something that waits for the partner. */
        ApiNotification: {
            /**
             * @description What waits.
             *
             *     Known values:
             *     - `LICENSES_PENDING_PARTNER_ORDER`: A customer added licences in the last seven days, and no order covers them.
             */
            notificationType: ("LICENSES_PENDING_PARTNER_ORDER" | OtherString);
            /** @description The customer that it is about. */
            customerId?: string;
            /** @description The reseller that serves the customer. */
            resellerId?: string;
            /** @description Where to read the details, which is the call of `customers.listOpenAcquisitions`. */
            links?: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
        /** @description A page of notifications. */
        ApiNotificationList: components<OtherString, OtherNumber>["schemas"]["ApiPageCounters"] & {
            /** @description The notifications on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiNotification"][];
            links?: components<OtherString, OtherNumber>["schemas"]["ApiLinks"];
        };
    };
    responses: {
        /** @description Any other failure, such as a rate limit (429) or an outage (5xx). The gateway may answer with text. */
        Failure: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ErrorResponse"];
                "text/*": string;
            };
        };
        /** @description The API key is missing or wrong. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ErrorResponse"];
                "text/*": string;
            };
        };
        /** @description The access token is missing, malformed or expired. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ErrorResponse"];
                "text/*": string;
            };
        };
        /** @description Adobe refused the request. */
        BadRequest: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ErrorResponse"];
            };
        };
        /** @description An id in the path is unknown. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ErrorResponse"];
            };
        };
        /** @description The request is well formed, but breaks a rule of the programme. */
        Unprocessable: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ErrorResponse"];
            };
        };
    };
    parameters: {
        /** @description Names one intent. Adobe replays the reply stored under an id for ten days, errors included, so reuse an id only when no reply came. */
        CorrelationId: string;
        /** @description Names one attempt. An id seen before under another correlation id is refused with code 4120. */
        RequestId: string;
        /** @description Only accounts in this state: active (1000), pending (1002) or inactive (1004). Without it, only active accounts are listed. */
        AccountStatusFilter: "1000" | "1002" | "1004" | "1026";
        /** @description Only accounts with this company name, in which `*` stands for any text. */
        CompanyNameFilter: string;
        /** @description The field that orders the list. */
        SortBy: "creationDate" | "companyName";
        /** @description Whether the list rises or falls. */
        OrderBy: "asc" | "desc" | "ASC" | "DESC";
        /** @description How many items a page holds. */
        LimitTo50: number;
        /** @description How many items to pass over before the page starts. A value past the total is an error. */
        Offset: number;
        /** @description Adobe's id for the reseller account. */
        ResellerId: string;
        /** @description Adobe's id for the customer account. */
        CustomerId: string;
        /** @description Adds partner prices, without tax, to an order in one currency. A preview's prices are estimates for the present day in Pacific time. A placed order has prices only if it is complete (1000) and newer than the pricing feature. */
        FetchPrice: boolean;
        /** @description Adds `recommendations` to the reply. If they cannot be had, the call still succeeds, and `recommendations.errorDetails` says why. */
        FetchRecommendations: boolean;
        /** @description The country to recommend offers for. The default is the customer's. */
        RecommendationCountry: components<OtherString, OtherNumber>["schemas"]["CountryInput"];
        /** @description The language edition to recommend: `EN` for western Europe, and `MULT` elsewhere. */
        RecommendationLanguage: "MULT" | "EN";
        /** @description The header of the same name from the reply whose recommendation led to this purchase. */
        RecommendationTrackerId: string;
        /** @description Adobe's id for the subscription. */
        SubscriptionId: string;
        /** @description How many paths a page holds. Adobe states no maximum, so iteration keeps to the default. */
        SwitchPathLimit: number;
        /** @description Adobe's id for the transfer. */
        TransferId: string;
        /** @description The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent. */
        MembershipId: string;
        /** @description Allows a customer with a purchase that can still be returned. After such a transfer the purchase cannot be returned, and the customer cannot go back to VIP. */
        IgnoreOrderReturn: boolean;
        /** @description Allows a customer with open purchase authorisations. A transfer then ends them. */
        ExpireOpenPas: boolean;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    "tokens.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/x-www-form-urlencoded": components<string, number>["schemas"]["TokenCreateParams"];
            };
        };
        responses: {
            /** @description The token. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Token"];
                };
            };
            /** @description The credentials or the scope were refused, or the identity service failed. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["TokenError"];
                    "text/*": string;
                };
            };
        };
    };
    "health.ping": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The API answers. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": components<string, number>["schemas"]["Pong"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "health.pingAuthenticated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The service accepts the credentials. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": components<string, number>["schemas"]["Pong"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "resellers.list": {
        parameters: {
            query?: {
                /** @description Only accounts in this state: active (1000), pending (1002) or inactive (1004). Without it, only active accounts are listed. */
                status?: components<string, number>["parameters"]["AccountStatusFilter"];
                /** @description Only accounts with this company name, in which `*` stands for any text. */
                "company-name"?: components<string, number>["parameters"]["CompanyNameFilter"];
                /** @description The field that orders the list. */
                "sort-by"?: components<string, number>["parameters"]["SortBy"];
                /** @description Whether the list rises or falls. */
                "order-by"?: components<string, number>["parameters"]["OrderBy"];
                /** @description How many items a page holds. */
                limit?: components<string, number>["parameters"]["LimitTo50"];
                /** @description How many items to pass over before the page starts. A value past the total is an error. */
                offset?: components<string, number>["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A filter, the sorting or the paging holds a bad value. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description A page of resellers. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiResellerList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "resellers.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ResellerCreateParams"];
            };
        };
        responses: {
            /** @description The distributor is unknown (1114), a field or the address is bad (1117, 1118, 2126), or a segment is not allowed (2135). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The new reseller. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiReseller"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "resellers.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the reseller account. */
                resellerId: components<string, number>["parameters"]["ResellerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The reseller is unknown (1115). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The reseller. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiReseller"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "resellers.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the reseller account. */
                resellerId: components<string, number>["parameters"]["ResellerId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ResellerUpdateParams"];
            };
        };
        responses: {
            /** @description A field or the address is bad (1117, 1118), a fixed field differs (1119), the account is pending or blocked (1125), or a segment is dropped (1134, 5122) or not allowed (2135). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The reseller is unknown (1115). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The changed reseller. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiReseller"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "resellers.listCustomers": {
        parameters: {
            query?: {
                /** @description Only accounts in this state: active (1000), pending (1002) or inactive (1004). Without it, only active accounts are listed. */
                status?: components<string, number>["parameters"]["AccountStatusFilter"];
                /** @description Only accounts with this company name, in which `*` stands for any text. */
                "company-name"?: components<string, number>["parameters"]["CompanyNameFilter"];
                /** @description Only customers made on or after this date. Adobe does not state its format. */
                "from-created-date"?: string;
                /** @description Only customers made up to this date. Adobe does not state its format. */
                "to-created-date"?: string;
                /** @description The field that orders the list. */
                "sort-by"?: components<string, number>["parameters"]["SortBy"];
                /** @description Whether the list rises or falls. */
                "order-by"?: components<string, number>["parameters"]["OrderBy"];
                /** @description How many items a page holds. */
                limit?: components<string, number>["parameters"]["LimitTo50"];
                /** @description How many items to pass over before the page starts. A value past the total is an error. */
                offset?: components<string, number>["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /** @description Adobe's id for the reseller account. */
                resellerId: components<string, number>["parameters"]["ResellerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A filter, the sorting or the paging holds a bad value. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description A page of customers. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCustomerList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["CustomerCreateParams"];
            };
        };
        responses: {
            /** @description A field or the address is bad (1117, 1118, 2126), the reseller is inactive (1126), the account exists (1127), the segment is not allowed (2135), a commitment is out of range (1135), or a rule for large government agencies is broken (1147, 1163, 1164, 1167, 1168). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The reseller is unknown (1115). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The new customer. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCustomer"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer is unknown (1116). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The customer. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCustomer"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["CustomerUpdateParams"];
            };
        };
        responses: {
            /** @description A field or the address is bad (1117, 1118), a fixed field differs (1119), the account is pending or blocked (1125), the segment is not allowed (2135), global sales are not allowed (1139, 1140, 1142), or a rule for large government agencies is broken (1163, 1164, 1167, 1169, 1170). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer is unknown (1116). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The changed customer. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCustomer"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.listOpenAcquisitions": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The licences. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["OpenAcquisitionList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "linkedMemberships.list": {
        parameters: {
            query: {
                /** @description The groups' country. */
                country: "US" | "CA";
                /** @description Only groups with this text in their name. */
                name?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The country is missing or not valid (1118). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description No group matches (1143). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The groups. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiLinkedMembershipList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "linkedMemberships.enroll": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the group. */
                linkedMembershipId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The customer and the group differ in country (1118) or distributor (1153), or the customer (1165) or the group (1166) is not set up for large government agencies. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer or the group is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The customer joined. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["EnrollmentResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "deployments.list": {
        parameters: {
            query?: {
                /** @description Only active (1000) or only inactive (1004) deployments. */
                status?: "1000" | "1004";
                /** @description How many deployments a page holds. */
                limit?: number;
                /** @description How many items to pass over before the page starts. A value past the total is an error. */
                offset?: components<string, number>["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description A page of deployments. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiDeploymentList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "deployments.create": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["DeploymentCreateParams"];
            };
        };
        responses: {
            /** @description The partner (1139) or the customer (1140) has no global sales, or the site is in the customer's own country (1141). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The new deployment. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiDeployment"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "deployments.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the deployment. */
                deploymentId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer or the deployment is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The deployment. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiDeployment"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "deployments.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the deployment. */
                deploymentId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["DeploymentUpdateParams"];
            };
        };
        responses: {
            /** @description The address is bad or in another country, or the deployment still has an active subscription. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer or the deployment is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The changed deployment. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiDeployment"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.list": {
        parameters: {
            query?: {
                /** @description Only orders of these types. The page lists three, though a history also holds returns and switches. */
                "order-type"?: ("NEW" | "TRANSFER" | "RENEWAL" | "RETURN" | "SWITCH" | "REVERT_SWITCH")[];
                /** @description Only orders placed through this reseller. Other partners' orders never appear. */
                "reseller-id"?: string;
                /** @description Only orders in these states: complete (1000), open (1002), failed (1004), or failed for a bad customer id (1026). */
                status?: ("1000" | "1002" | "1004" | "1026")[];
                /** @description Only orders that refer to this one, such as its returns. */
                "reference-order-id"?: string;
                /** @description Only orders that hold one of these offers. */
                "offer-id"?: string[];
                /** @description The earliest creation time. The default is the start of the current term. */
                "start-date"?: components<string, number>["schemas"]["DateFilter"];
                /** @description The latest creation time. The default is now. */
                "end-date"?: components<string, number>["schemas"]["DateFilter"];
                /** @description How many orders a page holds. Adobe treats a larger value as 100. */
                limit?: number;
                /** @description How many items to pass over before the page starts. A value past the total is an error. */
                offset?: components<string, number>["parameters"]["Offset"];
                /** @description Adds partner prices, without tax, to an order in one currency. A preview's prices are estimates for the present day in Pacific time. A placed order has prices only if it is complete (1000) and newer than the pricing feature. */
                "fetch-price"?: components<string, number>["parameters"]["FetchPrice"];
                /** @description Adds `recommendations` to the reply. If they cannot be had, the call still succeeds, and `recommendations.errorDetails` says why. */
                "fetch-recommendations"?: components<string, number>["parameters"]["FetchRecommendations"];
                /** @description The country to recommend offers for. The default is the customer's. */
                "recommendation-country"?: components<string, number>["parameters"]["RecommendationCountry"];
                /** @description The language edition to recommend: `EN` for western Europe, and `MULT` elsewhere. */
                "recommendation-language"?: components<string, number>["parameters"]["RecommendationLanguage"];
            };
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A filter holds a bad value (1132), or the offset is past the total (1133). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description A page of orders. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiOrderList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.create": {
        parameters: {
            query?: {
                /** @description Adds partner prices, without tax, to an order in one currency. A preview's prices are estimates for the present day in Pacific time. A placed order has prices only if it is complete (1000) and newer than the pricing feature. */
                "fetch-price"?: components<string, number>["parameters"]["FetchPrice"];
                /** @description Moves users along with their licences in a switch or its undoing, the latest assigned first. It works only from one Teams product to another. Without it, users can lose access. */
                "reassign-users"?: boolean;
                /** @description Adds `recommendations` to the reply. If they cannot be had, the call still succeeds, and `recommendations.errorDetails` says why. */
                "fetch-recommendations"?: components<string, number>["parameters"]["FetchRecommendations"];
                /** @description The country to recommend offers for. The default is the customer's. */
                "recommendation-country"?: components<string, number>["parameters"]["RecommendationCountry"];
                /** @description The language edition to recommend: `EN` for western Europe, and `MULT` elsewhere. */
                "recommendation-language"?: components<string, number>["parameters"]["RecommendationLanguage"];
            };
            header?: {
                /** @description The header of the same name from the reply whose recommendation led to this purchase. */
                "x-recommendation-tracker-id"?: components<string, number>["parameters"]["RecommendationTrackerId"];
            };
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["OrderCreateParams"];
            };
        };
        responses: {
            /** @description A field or a line is bad (1117, 2119 to 2123, 2126), a currency does not fit (2125, 2128, 2137, 2140, 2148), the sale is not allowed (1139, 1140, 1142, 2124, 2129, 2139), or a discount does not apply (2141, 2144 to 2147, 2166, 5135). Returns (2127, 2130 to 2134, 5133), renewals (2136, 2164, 3121, 3122, 3131 to 3133) and switches (2149 to 2154) have rules of their own. With 4122 Adobe is still working on the same request, and with 5122 ordering is down for now. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer, the deployment (2138) or the subscription (3115) is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description A return is too large, would break a three-year commitment, or is of a switch or a high-growth offer. The first order stays as it was. */
            422: components<string, number>["responses"]["Unprocessable"];
            /** @description The order or the preview. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiOrder"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.get": {
        parameters: {
            query?: {
                /** @description Adds partner prices, without tax, to an order in one currency. A preview's prices are estimates for the present day in Pacific time. A placed order has prices only if it is complete (1000) and newer than the pricing feature. */
                "fetch-price"?: components<string, number>["parameters"]["FetchPrice"];
            };
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the order. */
                orderId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer or the order is unknown (2115). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The order. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiOrder"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the order. */
                orderId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["OrderUpdateParams"];
            };
        };
        responses: {
            /** @description The request holds another field, or the reference is too long. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer or the order is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The order with its new reference. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiOrder"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.list": {
        parameters: {
            query?: {
                /** @description Adds `recommendations` to the reply. If they cannot be had, the call still succeeds, and `recommendations.errorDetails` says why. */
                "fetch-recommendations"?: components<string, number>["parameters"]["FetchRecommendations"];
                /** @description The country to recommend offers for. The default is the customer's. */
                "recommendation-country"?: components<string, number>["parameters"]["RecommendationCountry"];
                /** @description The language edition to recommend: `EN` for western Europe, and `MULT` elsewhere. */
                "recommendation-language"?: components<string, number>["parameters"]["RecommendationLanguage"];
            };
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer is unknown (1116). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The subscriptions. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiSubscriptionList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description The header of the same name from the reply whose recommendation led to this purchase. */
                "x-recommendation-tracker-id"?: components<string, number>["parameters"]["RecommendationTrackerId"];
            };
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["SubscriptionCreateParams"];
            };
        };
        responses: {
            /** @description The date, the customer or the offer does not allow it, or a flexible discount is refused (2141, 2144 to 2147). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The scheduled subscription. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiSubscription"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the subscription. */
                subscriptionId: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer or the subscription is unknown (3115). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The subscription. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiSubscription"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.update": {
        parameters: {
            query?: {
                /** @description Drops the high-growth offer that was chosen for the renewal. */
                "reset-renewal-code"?: boolean;
                /** @description Drops the flexible discount that was chosen for the renewal. */
                "reset-flex-discount-codes"?: boolean;
            };
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the subscription. */
                subscriptionId: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["SubscriptionUpdateParams"];
            };
        };
        responses: {
            /** @description A field is bad or fixed (1117, 1119), the quantity is out of range (3116), the subscription is inactive (3119), the renewal would fail (3120, 3123), a flexible discount is refused (2141, 2144 to 2147), or the rules of a discount code or a high-growth offer are broken (5123 to 5129, 5131, 5132, 5134). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer or the subscription is unknown (3115). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The changed subscription. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiUpdatedSubscription"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "switchPaths.list": {
        parameters: {
            query?: {
                /** @description The kind of buyer. With a subscription, it is the customer's. */
                "market-segment"?: components<string, number>["schemas"]["MarketSegmentInput"];
                /** @description The buyer's country. With a subscription, the default is that of its deployment or its customer. */
                country?: components<string, number>["schemas"]["CountryInput"];
                /** @description The language edition of the offers. */
                language?: string;
                /** @description Only paths from this offer. */
                "offer-id"?: string;
                /** @description The customer that holds `subscription-id`. */
                "customer-id"?: string;
                /** @description Only paths open to this subscription. */
                "subscription-id"?: string;
                /** @description How many paths a page holds. Adobe states no maximum, so iteration keeps to the default. */
                limit?: components<string, number>["parameters"]["SwitchPathLimit"];
                /** @description How many items to pass over before the page starts. A value past the total is an error. */
                offset?: components<string, number>["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description A page of paths. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiSwitchPathList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.listSwitchPaths": {
        parameters: {
            query?: {
                /** @description How many paths a page holds. Adobe states no maximum, so iteration keeps to the default. */
                limit?: components<string, number>["parameters"]["SwitchPathLimit"];
                /** @description How many items to pass over before the page starts. A value past the total is an error. */
                offset?: components<string, number>["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
                /** @description Adobe's id for the subscription. */
                subscriptionId: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer or the subscription is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description A page of paths. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiSwitchPathList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transfers.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["TransferCreateParams"];
            };
        };
        responses: {
            /** @description The change was made earlier (1131), the reseller cannot take the customer (1134), or the customer needs global sales (1139, 1140) or a partner for large government agencies (1164). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The reseller is unknown (1115), or the approval code is wrong (1128) or has run out (1129). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The transfer or the preview. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransfer"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transfers.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Adobe's id for the transfer. */
                transferId: components<string, number>["parameters"]["TransferId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The transfer is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The transfer. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransfer"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "memberships.listOffers": {
        parameters: {
            query?: {
                /** @description Allows a customer with a purchase that can still be returned. After such a transfer the purchase cannot be returned, and the customer cannot go back to VIP. */
                "ignore-order-return"?: components<string, number>["parameters"]["IgnoreOrderReturn"];
                /** @description Allows a customer with open purchase authorisations. A transfer then ends them. */
                "expire-open-pas"?: components<string, number>["parameters"]["ExpireOpenPas"];
            };
            header?: never;
            path: {
                /** @description The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent. */
                membershipId: components<string, number>["parameters"]["MembershipId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The membership is not valid (5115), or the customer cannot move (5117), has moved (5118), has no administrator (5120) or is moving now (5121). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The membership is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The customer can move, with these offers. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["MembershipOfferList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "memberships.createTransfer": {
        parameters: {
            query?: {
                /** @description Allows a customer with a purchase that can still be returned. After such a transfer the purchase cannot be returned, and the customer cannot go back to VIP. */
                "ignore-order-return"?: components<string, number>["parameters"]["IgnoreOrderReturn"];
                /** @description Allows a customer with open purchase authorisations. A transfer then ends them. */
                "expire-open-pas"?: components<string, number>["parameters"]["ExpireOpenPas"];
            };
            header?: never;
            path: {
                /** @description The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent. */
                membershipId: components<string, number>["parameters"]["MembershipId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["MembershipCreateTransferParams"];
            };
        };
        responses: {
            /** @description The membership is not valid (5115), the reseller is inactive (5119), the partner does not serve large government agencies (1164), or the customer cannot move (5117), has moved (5118), has no administrator (5120) or is moving now (4122, 5121). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The membership or the reseller is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The pending transfer. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransfer"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "memberships.getTransfer": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent. */
                membershipId: components<string, number>["parameters"]["MembershipId"];
                /** @description Adobe's id for the transfer. */
                transferId: components<string, number>["parameters"]["TransferId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The membership or the transfer is not valid (5116). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The membership or the transfer is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description The transfer. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransfer"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "flexDiscounts.list": {
        parameters: {
            query: {
                /** @description The kind of buyer, which the partner's contract must cover. */
                "market-segment": components<string, number>["schemas"]["MarketSegmentInput"];
                /** @description The buyer's country, which the partner's contract must cover. */
                country: components<string, number>["schemas"]["CountryInput"];
                /** @description Only ordinary (`STANDARD`) or only introductory (`INTRO`) discounts. The default is both. */
                categories?: "STANDARD" | "INTRO";
                /** @description Only discounts for these offers. */
                "offer-ids"?: string[];
                /** @description Only the discount with this id. No other optional parameter can go with it, `limit` included. */
                "flex-discount-id"?: string;
                /** @description Only the discount with this code, open or closed. */
                "flex-discount-code"?: string;
                /** @description Adds discounts that have ended but can still be reused. */
                "include-eligible-reusable-discounts"?: boolean;
                /** @description Only discounts available at or after this time. Adobe says to send today's date to get only those that run now. */
                "start-date"?: components<string, number>["schemas"]["DateFilter"];
                /** @description Only discounts available at or before this time. */
                "end-date"?: components<string, number>["schemas"]["DateFilter"];
                /** @description How many items a page holds. */
                limit?: components<string, number>["parameters"]["LimitTo50"];
                /** @description How many items to pass over before the page starts. A value past the total is an error. */
                offset?: components<string, number>["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The partner does not sell in the country (1178), or a one-time code has been spent (2142). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description Adobe could not make sense of the search. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description A page of discounts. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiFlexDiscountList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.listFlexDiscounts": {
        parameters: {
            query?: {
                /** @description How many items a page holds. */
                limit?: components<string, number>["parameters"]["LimitTo50"];
                /** @description How many items to pass over before the page starts. A value past the total is an error. */
                offset?: components<string, number>["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /** @description Adobe's id for the customer account. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The customer is unknown. */
            404: components<string, number>["responses"]["NotFound"];
            /** @description A page of discounts. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiFlexDiscountList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "prices.list": {
        parameters: {
            query?: {
                /** @description How many offers a page holds. Adobe states no maximum, so iteration uses the 100 of its example. */
                limit?: number;
                /** @description How many items to pass over before the page starts. A value past the total is an error. */
                offset?: components<string, number>["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PriceListParams"];
            };
        };
        responses: {
            /** @description The request is bad (5122), or the partner's contract is not in force (1159) or lacks the segment (1160), the currency or the region (1161). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description There is no such price list, or none at that offset (1162). */
            404: components<string, number>["responses"]["NotFound"];
            /** @description A page of offers. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiPriceList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "recommendations.get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["RecommendationGetParams"];
            };
        };
        responses: {
            /** @description The partner gets no recommendations for the country (5136) or the language (5137). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description The recommendations, of which there may be none. */
            "2XX": {
                headers: {
                    /** @description Send this back with an order or a subscription that follows from a recommendation. */
                    "x-recommendation-tracker-id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Recommendations"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "notifications.list": {
        parameters: {
            query: {
                /** @description The kind of notification. Adobe has only one. */
                "notification-type": "LICENSES_PENDING_PARTNER_ORDER";
                /** @description The reseller whose customers to look at. */
                "reseller-id": string;
                /** @description How many notifications a page holds. Adobe allows any 32-bit number, and iteration uses 100. */
                limit?: number;
                /** @description How many items to pass over before the page starts. A value past the total is an error. */
                offset?: components<string, number>["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            403: components<string, number>["responses"]["Forbidden"];
            /** @description A page of notifications. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiNotificationList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
}
