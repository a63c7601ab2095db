// Generated from specs/ by `npm run generate`. Do not edit.
export interface paths {
    "/v1/token": {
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
         * @description Trades a grant for an access token. The client does this for you with its own credentials.
         */
        post: operations["tokens.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/quickpay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Charge a wallet by its code
         * @description Takes a payment with the code that you scanned from the payer's wallet. A reply with the code `SUCCESS` can hold a transaction that is `FAILED` or still `IN_PROCESS`, so read its `status`. There is no idempotency key.
         */
        post: operations["payments.quickPay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/refund": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Refund a payment
         * @description Sends all or part of a payment back. Each wallet and bank has its own time limit, after which only Revenue Monster's support can refund. A card payment made at a terminal is refunded with `terminals.sendEvent` instead.
         */
        post: operations["payments.refund"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/reverse": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reverse a payment
         * @description Undoes a payment whose outcome you did not learn, so that charging again cannot take the money twice. It works only shortly after the payment, for about 15 minutes, and not for a card payment at a terminal.
         */
        post: operations["payments.reverse"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/reconciliation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * List a day's settlement lines
         * @description Lists one day's payments or refunds with their fees and what is paid out for each. It changes nothing. Unlike elsewhere, amounts are decimal strings in ringgit, and the cursor goes in the body.
         */
        post: operations["payments.reconcile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/transactions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List transactions
         * @description Lists the merchant's transactions, whatever their status.
         */
        get: operations["transactions.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/transaction/{transactionId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Revenue Monster's id for the transaction. */
                transactionId: string;
            };
            cookie?: never;
        };
        /**
         * Get a transaction
         * @description Reads one transaction by the id that Revenue Monster gave it.
         */
        get: operations["transactions.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/transaction/order/{orderId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The `order.id` that the payment was started with. */
                orderId: string;
            };
            cookie?: never;
        };
        /**
         * Get an order's transaction
         * @description Reads a transaction by your own order id. This is how to learn what happened when a reply was lost.
         */
        get: operations["transactions.getByOrder"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/online": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a checkout
         * @description Reads a checkout's state. For the payment itself, pass its `transactionId` to `transactions.get`. After `onlinePayments.checkout`, call this every 3 to 5 seconds: without that, the status is not refreshed until shortly before the checkout expires.
         */
        get: operations["onlinePayments.get"];
        put?: never;
        /**
         * Create a checkout
         * @description Opens a hosted payment page for an order; send the payer to its `url`. Afterwards the browser comes back to `redirectUrl` with `status` (`SUCCESS`, `FAILED`, `CANCELLED` or `EXPIRED`), `orderId` and, after a failure, `reason` in the query. Anyone can forge that visit, so rely on the `onlinePayment.completed` callback or on `transactions.getByOrder`.
         */
        post: operations["onlinePayments.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/online/checkout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start a checkout's payment on your own page
         * @description Picks a method for an open checkout, so that you can skip the hosted page. The request's `type` decides whether you get a link, a QR code or data for a mini program. Then poll `onlinePayments.get` until the checkout ends.
         */
        post: operations["onlinePayments.checkout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/fpx-bank": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List FPX banks
         * @description Lists the banks that a payer can pick for FPX online banking, and which are up. The list is not paged.
         */
        get: operations["onlinePayments.listFpxBanks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/online/qrcode": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a checkout's QR code
         * @deprecated
         * @description Gets the QR code with which one wallet pays an open checkout. `onlinePayments.checkout` replaces it.
         */
        get: operations["onlinePayments.getQrCode"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/terminal/quickpay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a payment on a terminal
         * @description Makes a Revenue Monster terminal ask for a wallet code or a card. The reply comes once the payer has acted, so allow a long time-out, and it fails if the terminal is offline. The transaction may come bare or under `item`: test for `item` before you read it.
         */
        post: operations["terminals.quickPay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/event/terminal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Refund, settle or cancel on a terminal
         * @description Makes a terminal refund a card payment, settle its batch of card payments, or stop waiting for a payer. The request's `type` decides the reply. The terminal must be online, and can take a while to answer.
         */
        post: operations["terminals.sendEvent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/recurring-payment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a recurring customer
         * @description Creates a customer whom Revenue Monster charges on a schedule. Send them to `paymentUrl` to bind a card. The browser then comes back to `redirectUrl` with `status` (`SUCCESS`, `FAILED` or `CANCELLED`), `customerId` and, after a failure, `reason` in the query.
         */
        post: operations["recurringPayments.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/tokenized-payment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a tokenized customer
         * @description Creates a customer whom you charge when you choose, with `customers.createOrder`. Send them to `paymentUrl` to bind a card. The browser then comes back to `redirectUrl` with `status` (`SUCCESS`, `FAILED` or `CANCELLED`), `customerId` and, after a failure, `reason` in the query.
         */
        post: operations["tokenizedPayments.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customer/{customerId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id that came back when the recurring or tokenized customer was created. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * Get a customer
         * @description Reads a recurring or tokenized customer. The customer must have bound a card once.
         */
        get: operations["customers.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customer/{customerId}/status": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id that came back when the recurring or tokenized customer was created. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        get?: never;
        /**
         * Toggle a customer's status
         * @description Makes an active customer inactive, or an inactive one active. Sending it twice undoes it, so after a lost reply, read the customer before you send it again.
         */
        put: operations["customers.toggleStatus"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customer/{customerId}/order": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id that came back when the recurring or tokenized customer was created. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Charge a customer's card
         * @description Charges the bound card at once. A declined card still gives the code `SUCCESS`, with a transaction that is `FAILED`, so read its `status`. Revenue Monster makes the order's id, and there is no idempotency key.
         */
        post: operations["customers.createOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/customer/{customerId}/orders": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id that came back when the recurring or tokenized customer was created. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * List a customer's orders
         * @description Lists the charges made to a customer's card. The customer must have bound a card once. This is the path that the current pages and the Go SDK use; `recurringPayments.listOrders` is the older one.
         */
        get: operations["customers.listOrders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/recurring-payment/{customerId}/orders": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id that came back when the recurring or tokenized customer was created. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * List a recurring customer's orders
         * @description Lists the charges made to a recurring customer's card. The pages moved this call to `customers.listOrders` in December 2022, so prefer that one.
         */
        get: operations["recurringPayments.listOrders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/membership/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check a membership card
         * @description Looks up an Alipay Gourmet Card, the only kind of membership card so far, for use at a store. To apply its discount, name it in the `extraInfo` of `payments.quickPay`.
         */
        post: operations["memberships.verify"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/tokens/{customerId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Your own id for the payer, as sent in a checkout's `customer.userId`. It is not the id of a `Customer`. */
                customerId: string;
            };
            cookie?: never;
        };
        /**
         * List a payer's saved cards
         * @deprecated
         * @description Lists the cards that a payer saved during checkouts. A new card may be missing until its payment's callback has come. The list is not paged.
         */
        get: operations["cardTokens.list"];
        put?: never;
        post?: never;
        /**
         * Delete a saved card
         * @deprecated
         * @description Forgets one of a payer's saved cards. The token goes in the body of the DELETE.
         */
        delete: operations["cardTokens.delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/transaction/qrcode": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a payment QR code
         * @deprecated
         * @description Creates a link to show as a QR code, which payers scan with their wallets, once or many times.
         */
        post: operations["transactionQrCodes.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/transaction/qrcodes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payment QR codes
         * @deprecated
         * @description Lists the codes made through the API or in the merchant portal.
         */
        get: operations["transactionQrCodes.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/transaction/qrcode/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The QR code's `code`. */
                code: components<string, number>["parameters"]["TransactionQrCodeKey"];
            };
            cookie?: never;
        };
        /**
         * Get a payment QR code
         * @deprecated
         * @description Reads one code.
         */
        get: operations["transactionQrCodes.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/payment/transaction/qrcode/{code}/transactions": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The QR code's `code`. */
                code: components<string, number>["parameters"]["TransactionQrCodeKey"];
            };
            cookie?: never;
        };
        /**
         * List a QR code's transactions
         * @deprecated
         * @description Lists the attempts to pay with one code, failed ones included.
         */
        get: operations["transactionQrCodes.listTransactions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/stores": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List stores
         * @description Lists the merchant's stores. Payments need one of their ids.
         */
        get: operations["stores.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/store": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a store
         * @description Adds a store to the merchant. Its address may come back in capitals.
         */
        post: operations["stores.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/store/{storeId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The store's id. */
                storeId: string;
            };
            cookie?: never;
        };
        /**
         * Get a store
         * @description Reads one store by id.
         */
        get: operations["stores.get"];
        put?: never;
        post?: never;
        /**
         * Delete a store
         * @description Removes a store for good.
         */
        delete: operations["stores.delete"];
        options?: never;
        head?: never;
        /**
         * Update a store
         * @description Changes a store's details. Though it is a PATCH, it needs the same fields as a new store.
         */
        patch: operations["stores.update"];
        trace?: never;
    };
    "/v3/merchant": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the merchant's profile
         * @description Reads the merchant account that the access token acts for.
         */
        get: operations["merchant.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/merchant/subscriptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the merchant's subscriptions
         * @description Lists the Revenue Monster products that your merchant account subscribes to. The list is not paged.
         */
        get: operations["merchant.listSubscriptions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/user": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the user's profile
         * @description Reads the merchant portal user that the access token acts for.
         */
        get: operations["user.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/member": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Register a member
         * @description Signs one person up to the loyalty programme. A phone number can join only once.
         */
        post: operations["loyaltyMembers.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List members
         * @description Lists the members of the loyalty programme. The page shows no cursor; one is followed if a reply has it.
         */
        get: operations["loyaltyMembers.list"];
        put?: never;
        /**
         * Register many members
         * @description Signs up to 1,000 people up at once. The call succeeds even when every row fails, so read each row's `status`.
         */
        post: operations["loyaltyMembers.createMany"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/member/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check for a member
         * @description Tells whether a phone number belongs to a member.
         */
        post: operations["loyaltyMembers.check"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/member/authorize": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a member's sign-in link
         * @description Gives a link that opens Revenue Monster's loyalty app as the member. The link holds the member's own token, so show it to that member alone. No other call here takes that token.
         */
        post: operations["loyaltyMembers.authorize"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/member/{memberId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The member's id, as `loyaltyMembers.list` gives it. */
                memberId: components<string, number>["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        /**
         * Get a member
         * @description Reads a member by id. To find one by phone number, use `loyaltyMembers.getProfile`.
         */
        get: operations["loyaltyMembers.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/member/{memberId}/history": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The member's id, as `loyaltyMembers.list` gives it. */
                memberId: components<string, number>["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        /**
         * List a member's history
         * @description Lists the changes to a member's points and prepaid balance, newest first. The page shows no cursor; one is followed if a reply has it.
         */
        get: operations["loyaltyMembers.listHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a member's profile
         * @description Reads a member's details and balances by phone number. Like every call under `/v3/loyalty/me`, it uses the merchant's token and names the member in the query.
         */
        get: operations["loyaltyMembers.getProfile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/reward": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give points
         * @description Adds points to a member, picked by id or phone number, or makes a QR code that a member scans to get them.
         */
        post: operations["loyaltyPoints.give"];
        /**
         * Deduct points
         * @description Takes points from a member. Although it is a DELETE, it has a body, and each call deducts again.
         */
        delete: operations["loyaltyPoints.deduct"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/spending-reward": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give points for a purchase
         * @description Turns the size of a bill into points at the merchant's rate. They go to a member, picked by id or phone number, or wait behind a QR code. Only WeChat Pay with a WeChat official account awards points by itself.
         */
        post: operations["spendingRewards.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/spending-reward/calculate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Work out the points for a purchase
         * @description Tells how many points a bill would earn, and gives none.
         */
        post: operations["spendingRewards.calculate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/spending-reward/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel the points for a purchase
         * @description Withdraws a spending reward that was made as a QR code.
         */
        post: operations["spendingRewards.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/member/{memberId}/topup-online": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The member's id, as `loyaltyMembers.list` gives it. */
                memberId: components<string, number>["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Top up a balance online
         * @description Opens a checkout where a member pays to add to their prepaid balance. No money moves until they pay.
         */
        post: operations["loyaltyBalances.topUpOnline"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/member/{memberId}/topup-offline": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The member's id, as `loyaltyMembers.list` gives it. */
                memberId: components<string, number>["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Top up a balance in a store
         * @description Charges the e-wallet whose code you scanned, as quick pay does, and adds the sum to a member's prepaid balance.
         */
        post: operations["loyaltyBalances.topUpOffline"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/balances": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payments from balances
         * @description Lists the payments that members have made from their prepaid balances. Despite its path, it lists no balances.
         */
        get: operations["loyaltyBalances.list"];
        put?: never;
        /**
         * Spend a member's balance
         * @description Pays for an order from the prepaid balance of the member whose QR code you scanned. The path is unsettled: this is the page's, and the Go SDK posts the same body to `/v3/loyalty/balance/spend`.
         */
        post: operations["loyaltyBalances.spend"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/me/rewards": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a member's rewards
         * @description Lists what the member with this phone number can trade points for.
         */
        get: operations["memberRewards.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/me/reward/{rewardId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The reward's id. */
                rewardId: components<string, number>["parameters"]["RewardId"];
            };
            cookie?: never;
        };
        /**
         * Get a reward
         * @description Reads one reward, as it is offered to the member with this phone number.
         */
        get: operations["memberRewards.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/me/reward/{rewardId}/redeem": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The reward's id. */
                rewardId: components<string, number>["parameters"]["RewardId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Redeem a reward
         * @description Trades the points of the member with this phone number for a reward. The call has no body.
         */
        post: operations["memberRewards.redeem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/me/vouchers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a member's vouchers
         * @description Lists the vouchers that the member with this phone number holds.
         */
        get: operations["memberVouchers.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/me/voucher/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
                code: components<string, number>["parameters"]["VoucherCode"];
            };
            cookie?: never;
        };
        /**
         * Get a member's voucher
         * @description Reads one voucher that the member with this phone number holds.
         */
        get: operations["memberVouchers.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/me/voucher/{code}/redeem": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
                code: components<string, number>["parameters"]["VoucherCode"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Spend a member's voucher
         * @description Uses up a voucher for the member with this phone number. The call has no body.
         */
        post: operations["memberVouchers.redeem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/loyalty/chop-stamp/card/scan": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Stamp a card
         * @description Adds a stamp to the card whose QR code a member shows.
         */
        post: operations["chopStamps.scan"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/voucher-batches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List voucher batches
         * @description Lists the batches of vouchers that the merchant has created.
         */
        get: operations["voucherBatches.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/voucher-batch/{batchKey}/vouchers": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The batch's `key`, not its `id`. */
                batchKey: components<string, number>["parameters"]["VoucherBatchKey"];
            };
            cookie?: never;
        };
        /**
         * List a batch's vouchers
         * @description Lists the vouchers of one batch, with the members who hold them.
         */
        get: operations["voucherBatches.listVouchers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/voucher-batch/{batchKey}/issue": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The batch's `key`, not its `id`. */
                batchKey: components<string, number>["parameters"]["VoucherBatchKey"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Issue a voucher
         * @description Takes one voucher out of a batch, to hand to a customer. Each call takes another.
         */
        post: operations["voucherBatches.issue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/voucher/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
                code: components<string, number>["parameters"]["VoucherCode"];
            };
            cookie?: never;
        };
        /**
         * Get a voucher
         * @description Reads a voucher by its code. Use it to catch up when a callback did not reach you.
         */
        get: operations["vouchers.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/voucher/{code}/void": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
                code: components<string, number>["parameters"]["VoucherCode"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Void a voucher
         * @description Marks a voucher as spent, so that it cannot be used again. `vouchers.reinstate` undoes this.
         */
        post: operations["vouchers.void"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/voucher/{code}/reinstate": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
                code: components<string, number>["parameters"]["VoucherCode"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Reinstate a voucher
         * @description Makes a voided voucher usable again. The request and the reply follow the Go and JavaScript SDKs.
         */
        patch: operations["vouchers.reinstate"];
        trace?: never;
    };
    "/v3/vouchers/redeem": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Redeem several vouchers
         * @description Redeems vouchers by their codes in one call. The request and the reply follow the Go and JavaScript SDKs, which do not say what happens when only some codes are good, so read the status of each voucher.
         */
        post: operations["vouchers.redeemMany"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/vop/enroll-user": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Enrol a cardholder
         * @description Enrols a person and their first card in the Visa Offers Platform, so that you hear of their purchases. Keep the ids in the reply, since no call reads them back.
         */
        post: operations["visaOffers.enrollUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/vop/unenroll-user": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a cardholder
         * @description Takes a person out of the Visa Offers Platform. Although it is a DELETE, it has a body.
         */
        delete: operations["visaOffers.unenrollUser"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/vop/enroll-card": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Enrol another card
         * @description Adds a card to a person who is already enrolled.
         */
        post: operations["visaOffers.enrollCard"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/vop/unenroll-card": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a card
         * @description Takes one card out of the Visa Offers Platform. Although it is a DELETE, it has a body.
         */
        delete: operations["visaOffers.unenrollCard"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/service": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Call an à la carte or eKYC function
         * @description One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and `function` pick the function, and with it the shape of `request` and of the reply.
         *
         *     Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
         */
        post: operations["services.call"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/account": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a settlement account
         * @description Adds a blank settlement account. Fill it in with `accounts.update`, then send it off with `accounts.submit`.
         */
        post: operations["accounts.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List settlement accounts
         * @description Lists the merchant's settlement accounts.
         */
        get: operations["accounts.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/account/{accountId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The settlement account's id. */
                accountId: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        /**
         * Get a settlement account
         * @description Reads one settlement account, with the state of its review.
         */
        get: operations["accounts.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/accounts/{accountId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The settlement account's id. */
                accountId: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        get?: never;
        /**
         * Update a settlement account
         * @description Sets an account's business and bank details. The path is unsettled: this is the one in the page's heading, and its sample uses `/v3/account/{accountId}`.
         */
        put: operations["accounts.update"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/account/{accountId}/review": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The settlement account's id. */
                accountId: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Submit a settlement account for review
         * @description Asks Revenue Monster to check an account. The page's sample repeats the body of `accounts.update`, while the partners' form of this call takes none, so the body is optional.
         */
        post: operations["accounts.submit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/partner/merchant": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign up a merchant
         * @description Creates a merchant under your partner account, with a first store and user. Then fill in its details with `partnerMerchants.update` and send them off with `partnerMerchants.submit`.
         */
        post: operations["partnerMerchants.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/partner/merchants": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your merchants
         * @description Lists the merchants under your partner account.
         */
        get: operations["partnerMerchants.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/partner/merchant/{merchantId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a merchant that you signed up as a partner. */
                merchantId: components<string, number>["parameters"]["PartnerMerchantId"];
            };
            cookie?: never;
        };
        /**
         * Get one of your merchants
         * @description Reads a merchant under your partner account, with its settlement account.
         */
        get: operations["partnerMerchants.get"];
        put?: never;
        /**
         * Submit one of your merchants for review
         * @description Asks Revenue Monster to check a merchant's details. The call has no body.
         */
        post: operations["partnerMerchants.submit"];
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update one of your merchants
         * @description Sets a merchant's business and bank details. The reply is its settlement account, not the merchant.
         */
        patch: operations["partnerMerchants.update"];
        trace?: never;
    };
    "/v3/partner/file/upload": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Upload a supporting paper
         * @description Stores a file and gives a link for the `document` of `partnerMerchants.update`. How a multipart body is signed is unsettled: no page says, and neither the Go nor the JavaScript SDK has this call.
         */
        post: operations["partnerMerchants.uploadFile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/partner/merchant/{merchantId}/application": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a merchant that you signed up as a partner. */
                merchantId: components<string, number>["parameters"]["PartnerMerchantId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create an application for a merchant
         * @description Makes API credentials for one of your merchants. A partner's credentials serve only for onboarding, so other calls on that merchant's behalf need these. The reply holds secrets, so never log it.
         */
        post: operations["partnerApplications.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/partner/merchant/{merchantId}/applications": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a merchant that you signed up as a partner. */
                merchantId: components<string, number>["parameters"]["PartnerMerchantId"];
            };
            cookie?: never;
        };
        /**
         * List a merchant's applications
         * @description Lists the API applications of one of your merchants. The reply holds their secrets, so never log it.
         */
        get: operations["partnerApplications.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/partner/merchant/{merchantId}/application/{clientId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a merchant that you signed up as a partner. */
                merchantId: components<string, number>["parameters"]["PartnerMerchantId"];
                /** @description The application's client id. */
                clientId: string;
            };
            cookie?: never;
        };
        get?: never;
        /**
         * Update a merchant's application
         * @description Sets an application's details or its public key. The reply holds secrets, so never log it.
         */
        put: operations["partnerApplications.update"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/sms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a text message
         * @description Sends a one-time code to a phone by SMS.
         */
        post: operations["messages.sendSms"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/push-notification/merchant": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a push notification
         * @description Shows a notification in Revenue Monster's merchant app.
         */
        post: operations["messages.sendPush"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/wallet/credit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the wallet's credit
         * @deprecated
         * @description Reads the prepaid credit from which Revenue Monster takes charges such as delivery fees.
         */
        get: operations["wallet.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/wallet/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the wallet's history
         * @deprecated
         * @description Lists the credit that was added to the wallet and taken from it, newest first.
         */
        get: operations["wallet.listHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/wallet/topup": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Top up the wallet
         * @deprecated
         * @description Opens a checkout where you pay for more credit. No money moves until it is paid.
         */
        post: operations["wallet.topUp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/wallet/transaction": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the wallet's top-ups
         * @deprecated
         * @description Lists the attempts to add credit, paid or not, newest first.
         */
        get: operations["wallet.listTopUps"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v3/invoices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List invoices
         * @description Lists the merchant's invoices, a page at a time.
         */
        get: operations["invoices.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v3/invoice": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create an invoice
         * @description Asks for one payment. Share the reply's `invoiceUrl`, or have Revenue Monster email it.
         */
        post: operations["invoices.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v3/invoice/{invoiceId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The invoice's id. */
                invoiceId: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        /**
         * Get an invoice
         * @description Reads one invoice by id.
         */
        get: operations["invoices.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update an invoice
         * @description Changes a pending invoice. It can email the payer again.
         */
        patch: operations["invoices.update"];
        trace?: never;
    };
    "/api/v3/invoice/{invoiceId}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The invoice's id. */
                invoiceId: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel an invoice
         * @description Stops a pending invoice from being paid. Its status becomes `EXPIRED`.
         */
        post: operations["invoices.cancel"];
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
        /** @description Asks for a token for the merchant that owns the application. */
        ClientCredentialsGrantInput: {
            /**
             * @description The OAuth grant.
             * @constant
             */
            grantType: "client_credentials";
        };
        /** @description Asks for a token in place of one that has expired or leaked. */
        RefreshTokenGrantInput: {
            /**
             * @description The OAuth grant.
             * @constant
             */
            grantType: "refresh_token";
            /** @description The refresh token that came with an earlier access token. */
            refreshToken: string;
        };
        /** @description Asks for a token for another merchant, which has approved your plugin at `/authorize` on the OAuth host. */
        AuthorizationCodeGrantInput: {
            /**
             * @description The OAuth grant.
             * @constant
             */
            grantType: "authorization_code";
            /** @description The code from the redirect's query. One attempt spends it, even a failed one. */
            code: string;
            /** @description The address that the code was sent to, exactly as it is registered in the merchant portal. */
            redirectUri: string;
        };
        /** @description The grant to trade for a token. */
        TokenCreateParams: components<OtherString, OtherNumber>["schemas"]["ClientCredentialsGrantInput"] | components<OtherString, OtherNumber>["schemas"]["RefreshTokenGrantInput"] | components<OtherString, OtherNumber>["schemas"]["AuthorizationCodeGrantInput"];
        /**
         * @description The cause of a failure. The list covers all of Revenue Monster's products, so many codes never come from these operations. Misspellings are Revenue Monster's own.
         *
         *     Known values:
         *     - `AccessDenied`: The user who would approve access is inactive, or refused.
         *     - `InActiveClient`: The application is switched off in the merchant portal.
         *     - `InternalError`: The OAuth server had a fault.
         *     - `InvalidClient`: No application has this client id and secret.
         *     - `InvalidCode`: The authorization code is wrong or spent.
         *     - `InvalidGrant`: The grant does not hold, often because the redirect address differs.
         *     - `InvalidRequest`: A parameter is missing, repeated or malformed.
         *     - `InvalidScope`: A scope is unknown, or wider than the user's own.
         *     - `TemporaryUnAvailable`: The OAuth server is overloaded or under maintenance.
         *     - `UnAuthorizedClient`: This application may not use this grant.
         *     - `UnSupportedGrantType`: The grant is none of the three that exist.
         *     - `UnSupportedResponseType`: The response type is not `code`.
         *     - `ACCESS_TOKEN_FAIL`: A token could not be obtained.
         *     - `ACCESS_TOKEN_READ_FAIL`: A stored token could not be read.
         *     - `AUTHORIZATION_HEADER_NOT_ALLOWED`: This call takes no `Authorization` header.
         *     - `CLIENT_INVALID`: The application is not recognised.
         *     - `CLIENT_NOT_AUTHORIZE_STORE`: The store is outside the merchant's reach.
         *     - `CLIENT_NOT_FOUND`: There is no such application.
         *     - `CLIENT_NOT_SET_PUBLIC_KEY`: No public key has been uploaded for the application.
         *     - `CLIENT_NO_PERMISSION`: The application lacks the right to make this call.
         *     - `CLIENT_PRODUCT_NOT_SETUP`: The application has not been configured for this product.
         *     - `CLIENT_PRODUCT_SUBSCRIBED`: The application has this product already.
         *     - `GRANT_TYPE_INVALID`: The grant is not one that exists.
         *     - `INSUFFICIENT_PERMISSION_LEVEL`: The caller's rights are too low.
         *     - `INVALID_CLIENT`: The application is not recognised.
         *     - `INVALID_ENCRYPTION`: The encryption is wrong.
         *     - `INVALID_PRIVATE_KEY`: The private key is unusable.
         *     - `INVALID_PUBLIC_KEY`: The public key is unusable.
         *     - `INVALID_REQUEST_SIGNATURE`: The signature does not match the request, and `debug` shows what was expected.
         *     - `INVALID_SCOPE`: The scope is not accepted.
         *     - `INVALID_SIGNATURE`: A signature does not hold.
         *     - `INVALID_TIMESTAMP`: The request's time is too far from the server's clock.
         *     - `NOT_AUTH`: The caller could not be identified.
         *     - `NOT_PERMITTED`: The caller may not do this.
         *     - `NO_ACCESS`: The application is barred.
         *     - `PRIVATE_KEY_READ_FILE`: A private key could not be loaded.
         *     - `SCOPE_NOT_FOUND`: There is no such scope.
         *     - `SIGNATURE_INVALID`: A signature does not hold.
         *     - `SSL_REQUIRED`: The call must use HTTPS.
         *     - `TOKEN_EXPIRED`: The access token has run out or is wrong.
         *     - `TOKEN_INVALID`: The access token was not accepted.
         *     - `TOKEN_SUSPENDED`: The access token has been blocked.
         *     - `UNAUTHORIZED`: The call lacks valid credentials.
         *     - `API_ENDPOINT_NOT_FOUND`: There is no such path.
         *     - `API_INACTIVE`: This version of the API is retired in favour of v3.
         *     - `DOES_NOT_ALLOW_MULTIPLE_BATCH_PROCESSING`: Only one batch can run at a time.
         *     - `EXCEEDED_LIMIT`: Too many calls were made.
         *     - `FILE_NOT_FOUND`: There is no such file.
         *     - `INTERNAL_ERROR`: The server had a fault.
         *     - `INVALID_APP_ID`: The app id is wrong.
         *     - `INVALID_CHARSET`: The character set is not accepted.
         *     - `INVALID_FILE`: The file is not accepted.
         *     - `INVALID_FORMAT`: A value has the wrong form.
         *     - `INVALID_HTTP_METHOD`: The HTTP method is wrong.
         *     - `INVALID_ID`: An id is malformed.
         *     - `INVALID_IMAGE_DIMENSION`: The picture has the wrong size.
         *     - `INVALID_PARAMETER`: A parameter is wrong.
         *     - `INVALID_PARAMETER_ID`: An id among the parameters is wrong.
         *     - `INVALID_REQUEST`: The request is malformed.
         *     - `MAX_VALUE`: A value has too many characters.
         *     - `METHOD_NOT_ALLOWED`: The path does not take this method.
         *     - `NO_APP_ID`: The app id was left out.
         *     - `NO_MERCHANT_ID`: The merchant id was left out.
         *     - `NO_METHOD`: The method was left out.
         *     - `ORIGIN_INVALID`: The kind of origin is unknown.
         *     - `OVERLOAD`: The server has too much work.
         *     - `PAGE_NOT_FOUND`: There is no such page.
         *     - `PLATFORM_NOT_FOUND`: There is no such platform.
         *     - `REPORT_NOT_FOUND`: There is no such report.
         *     - `RESOURCE_GONE`: The thing asked for has been removed.
         *     - `SMS_FAIL`: The text message could not be sent.
         *     - `SPAM`: The activity looks like abuse.
         *     - `SYSTEM_ERROR`: The server ran out of time.
         *     - `TOO_MANY_REQUEST_PER_SECOND`: Too many calls were made within a second.
         *     - `VALIDATION_ERROR`: One or more fields break their rules.
         *     - `AUTH_CODE_EXPIRED`: The payer's code is stale, so scan a new one.
         *     - `AUTH_CODE_INVALID`: The payer's code no longer works, so scan a new one.
         *     - `AUTH_CODE_MIS_MATCH`: What was scanned is not a valid payer's code.
         *     - `AUTH_CODE_USED`: The payer's code has paid once already.
         *     - `BANK_ERROR`: The bank had a fault.
         *     - `BUYER_ACCOUNT_ERROR`: Something is wrong with the payer's account.
         *     - `BUYER_ACCOUNT_IN_ACTIVE`: The payer's account is switched off.
         *     - `CUSTOMER_REACHED_TRANSACTION_LIMIT`: The payer may make no more payments for now.
         *     - `DAILY_PAYMENT_EXCEEDED`: The day's limit on payments is used up.
         *     - `EXPIRY_INVALID`: The kind of expiry is unknown.
         *     - `EXPIRY_MIN`: The expiry is too soon.
         *     - `INSUFFICIENT_CARD_BALANCE`: The payer has too little money.
         *     - `MINIMUM_AMOUNT_REQUIRED`: The amount is under 10 sen.
         *     - `NINE_GRID_MERCHANT_NOT_ALLOW_PAYMENT`: A Nine Grid merchant cannot make payments.
         *     - `OPEN_FAIL`: The payer's open id could not be obtained.
         *     - `ORDER_CANCELLED`: The order or its payment was called off.
         *     - `ORDER_CLOSED`: The order is closed.
         *     - `ORDER_ID_DUPLICATE`: This order id has been used before.
         *     - `ORDER_NOT_EXIST`: There is no such order.
         *     - `ORDER_NOT_PAID`: No payment has been made for the order.
         *     - `ORDER_PAID`: The order has been paid before.
         *     - `PASSWORD_REQUIRED`: The payer has yet to type their password.
         *     - `PAYMENT_AMT_INVALID`: The amount has the wrong form.
         *     - `PAYMENT_CURRENCY_INVALID`: The currency is wrong.
         *     - `PAYMENT_DECIMAL_INVALID`: The amount's decimals are wrong.
         *     - `PAYMENT_EXCEED_AMOUNT_LIMIT_PER_MONTH`: The month's limit on transactions is used up.
         *     - `PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION`: The amount is more than one payment may be.
         *     - `PAYMENT_EXCEED_AMOUNT_PER_DAY`: The amount would pass the day's total limit.
         *     - `PAYMENT_EXCEED_AMOUNT_PER_MONTH`: The amount would pass the month's total limit.
         *     - `PAYMENT_EXCEED_NO_TRANSACTION_PER_DAY`: The day's count of payments is used up.
         *     - `PAYMENT_PARAM_INVALID`: A detail of the payment is wrong.
         *     - `PAYMENT_REDIRECT`: The merchant id and the redirect address are missing.
         *     - `PAYMENT_SCAN_INVALID`: The code was scanned with the wrong app.
         *     - `PAYMENT_TIMEOUT`: The payment was not finished in time.
         *     - `PAYMENT_UNSUPPORTED_CURRENCY_TYPE`: This currency is not taken.
         *     - `QR_INVALID`: The QR code is not valid.
         *     - `QR_REDEEMED`: The QR code has been used.
         *     - `QUICK_PAY_NOT_REGISTERED`: The payer has not signed up for quick pay.
         *     - `RECONCILIATION_NOT_FOUND`: There is no settlement record.
         *     - `TRANSACTIN_STATUS_NOT_SUCCESS`: This needs a successful transaction.
         *     - `TRANSACTION_DUPLICATE`: A transaction has this order id already.
         *     - `TRANSACTION_EXPIRED`: The transaction's time ran out.
         *     - `TRANSACTION_NOT_FOUND`: There is no such transaction.
         *     - `TRANSACTION_PAID`: The transaction has been paid before.
         *     - `TRANSACTION_QR_CODE_NOT_FOUND`: There is no such payment QR code.
         *     - `TRANSACTION_STATUS_FAILED`: The transaction failed.
         *     - `TRANSACTION_STATUS_NOT_IN_PROCESS`: This needs a transaction that is still under way.
         *     - `UNSUPPORTED_JSAPI_METHOD`: This method cannot pay through JSAPI.
         *     - `UNSUPPORTED_JSAPI_REGION`: This region cannot pay through JSAPI.
         *     - `EXCEED_TIME_FOR_REVERSE_TRANSACTION`: It is too late to reverse, so refund instead.
         *     - `FAILED_TO_REVERSE_ORDER`: The reversal did not go through.
         *     - `INSUFFICIENT_MERCHANT_BALANCE`: The merchant has too little money.
         *     - `INSUFFICIENT_REFUND_AMOUNT`: Too little is left to refund.
         *     - `MAYBANK_FAIL_TO_CANCELLED`: Maybank could not cancel the payment.
         *     - `NOT_ALLOW_REFUND`: This payment cannot be refunded.
         *     - `PAYMENT_FULLY_REFUNDED`: All of the payment has gone back already.
         *     - `PAYMENT_REFUNDING`: An earlier refund has not finished.
         *     - `PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY`: The day's refunds would be more than its sales.
         *     - `REFUND_AMT_NOT_SAME_AS_TOTAL_AMOUNT`: The refund differs from the total.
         *     - `REFUND_AMT_NOT_SAME_AS_TRANSACTION`: The refund differs from the transaction's amount.
         *     - `REFUND_PAYMENT_NOT_FOUND`: There is no such payment to refund.
         *     - `REFUND_PIN_INVALID`: The refund PIN is wrong.
         *     - `REFUND_USER_NOT_FOUND`: The user who would allow the refund is unknown.
         *     - `UNSUPPORTED_METHOD_PAYMENT_REFUND`: This method has no refunds.
         *     - `UNSUPPORTED_METHOD_REVERSE`: This method has no reversals.
         *     - `ALIPAY_CHINA_NOT_ACTIVE`: The merchant does not have Alipay China switched on.
         *     - `ALIPAY_CLIENT_DUPLICATE`: This Alipay client exists already.
         *     - `BOOST_MALAYSIA_NOT_ACTIVE`: The merchant does not have Boost switched on.
         *     - `DOES_NOT_HAVE_ACTIVE_WALLET`: The merchant has no wallet switched on.
         *     - `GRABPAY_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no GrabPay id yet.
         *     - `GRABPAY_MALAYSIA_NOT_ACTIVE`: The merchant does not have GrabPay switched on.
         *     - `INVALID_PAYMENT_SUBSCRIPTION_METHOD`: The method to subscribe to is unknown.
         *     - `MAYBANK_KEY_EXPIRED`: The key for Maybank has run out.
         *     - `MAYBANK_KEY_NOT_FOUND`: There is no key for Maybank.
         *     - `MAYBANK_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no Maybank id yet.
         *     - `MAYBANK_MALAYSIA_NOT_ACTIVE`: The merchant does not have Maybank switched on.
         *     - `MERCHANT_MDR_NOT_SET`: The merchant has no fee rate yet.
         *     - `PARTNER_MDR_NOT_SET`: The partner has no fee rate yet.
         *     - `PAYMENT_LIMIT_NOT_SET`: The merchant has no payment limit yet.
         *     - `PAYMENT_SUBSCRIPTION_METHOD_ACTIVE`: The method is switched on already.
         *     - `PRESTO_MALAYSIA_NOT_ACTIVE`: The merchant does not have Presto switched on.
         *     - `PRESTO_MDR_NOT_SET`: The merchant has no fee rate for Presto yet.
         *     - `PRESTO_MERCHANT_ID_NOT_SET`: The merchant has no Presto id yet.
         *     - `TNG_MALAYSIA_NOT_ACTIVE`: The merchant does not have Touch 'n Go switched on.
         *     - `WECHATPAY_CHINA_MDR_NOT_SET`: The merchant has no fee rate for WeChat Pay China yet.
         *     - `WECHATPAY_CHINA_MERCHANT_ID_NOT_SET`: The merchant has no WeChat Pay China id yet.
         *     - `WECHATPAY_CHINA_NOT_ACTIVE`: The merchant does not have WeChat Pay China switched on.
         *     - `WECHATPAY_CLIENT_DUPLICATE`: This WeChat Pay client exists already.
         *     - `WECHATPAY_CLIENT_NOT_FOUND`: There is no such WeChat Pay client.
         *     - `WECHATPAY_MALAYSIA_MDR_NOT_SET`: The merchant has no fee rate for WeChat Pay Malaysia yet.
         *     - `WECHATPAY_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no WeChat Pay Malaysia id yet.
         *     - `WECHATPAY_MALAYSIA_NOT_ACTIVE`: The merchant does not have WeChat Pay Malaysia switched on.
         *     - `APPLICATION_CONTEXT_ERR`: The terminal's app is on a screen that cannot take the request.
         *     - `CANCELLATION_ERROR`: There is no payment to cancel.
         *     - `CANCELLATION_UNSUPPORTED`: A card payment cannot be cancelled.
         *     - `INVALID_TERMINAL_TOKEN`: The terminal's token was not accepted.
         *     - `NOT_TERMNAL_TRANSACTION`: Another terminal took this payment.
         *     - `NO_CARD_PAY`: The terminal does not have cards switched on.
         *     - `NO_TRANSACTION_DETAIL`: The terminal sent back no transaction.
         *     - `ORDER_CANCELLED_ACTIVITY_TIMEOUT`: The payer did nothing for too long.
         *     - `PAYMENT_FAIL`: The terminal does not know this kind of payment.
         *     - `PAYMENT_IN_PROCESS`: The terminal is taking another payment.
         *     - `REFUND_FAILURE`: The terminal could not make the refund.
         *     - `SETTLEMENT_FAILURE`: The terminal could not settle its batch.
         *     - `TERMINAL_ALREADY_REGISTERED`: The terminal has been registered before.
         *     - `TERMINAL_BUSY`: The terminal is handling another request.
         *     - `TERMINAL_INACTIVE`: The terminal is switched off in the account.
         *     - `TERMINAL_NOT_FOUND`: There is no such terminal.
         *     - `TERMINAL_NO_PERMISSION`: The terminal lacks the right to do this.
         *     - `TERMINAL_REFUND_TOKEN_INVALID`: The terminal's token for refunds was not accepted.
         *     - `TERMINAL_RESTARTED`: The terminal's app started over during the request.
         *     - `TERMINAL_SERIAL_ALREADY_EXIST`: Another terminal has this serial number.
         *     - `TERMINAL_SERIAL_NOT_FOUND`: No terminal has this serial number.
         *     - `UNSUPPORTED_REFUND`: The terminal cannot make this kind of refund.
         *     - `AGREEMENT_ALREADY_SIGNED`: The agreement has been signed before.
         *     - `AGREEMENT_NOT_FOUND`: There is no such agreement.
         *     - `AGREMENT_NOT_SIGNED`: The agreement has yet to be signed.
         *     - `ALREADY_MASTER_MERCHANT`: The merchant is a master merchant already.
         *     - `BUSINESS_CATEGORY_NOT_FOUND`: There is no such line of trade.
         *     - `COMPANY_TYPE_NOT_FOUND`: There is no such legal form.
         *     - `INVALID_AGREEMENT_VERSION`: The agreement's version is wrong.
         *     - `MASTER_MERCHANT_CANNOT_SAME_MERCHANT`: A merchant cannot sit under itself.
         *     - `MASTER_MERCHANT_NOT_SUBSCRIBE`: The master merchant lacks this product.
         *     - `MASTER_MERCHANT_SUBSCRIPTION_EXPIRED`: The master merchant's subscription has run out.
         *     - `MASTER_MERCHANT_SUBSCRIPTION_NOT_ACTIVE`: The master merchant's subscription is not in force.
         *     - `MERCHANT_GALLERY_NOT_FOUND`: The merchant has no such gallery.
         *     - `MERCHANT_ID_INVALID`: The merchant's id is malformed.
         *     - `MERCHANT_INACTIVE`: The merchant's account is switched off.
         *     - `MERCHANT_KEY_INVALID`: The merchant's key is malformed.
         *     - `MERCHANT_NOT_ACTIVE`: The merchant's account is not in use.
         *     - `MERCHANT_NOT_FOUND`: There is no such merchant.
         *     - `MERCHANT_NOT_HAVE_MASTER_MERCHANT`: The merchant sits under no master merchant.
         *     - `MERCHANT_NOT_HAVE_PARTNER`: No partner signed this merchant up.
         *     - `MERCHANT_NOT_SAME`: This belongs to another merchant.
         *     - `MERCHANT_NOT_SETUP`: The merchant's set-up is unfinished.
         *     - `MERCHANT_REQUESTED_JOIN`: The merchant has asked to join a master merchant before.
         *     - `MERCHANT_REQUESTED_JOIN_NOT_FOUND`: There is no such request to join.
         *     - `MERCHANT_SUSPENDED`: The merchant has been blocked.
         *     - `MERCHANT_VERIFIED`: The merchant has passed its checks already.
         *     - `NOT_ALLOW_DELETE_APPROVED_JOIN_REQUEST`: An approved request to join cannot be removed.
         *     - `NOT_ALLOW_LINK_PRODUCTION`: This cannot be linked in production.
         *     - `NOT_MASTER_MERCHANT`: This needs a master merchant.
         *     - `NOT_MASTER_MERCHANT_ACCOUNT`: This needs a master merchant's account.
         *     - `NOT_NINER_GRID_MERCHANT`: This needs a Nine Grid merchant.
         *     - `NOT_PARTNER_ACCOUNT`: This needs a partner's account.
         *     - `NOT_SUBSCRIBE`: The merchant lacks this product.
         *     - `ONLY_OWNER_ALLOW_FOR_E_AGREEMENT`: The agreement is for the owner's eyes alone.
         *     - `PARTNER_NOT_FOUND`: There is no such partner.
         *     - `PARTNER_NOT_SAME`: This belongs to another partner.
         *     - `PRODUCT_SUBSCRIPTION_ACTIVE`: The subscription is in force already.
         *     - `SUBSCRIPTION_EXISTS`: The merchant has this product already.
         *     - `SUBSCRIPTION_EXPIRED`: The subscription has run out.
         *     - `SUBSCRIPTION_NOT_ACTIVE`: No subscription to this product is in force.
         *     - `SUBSCRIPTION_NOT_FOUND`: There is no such subscription.
         *     - `DEFAULT_STORE_DELETE_NOT_ALLOWED`: The store that was made at sign-up has to stay.
         *     - `NOT_AUTHORIZE_USER_STORE`: The user has no rights in this store.
         *     - `NOT_USER_STORE`: The store is not one of the user's.
         *     - `STORE_ID_INVALID`: The store's id is malformed.
         *     - `STORE_INVALID_FORMAT`: The store's details have the wrong form.
         *     - `STORE_KEY_INVALID`: The store's key is malformed.
         *     - `STORE_MAXIMUM`: The merchant has its 10 stores already.
         *     - `STORE_NOT_FOUND`: There is no such store.
         *     - `STORE_NOT_SET`: No store has been chosen.
         *     - `ACCOUNT_FROZEN`: The account is frozen until support releases it.
         *     - `ACCOUNT_INACTIVE`: The account is switched off.
         *     - `ACCOUNT_NOT_FOUND`: There is no such account.
         *     - `ACCOUNT_SUSPENDED`: The account is blocked for a time.
         *     - `CANNOT_UPDATE_SAME_PHONE_NUMBER`: The new phone number equals the old one.
         *     - `EMAIL_DUPLICATE`: The email address is taken.
         *     - `EMAIL_NOT_FOUND`: Nobody has this email address.
         *     - `INVALID_OTP_CODE`: The one-time password is wrong.
         *     - `MAX_VALUE_ROLE`: No more roles can be made.
         *     - `OLD_PW_INVALID`: The present password is wrong.
         *     - `OWNER_NOT_ALLOWED_CREATE`: An owner cannot be added.
         *     - `OWNER_NOT_ALLOWED_DELETE`: The owner cannot be removed.
         *     - `OWNER_NOT_ALLOWED_UPDATE`: The owner cannot be changed.
         *     - `PASSWORD_INVALID`: The email address and password do not match.
         *     - `PASSWORD_NOT_STRENGTH`: The password is too weak.
         *     - `PHONE_DUPLICATE`: The phone number is taken.
         *     - `PIN_INVALID`: The PIN is wrong.
         *     - `RESET_KEY_INVALID`: The key for resetting a password is wrong.
         *     - `RESET_LINK_EXPIRED`: The link for resetting a password has run out.
         *     - `ROLE_KEY_INVALID`: The role's key is malformed.
         *     - `ROLE_NOT_FOUND`: There is no such role.
         *     - `TAC_INVALID`: The authorisation code sent by text is wrong.
         *     - `TAC_LIMIT`: Too many authorisation codes were asked for.
         *     - `TAC_REQUIRED`: This needs an authorisation code sent by text.
         *     - `TAC_SENT`: An authorisation code has gone out already.
         *     - `USER_ALREADY_REGISTERED`: The user has signed up before.
         *     - `USER_CANNOT_UPDATE_OWN_ACCOUNT`: Users may not make this change to themselves.
         *     - `USER_CREATE_FAIL`: The caller may not add users.
         *     - `USER_DELETE_FAIL`: The caller may not remove users.
         *     - `USER_DEVICE_NOT_FOUND`: The user has no such device.
         *     - `USER_DUPLICATE`: This user exists already.
         *     - `USER_KEY_INVALID`: The user's key is malformed.
         *     - `USER_NOT_ACTIVE`: The user is switched off.
         *     - `USER_NOT_CREATE_ACCOUNT`: The user may not open an account.
         *     - `USER_NOT_FOUND`: There is no such user.
         *     - `USER_NO_PERMISSION`: The user lacks the right to do this.
         *     - `USER_PIN_CODE_INVALID`: The user's PIN is wrong.
         *     - `USER_PROFILE_NOT_FOUND`: The user has no sign-in profile.
         *     - `USER_SUSPENDED`: The user has been blocked.
         *     - `VERIFICATION_CODE_ALREADY_REQUESTED`: A verification code has gone out already.
         *     - `VERIFICATION_CODE_INVALID`: The verification code is wrong.
         *     - `VERIFICATION_CODE_REACH_DAILY_LIMIT`: No more verification codes can go out today.
         *     - `VERIFICATION_TOKEN_INVALID`: The verification token is wrong.
         *     - `VERIFICATION_TYPE_NOT_FOUND`: There is no such kind of verification.
         *     - `V_EMAIL_NOT_FOUND`: There is no verification email for the user.
         *     - `V_LINK_EXPIRED`: The verification link has run out.
         *     - `CAMPAIGN_NOT_FOUND`: There is no such campaign.
         *     - `CHOP_STAMP_NOT_ACTIVE`: The stamp card is not in use.
         *     - `CHOP_STAMP_NOT_FOUND`: There is no such stamp card.
         *     - `CHOP_STAMP_QUANTITY_EXCEED`: The number of stamp cards is used up.
         *     - `INSUFFICIENT_LOYALTY_BALANCE`: The member has too little credit.
         *     - `INVALID_LOYALTY_CREDIT_CODE`: The code for the member's credit is wrong.
         *     - `LOYALTY_BATCH_ALREADY_GENERATE_CSV`: The batch has its CSV file already.
         *     - `LOYALTY_BATCH_ALREADY_ZIP`: The batch has its archive already.
         *     - `LOYALTY_BIRTHDAY_FIELD_NOT_REQUIRED`: The programme does not ask for a date of birth.
         *     - `LOYALTY_CREDIT_NOT_ENABLED`: The programme does not have credit switched on.
         *     - `LOYALTY_EXPIRED`: The points have run out.
         *     - `LOYALTY_GENERATE_ERROR`: The points could not be made.
         *     - `LOYALTY_INSUFFICIENT`: There are too few points.
         *     - `LOYALTY_MEMBER_REGISTRATION_TOO_MANY`: One call can add at most 1,000 members.
         *     - `LOYALTY_NOT_CORRECT_FORMAT`: The loyalty data has the wrong form.
         *     - `LOYALTY_NOT_FOUND`: There is no such loyalty record.
         *     - `LOYALTY_NOT_SUBSCRIBED`: The merchant lacks the loyalty product.
         *     - `LOYALTY_POINT_ALREADY_REDEEMED`: The points have been claimed before.
         *     - `LOYALTY_POINT_IS_PROCESSING`: The points are still being handled.
         *     - `LOYALTY_POINT_MISSING`: A custom id has no points given for it.
         *     - `LOYALTY_QUANTITY_MAX`: The member can hold no more points.
         *     - `LOYALTY_SPENDING_NOT_ALLOWED`: Points for spending are not on offer.
         *     - `LOYALTY_SPENDING_NOT_FOUND`: There is no such reward for spending.
         *     - `LOYALTY_SSE_ERROR`: The stream of loyalty events had a fault.
         *     - `LOYALTY_STATUS_ERROR`: The status could not be changed.
         *     - `MAX_VALUE_MEMBER_TIER`: No more tiers can be made.
         *     - `MEMBER_NOT_FOUND`: There is no such member.
         *     - `MEMBER_NOT_MERCHANT`: The member belongs to another merchant.
         *     - `MEMBER_PARENT_INVALID`: The member's parent record is wrong.
         *     - `MEMBER_REGISTERED`: This person is a member already.
         *     - `MEMBER_TIER_MAX`: The limit on tiers has been met.
         *     - `MEMBER_TIER_NOT_FOUND`: There is no such tier.
         *     - `MERCHANT_CHOP_STAMP_EXPIRED`: The stamp campaign is over.
         *     - `MERCHANT_CHOP_STAMP_NOT_FOUND`: There is no such stamp campaign.
         *     - `MERCHANT_CHOP_STAMP_NOT_STARTED`: The stamp campaign has yet to begin.
         *     - `MIN_PTS_DUPLICATE`: Another tier starts at the same number of points.
         *     - `MONEY_PACKET_EXPIRED`: The money packet has run out.
         *     - `MONEY_PACKET_NOT_FOUND`: There is no such money packet.
         *     - `MONEY_PACKET_NOT_REDEEMED`: The money packet has been claimed, though the code's name says otherwise.
         *     - `SPENDING_DUPLICATE`: A rule for points on spending exists already.
         *     - `SPENDING_NOT_FOUND`: There is no rule for points on spending.
         *     - `SUB_MERCHANT_DOES_NOT_ALLOWED_LOYALTY`: A merchant under a master merchant cannot use loyalty.
         *     - `UNIQUE_CODE_DUPLICATE`: The unique code is taken.
         *     - `UNIQUE_CODE_EMPTY`: The unique code was left out.
         *     - `UNIQUE_CODE_INVALID`: The unique code is wrong.
         *     - `MARKET_PLACE_VOUCHER_ALREADY_REQUESTED`: The marketplace voucher has been asked for before.
         *     - `MARKET_PLACE_VOUCHER_EXCEED_QUANTITY`: The marketplace has too few of this voucher.
         *     - `MARKET_PLACE_VOUCHER_NOT_FOUND`: The marketplace has no such voucher.
         *     - `REDEMPTION_MERCHANT_INVALID`: The redemption rule has the wrong merchant.
         *     - `REDEMPTION_RULE_KEY_FOUND`: The redemption rule's key is malformed.
         *     - `REDEMPTION_RULE_LIMIT_REACHED`: The member may have no more of this voucher.
         *     - `REDEMPTION_RULE_NOT_FOUND`: There is no such redemption rule.
         *     - `REDEMTION_PARENT_INVALID`: The key of the redemption rule's parent is wrong.
         *     - `VOUCHER_BATCH_EXPIRED`: The batch has run out of time.
         *     - `VOUCHER_BATCH_KEY_INVALID`: The batch's key is malformed.
         *     - `VOUCHER_BATCH_NOT_ENOUGH_QUANTITY`: The batch has too few vouchers left.
         *     - `VOUCHER_BATCH_NOT_FOUND`: There is no such batch.
         *     - `VOUCHER_COMBO_EXPIRED`: The bundle of vouchers has run out of time.
         *     - `VOUCHER_COMBO_NOT_ENOUGH_QUANTITY`: Too few bundles of vouchers are left.
         *     - `VOUCHER_COMBO_NOT_FOUND`: There is no such bundle of vouchers.
         *     - `VOUCHER_INSUFFICIENT`: The batch cannot supply enough vouchers.
         *     - `VOUCHER_NOT_ALLOW_VOID`: This voucher cannot be voided.
         *     - `VOUCHER_NOT_FOUND`: There is no such voucher.
         *     - `VOUCHER_NOT_MERCHANT`: The voucher is another merchant's.
         *     - `VOUCHER_NOT_MINIMUM_AMOUNT`: The spend is too small for the voucher.
         *     - `VOUCHER_NOT_REDEEMED`: Nobody has redeemed the voucher yet.
         *     - `VOUCHER_OWNER_INVALID`: The voucher is someone else's.
         *     - `VOUCHER_REDEEMED`: The voucher has been redeemed before.
         *     - `VOUCHER_REDEEMED_INVALID`: The voucher's redemption does not hold.
         *     - `VOUCHER_REDEEM_MAX`: The voucher can be redeemed no more.
         *     - `VOUCHER_SOLD_OUT`: None of these vouchers is left.
         *     - `GENERIC_TEMPLATE_INVALID`: The generic template is malformed.
         *     - `KEYWORD_DUPLICATE`: The keyword is taken.
         *     - `KEYWORD_KEY_INVALID`: The keyword's key is malformed.
         *     - `KEYWORD_NOT_FOUND`: There is no such keyword.
         *     - `LIST_TEMPLATE_INVALID`: The list template is malformed.
         *     - `MENU_INVALID`: The menu is malformed.
         *     - `MESSAGE_TYPE_NOT_FUND`: There is no such kind of message.
         *     - `MESSENGER_ACCOUNT_EXISTS`: The Messenger account is connected already.
         *     - `MESSENGER_CODE_EXPIRED`: The code from Messenger has run out.
         *     - `MESSENGER_INVALID_TOKEN`: The token for Messenger was not accepted.
         *     - `MESSENGER_MEMBER_DUPLICATE`: The Messenger user is a member already.
         *     - `MESSENGER_OWNER_ALLOW_CONNECT`: Connecting Messenger is for its owner alone.
         *     - `MESSENGER_OWNER_INVALID`: This is not the Messenger account's owner.
         *     - `MESSENGER_PAGE_DUPLICATE`: The Messenger page is connected already.
         *     - `MESSENGER_PAGE_NOT_FOUND`: There is no such Messenger page.
         *     - `TEMPLATE_BODY_INVALID`: The template's body is malformed.
         *     - `TEMPLATE_KEYWORD_DUPLICATE`: The template's keyword is taken or wrong.
         *     - `TEMPLATE_KEY_INVALID`: The template's key is malformed.
         *     - `TEMPLATE_MESSAGE_DRAFT`: The template's message is still a draft.
         *     - `TEMPLATE_MESSAGE_DUPLICATE`: The template's message is taken or wrong.
         *     - `TEMPLATE_NOT_FOUND`: There is no such template.
         *     - `WECHAT_ACCOUNT_DUPLICATE`: The WeChat account is connected already.
         *     - `WECHAT_PAGE_DUPLICATE`: The WeChat page is connected already.
         *     - `WECHAT_PAGE_INVALID`: The WeChat page is not accepted.
         *     - `WECHAT_PAGE_NOT_FOUND`: There is no such WeChat page.
         *     - `WECHAT_PHONE_INVALID`: The phone number for WeChat is wrong.
         *     - `WECHAT_TEMPLATE_MESSAGE_FAILED`: WeChat did not send the template's message.
         *     - `ONLY_FREE_TIER_PLUGIN`: This works for free plugins alone.
         *     - `PLUGIN_ALREADY_INSTALLED`: The plugin has been installed before.
         *     - `PLUGIN_NOT_ALLOW_TO_UPDATE_PRICING`: The plugin's price cannot be changed.
         *     - `PLUGIN_NOT_FOUND`: There is no such plugin.
         *     - `PLUGIN_NOT_INSTALLED`: The plugin has yet to be installed.
         *     - `PLUGIN_NOT_VERIFIED`: The plugin has yet to pass review.
         *     - `PLUGIN_SHOULD_GREATE_THAN_PREVIOUS_VERSION`: The plugin's version must be higher than its last.
         *     - `SHOULD_HAVE_INDEX_FILE`: The upload lacks an `index.html`.
         */
        ErrorCode: ("AccessDenied" | "InActiveClient" | "InternalError" | "InvalidClient" | "InvalidCode" | "InvalidGrant" | "InvalidRequest" | "InvalidScope" | "TemporaryUnAvailable" | "UnAuthorizedClient" | "UnSupportedGrantType" | "UnSupportedResponseType" | "ACCESS_TOKEN_FAIL" | "ACCESS_TOKEN_READ_FAIL" | "AUTHORIZATION_HEADER_NOT_ALLOWED" | "CLIENT_INVALID" | "CLIENT_NOT_AUTHORIZE_STORE" | "CLIENT_NOT_FOUND" | "CLIENT_NOT_SET_PUBLIC_KEY" | "CLIENT_NO_PERMISSION" | "CLIENT_PRODUCT_NOT_SETUP" | "CLIENT_PRODUCT_SUBSCRIBED" | "GRANT_TYPE_INVALID" | "INSUFFICIENT_PERMISSION_LEVEL" | "INVALID_CLIENT" | "INVALID_ENCRYPTION" | "INVALID_PRIVATE_KEY" | "INVALID_PUBLIC_KEY" | "INVALID_REQUEST_SIGNATURE" | "INVALID_SCOPE" | "INVALID_SIGNATURE" | "INVALID_TIMESTAMP" | "NOT_AUTH" | "NOT_PERMITTED" | "NO_ACCESS" | "PRIVATE_KEY_READ_FILE" | "SCOPE_NOT_FOUND" | "SIGNATURE_INVALID" | "SSL_REQUIRED" | "TOKEN_EXPIRED" | "TOKEN_INVALID" | "TOKEN_SUSPENDED" | "UNAUTHORIZED" | "API_ENDPOINT_NOT_FOUND" | "API_INACTIVE" | "DOES_NOT_ALLOW_MULTIPLE_BATCH_PROCESSING" | "EXCEEDED_LIMIT" | "FILE_NOT_FOUND" | "INTERNAL_ERROR" | "INVALID_APP_ID" | "INVALID_CHARSET" | "INVALID_FILE" | "INVALID_FORMAT" | "INVALID_HTTP_METHOD" | "INVALID_ID" | "INVALID_IMAGE_DIMENSION" | "INVALID_PARAMETER" | "INVALID_PARAMETER_ID" | "INVALID_REQUEST" | "MAX_VALUE" | "METHOD_NOT_ALLOWED" | "NO_APP_ID" | "NO_MERCHANT_ID" | "NO_METHOD" | "ORIGIN_INVALID" | "OVERLOAD" | "PAGE_NOT_FOUND" | "PLATFORM_NOT_FOUND" | "REPORT_NOT_FOUND" | "RESOURCE_GONE" | "SMS_FAIL" | "SPAM" | "SYSTEM_ERROR" | "TOO_MANY_REQUEST_PER_SECOND" | "VALIDATION_ERROR" | "AUTH_CODE_EXPIRED" | "AUTH_CODE_INVALID" | "AUTH_CODE_MIS_MATCH" | "AUTH_CODE_USED" | "BANK_ERROR" | "BUYER_ACCOUNT_ERROR" | "BUYER_ACCOUNT_IN_ACTIVE" | "CUSTOMER_REACHED_TRANSACTION_LIMIT" | "DAILY_PAYMENT_EXCEEDED" | "EXPIRY_INVALID" | "EXPIRY_MIN" | "INSUFFICIENT_CARD_BALANCE" | "MINIMUM_AMOUNT_REQUIRED" | "NINE_GRID_MERCHANT_NOT_ALLOW_PAYMENT" | "OPEN_FAIL" | "ORDER_CANCELLED" | "ORDER_CLOSED" | "ORDER_ID_DUPLICATE" | "ORDER_NOT_EXIST" | "ORDER_NOT_PAID" | "ORDER_PAID" | "PASSWORD_REQUIRED" | "PAYMENT_AMT_INVALID" | "PAYMENT_CURRENCY_INVALID" | "PAYMENT_DECIMAL_INVALID" | "PAYMENT_EXCEED_AMOUNT_LIMIT_PER_MONTH" | "PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION" | "PAYMENT_EXCEED_AMOUNT_PER_DAY" | "PAYMENT_EXCEED_AMOUNT_PER_MONTH" | "PAYMENT_EXCEED_NO_TRANSACTION_PER_DAY" | "PAYMENT_PARAM_INVALID" | "PAYMENT_REDIRECT" | "PAYMENT_SCAN_INVALID" | "PAYMENT_TIMEOUT" | "PAYMENT_UNSUPPORTED_CURRENCY_TYPE" | "QR_INVALID" | "QR_REDEEMED" | "QUICK_PAY_NOT_REGISTERED" | "RECONCILIATION_NOT_FOUND" | "TRANSACTIN_STATUS_NOT_SUCCESS" | "TRANSACTION_DUPLICATE" | "TRANSACTION_EXPIRED" | "TRANSACTION_NOT_FOUND" | "TRANSACTION_PAID" | "TRANSACTION_QR_CODE_NOT_FOUND" | "TRANSACTION_STATUS_FAILED" | "TRANSACTION_STATUS_NOT_IN_PROCESS" | "UNSUPPORTED_JSAPI_METHOD" | "UNSUPPORTED_JSAPI_REGION" | "EXCEED_TIME_FOR_REVERSE_TRANSACTION" | "FAILED_TO_REVERSE_ORDER" | "INSUFFICIENT_MERCHANT_BALANCE" | "INSUFFICIENT_REFUND_AMOUNT" | "MAYBANK_FAIL_TO_CANCELLED" | "NOT_ALLOW_REFUND" | "PAYMENT_FULLY_REFUNDED" | "PAYMENT_REFUNDING" | "PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY" | "REFUND_AMT_NOT_SAME_AS_TOTAL_AMOUNT" | "REFUND_AMT_NOT_SAME_AS_TRANSACTION" | "REFUND_PAYMENT_NOT_FOUND" | "REFUND_PIN_INVALID" | "REFUND_USER_NOT_FOUND" | "UNSUPPORTED_METHOD_PAYMENT_REFUND" | "UNSUPPORTED_METHOD_REVERSE" | "ALIPAY_CHINA_NOT_ACTIVE" | "ALIPAY_CLIENT_DUPLICATE" | "BOOST_MALAYSIA_NOT_ACTIVE" | "DOES_NOT_HAVE_ACTIVE_WALLET" | "GRABPAY_MALAYSIA_MERCHANT_ID_NOT_SET" | "GRABPAY_MALAYSIA_NOT_ACTIVE" | "INVALID_PAYMENT_SUBSCRIPTION_METHOD" | "MAYBANK_KEY_EXPIRED" | "MAYBANK_KEY_NOT_FOUND" | "MAYBANK_MALAYSIA_MERCHANT_ID_NOT_SET" | "MAYBANK_MALAYSIA_NOT_ACTIVE" | "MERCHANT_MDR_NOT_SET" | "PARTNER_MDR_NOT_SET" | "PAYMENT_LIMIT_NOT_SET" | "PAYMENT_SUBSCRIPTION_METHOD_ACTIVE" | "PRESTO_MALAYSIA_NOT_ACTIVE" | "PRESTO_MDR_NOT_SET" | "PRESTO_MERCHANT_ID_NOT_SET" | "TNG_MALAYSIA_NOT_ACTIVE" | "WECHATPAY_CHINA_MDR_NOT_SET" | "WECHATPAY_CHINA_MERCHANT_ID_NOT_SET" | "WECHATPAY_CHINA_NOT_ACTIVE" | "WECHATPAY_CLIENT_DUPLICATE" | "WECHATPAY_CLIENT_NOT_FOUND" | "WECHATPAY_MALAYSIA_MDR_NOT_SET" | "WECHATPAY_MALAYSIA_MERCHANT_ID_NOT_SET" | "WECHATPAY_MALAYSIA_NOT_ACTIVE" | "APPLICATION_CONTEXT_ERR" | "CANCELLATION_ERROR" | "CANCELLATION_UNSUPPORTED" | "INVALID_TERMINAL_TOKEN" | "NOT_TERMNAL_TRANSACTION" | "NO_CARD_PAY" | "NO_TRANSACTION_DETAIL" | "ORDER_CANCELLED_ACTIVITY_TIMEOUT" | "PAYMENT_FAIL" | "PAYMENT_IN_PROCESS" | "REFUND_FAILURE" | "SETTLEMENT_FAILURE" | "TERMINAL_ALREADY_REGISTERED" | "TERMINAL_BUSY" | "TERMINAL_INACTIVE" | "TERMINAL_NOT_FOUND" | "TERMINAL_NO_PERMISSION" | "TERMINAL_REFUND_TOKEN_INVALID" | "TERMINAL_RESTARTED" | "TERMINAL_SERIAL_ALREADY_EXIST" | "TERMINAL_SERIAL_NOT_FOUND" | "UNSUPPORTED_REFUND" | "AGREEMENT_ALREADY_SIGNED" | "AGREEMENT_NOT_FOUND" | "AGREMENT_NOT_SIGNED" | "ALREADY_MASTER_MERCHANT" | "BUSINESS_CATEGORY_NOT_FOUND" | "COMPANY_TYPE_NOT_FOUND" | "INVALID_AGREEMENT_VERSION" | "MASTER_MERCHANT_CANNOT_SAME_MERCHANT" | "MASTER_MERCHANT_NOT_SUBSCRIBE" | "MASTER_MERCHANT_SUBSCRIPTION_EXPIRED" | "MASTER_MERCHANT_SUBSCRIPTION_NOT_ACTIVE" | "MERCHANT_GALLERY_NOT_FOUND" | "MERCHANT_ID_INVALID" | "MERCHANT_INACTIVE" | "MERCHANT_KEY_INVALID" | "MERCHANT_NOT_ACTIVE" | "MERCHANT_NOT_FOUND" | "MERCHANT_NOT_HAVE_MASTER_MERCHANT" | "MERCHANT_NOT_HAVE_PARTNER" | "MERCHANT_NOT_SAME" | "MERCHANT_NOT_SETUP" | "MERCHANT_REQUESTED_JOIN" | "MERCHANT_REQUESTED_JOIN_NOT_FOUND" | "MERCHANT_SUSPENDED" | "MERCHANT_VERIFIED" | "NOT_ALLOW_DELETE_APPROVED_JOIN_REQUEST" | "NOT_ALLOW_LINK_PRODUCTION" | "NOT_MASTER_MERCHANT" | "NOT_MASTER_MERCHANT_ACCOUNT" | "NOT_NINER_GRID_MERCHANT" | "NOT_PARTNER_ACCOUNT" | "NOT_SUBSCRIBE" | "ONLY_OWNER_ALLOW_FOR_E_AGREEMENT" | "PARTNER_NOT_FOUND" | "PARTNER_NOT_SAME" | "PRODUCT_SUBSCRIPTION_ACTIVE" | "SUBSCRIPTION_EXISTS" | "SUBSCRIPTION_EXPIRED" | "SUBSCRIPTION_NOT_ACTIVE" | "SUBSCRIPTION_NOT_FOUND" | "DEFAULT_STORE_DELETE_NOT_ALLOWED" | "NOT_AUTHORIZE_USER_STORE" | "NOT_USER_STORE" | "STORE_ID_INVALID" | "STORE_INVALID_FORMAT" | "STORE_KEY_INVALID" | "STORE_MAXIMUM" | "STORE_NOT_FOUND" | "STORE_NOT_SET" | "ACCOUNT_FROZEN" | "ACCOUNT_INACTIVE" | "ACCOUNT_NOT_FOUND" | "ACCOUNT_SUSPENDED" | "CANNOT_UPDATE_SAME_PHONE_NUMBER" | "EMAIL_DUPLICATE" | "EMAIL_NOT_FOUND" | "INVALID_OTP_CODE" | "MAX_VALUE_ROLE" | "OLD_PW_INVALID" | "OWNER_NOT_ALLOWED_CREATE" | "OWNER_NOT_ALLOWED_DELETE" | "OWNER_NOT_ALLOWED_UPDATE" | "PASSWORD_INVALID" | "PASSWORD_NOT_STRENGTH" | "PHONE_DUPLICATE" | "PIN_INVALID" | "RESET_KEY_INVALID" | "RESET_LINK_EXPIRED" | "ROLE_KEY_INVALID" | "ROLE_NOT_FOUND" | "TAC_INVALID" | "TAC_LIMIT" | "TAC_REQUIRED" | "TAC_SENT" | "USER_ALREADY_REGISTERED" | "USER_CANNOT_UPDATE_OWN_ACCOUNT" | "USER_CREATE_FAIL" | "USER_DELETE_FAIL" | "USER_DEVICE_NOT_FOUND" | "USER_DUPLICATE" | "USER_KEY_INVALID" | "USER_NOT_ACTIVE" | "USER_NOT_CREATE_ACCOUNT" | "USER_NOT_FOUND" | "USER_NO_PERMISSION" | "USER_PIN_CODE_INVALID" | "USER_PROFILE_NOT_FOUND" | "USER_SUSPENDED" | "VERIFICATION_CODE_ALREADY_REQUESTED" | "VERIFICATION_CODE_INVALID" | "VERIFICATION_CODE_REACH_DAILY_LIMIT" | "VERIFICATION_TOKEN_INVALID" | "VERIFICATION_TYPE_NOT_FOUND" | "V_EMAIL_NOT_FOUND" | "V_LINK_EXPIRED" | "CAMPAIGN_NOT_FOUND" | "CHOP_STAMP_NOT_ACTIVE" | "CHOP_STAMP_NOT_FOUND" | "CHOP_STAMP_QUANTITY_EXCEED" | "INSUFFICIENT_LOYALTY_BALANCE" | "INVALID_LOYALTY_CREDIT_CODE" | "LOYALTY_BATCH_ALREADY_GENERATE_CSV" | "LOYALTY_BATCH_ALREADY_ZIP" | "LOYALTY_BIRTHDAY_FIELD_NOT_REQUIRED" | "LOYALTY_CREDIT_NOT_ENABLED" | "LOYALTY_EXPIRED" | "LOYALTY_GENERATE_ERROR" | "LOYALTY_INSUFFICIENT" | "LOYALTY_MEMBER_REGISTRATION_TOO_MANY" | "LOYALTY_NOT_CORRECT_FORMAT" | "LOYALTY_NOT_FOUND" | "LOYALTY_NOT_SUBSCRIBED" | "LOYALTY_POINT_ALREADY_REDEEMED" | "LOYALTY_POINT_IS_PROCESSING" | "LOYALTY_POINT_MISSING" | "LOYALTY_QUANTITY_MAX" | "LOYALTY_SPENDING_NOT_ALLOWED" | "LOYALTY_SPENDING_NOT_FOUND" | "LOYALTY_SSE_ERROR" | "LOYALTY_STATUS_ERROR" | "MAX_VALUE_MEMBER_TIER" | "MEMBER_NOT_FOUND" | "MEMBER_NOT_MERCHANT" | "MEMBER_PARENT_INVALID" | "MEMBER_REGISTERED" | "MEMBER_TIER_MAX" | "MEMBER_TIER_NOT_FOUND" | "MERCHANT_CHOP_STAMP_EXPIRED" | "MERCHANT_CHOP_STAMP_NOT_FOUND" | "MERCHANT_CHOP_STAMP_NOT_STARTED" | "MIN_PTS_DUPLICATE" | "MONEY_PACKET_EXPIRED" | "MONEY_PACKET_NOT_FOUND" | "MONEY_PACKET_NOT_REDEEMED" | "SPENDING_DUPLICATE" | "SPENDING_NOT_FOUND" | "SUB_MERCHANT_DOES_NOT_ALLOWED_LOYALTY" | "UNIQUE_CODE_DUPLICATE" | "UNIQUE_CODE_EMPTY" | "UNIQUE_CODE_INVALID" | "MARKET_PLACE_VOUCHER_ALREADY_REQUESTED" | "MARKET_PLACE_VOUCHER_EXCEED_QUANTITY" | "MARKET_PLACE_VOUCHER_NOT_FOUND" | "REDEMPTION_MERCHANT_INVALID" | "REDEMPTION_RULE_KEY_FOUND" | "REDEMPTION_RULE_LIMIT_REACHED" | "REDEMPTION_RULE_NOT_FOUND" | "REDEMTION_PARENT_INVALID" | "VOUCHER_BATCH_EXPIRED" | "VOUCHER_BATCH_KEY_INVALID" | "VOUCHER_BATCH_NOT_ENOUGH_QUANTITY" | "VOUCHER_BATCH_NOT_FOUND" | "VOUCHER_COMBO_EXPIRED" | "VOUCHER_COMBO_NOT_ENOUGH_QUANTITY" | "VOUCHER_COMBO_NOT_FOUND" | "VOUCHER_INSUFFICIENT" | "VOUCHER_NOT_ALLOW_VOID" | "VOUCHER_NOT_FOUND" | "VOUCHER_NOT_MERCHANT" | "VOUCHER_NOT_MINIMUM_AMOUNT" | "VOUCHER_NOT_REDEEMED" | "VOUCHER_OWNER_INVALID" | "VOUCHER_REDEEMED" | "VOUCHER_REDEEMED_INVALID" | "VOUCHER_REDEEM_MAX" | "VOUCHER_SOLD_OUT" | "GENERIC_TEMPLATE_INVALID" | "KEYWORD_DUPLICATE" | "KEYWORD_KEY_INVALID" | "KEYWORD_NOT_FOUND" | "LIST_TEMPLATE_INVALID" | "MENU_INVALID" | "MESSAGE_TYPE_NOT_FUND" | "MESSENGER_ACCOUNT_EXISTS" | "MESSENGER_CODE_EXPIRED" | "MESSENGER_INVALID_TOKEN" | "MESSENGER_MEMBER_DUPLICATE" | "MESSENGER_OWNER_ALLOW_CONNECT" | "MESSENGER_OWNER_INVALID" | "MESSENGER_PAGE_DUPLICATE" | "MESSENGER_PAGE_NOT_FOUND" | "TEMPLATE_BODY_INVALID" | "TEMPLATE_KEYWORD_DUPLICATE" | "TEMPLATE_KEY_INVALID" | "TEMPLATE_MESSAGE_DRAFT" | "TEMPLATE_MESSAGE_DUPLICATE" | "TEMPLATE_NOT_FOUND" | "WECHAT_ACCOUNT_DUPLICATE" | "WECHAT_PAGE_DUPLICATE" | "WECHAT_PAGE_INVALID" | "WECHAT_PAGE_NOT_FOUND" | "WECHAT_PHONE_INVALID" | "WECHAT_TEMPLATE_MESSAGE_FAILED" | "ONLY_FREE_TIER_PLUGIN" | "PLUGIN_ALREADY_INSTALLED" | "PLUGIN_NOT_ALLOW_TO_UPDATE_PRICING" | "PLUGIN_NOT_FOUND" | "PLUGIN_NOT_INSTALLED" | "PLUGIN_NOT_VERIFIED" | "PLUGIN_SHOULD_GREATE_THAN_PREVIOUS_VERSION" | "SHOULD_HAVE_INDEX_FILE" | OtherString);
        /** @description What the server expected of a request's signature. It repeats the request's body, so keep it out of logs. */
        SignatureDebug: {
            /** @description The server's own working, under the keys `step1` to `step5`. Compare each step with yours. */
            preVerifyContent?: {
                [key: string]: {
                    /** @description The step's result: the sorted body, its base64, then the text to sign. The last step has none. */
                    content?: string;
                    /** @description What the step does. */
                    remark?: string;
                };
            };
            /** @description The verdict on each of `X-Nonce-Str`, `X-Signature` and `X-Timestamp`, by name. */
            requestHeader?: {
                [key: string]: {
                    /** @description What the request sent. */
                    currentValue?: string;
                    /** @description Whether the server accepted it. */
                    isValid?: boolean;
                    /** @description The rule that the header must follow. */
                    remark?: string;
                };
            };
        };
        /** @description The body of a failed call. */
        ErrorResponse: {
            /** @description Why the call failed. */
            error: {
                /**
                 * @description The cause of a failure. The list covers all of Revenue Monster's products, so many codes never come from these operations. Misspellings are Revenue Monster's own.
                 *
                 *     Known values:
                 *     - `AccessDenied`: The user who would approve access is inactive, or refused.
                 *     - `InActiveClient`: The application is switched off in the merchant portal.
                 *     - `InternalError`: The OAuth server had a fault.
                 *     - `InvalidClient`: No application has this client id and secret.
                 *     - `InvalidCode`: The authorization code is wrong or spent.
                 *     - `InvalidGrant`: The grant does not hold, often because the redirect address differs.
                 *     - `InvalidRequest`: A parameter is missing, repeated or malformed.
                 *     - `InvalidScope`: A scope is unknown, or wider than the user's own.
                 *     - `TemporaryUnAvailable`: The OAuth server is overloaded or under maintenance.
                 *     - `UnAuthorizedClient`: This application may not use this grant.
                 *     - `UnSupportedGrantType`: The grant is none of the three that exist.
                 *     - `UnSupportedResponseType`: The response type is not `code`.
                 *     - `ACCESS_TOKEN_FAIL`: A token could not be obtained.
                 *     - `ACCESS_TOKEN_READ_FAIL`: A stored token could not be read.
                 *     - `AUTHORIZATION_HEADER_NOT_ALLOWED`: This call takes no `Authorization` header.
                 *     - `CLIENT_INVALID`: The application is not recognised.
                 *     - `CLIENT_NOT_AUTHORIZE_STORE`: The store is outside the merchant's reach.
                 *     - `CLIENT_NOT_FOUND`: There is no such application.
                 *     - `CLIENT_NOT_SET_PUBLIC_KEY`: No public key has been uploaded for the application.
                 *     - `CLIENT_NO_PERMISSION`: The application lacks the right to make this call.
                 *     - `CLIENT_PRODUCT_NOT_SETUP`: The application has not been configured for this product.
                 *     - `CLIENT_PRODUCT_SUBSCRIBED`: The application has this product already.
                 *     - `GRANT_TYPE_INVALID`: The grant is not one that exists.
                 *     - `INSUFFICIENT_PERMISSION_LEVEL`: The caller's rights are too low.
                 *     - `INVALID_CLIENT`: The application is not recognised.
                 *     - `INVALID_ENCRYPTION`: The encryption is wrong.
                 *     - `INVALID_PRIVATE_KEY`: The private key is unusable.
                 *     - `INVALID_PUBLIC_KEY`: The public key is unusable.
                 *     - `INVALID_REQUEST_SIGNATURE`: The signature does not match the request, and `debug` shows what was expected.
                 *     - `INVALID_SCOPE`: The scope is not accepted.
                 *     - `INVALID_SIGNATURE`: A signature does not hold.
                 *     - `INVALID_TIMESTAMP`: The request's time is too far from the server's clock.
                 *     - `NOT_AUTH`: The caller could not be identified.
                 *     - `NOT_PERMITTED`: The caller may not do this.
                 *     - `NO_ACCESS`: The application is barred.
                 *     - `PRIVATE_KEY_READ_FILE`: A private key could not be loaded.
                 *     - `SCOPE_NOT_FOUND`: There is no such scope.
                 *     - `SIGNATURE_INVALID`: A signature does not hold.
                 *     - `SSL_REQUIRED`: The call must use HTTPS.
                 *     - `TOKEN_EXPIRED`: The access token has run out or is wrong.
                 *     - `TOKEN_INVALID`: The access token was not accepted.
                 *     - `TOKEN_SUSPENDED`: The access token has been blocked.
                 *     - `UNAUTHORIZED`: The call lacks valid credentials.
                 *     - `API_ENDPOINT_NOT_FOUND`: There is no such path.
                 *     - `API_INACTIVE`: This version of the API is retired in favour of v3.
                 *     - `DOES_NOT_ALLOW_MULTIPLE_BATCH_PROCESSING`: Only one batch can run at a time.
                 *     - `EXCEEDED_LIMIT`: Too many calls were made.
                 *     - `FILE_NOT_FOUND`: There is no such file.
                 *     - `INTERNAL_ERROR`: The server had a fault.
                 *     - `INVALID_APP_ID`: The app id is wrong.
                 *     - `INVALID_CHARSET`: The character set is not accepted.
                 *     - `INVALID_FILE`: The file is not accepted.
                 *     - `INVALID_FORMAT`: A value has the wrong form.
                 *     - `INVALID_HTTP_METHOD`: The HTTP method is wrong.
                 *     - `INVALID_ID`: An id is malformed.
                 *     - `INVALID_IMAGE_DIMENSION`: The picture has the wrong size.
                 *     - `INVALID_PARAMETER`: A parameter is wrong.
                 *     - `INVALID_PARAMETER_ID`: An id among the parameters is wrong.
                 *     - `INVALID_REQUEST`: The request is malformed.
                 *     - `MAX_VALUE`: A value has too many characters.
                 *     - `METHOD_NOT_ALLOWED`: The path does not take this method.
                 *     - `NO_APP_ID`: The app id was left out.
                 *     - `NO_MERCHANT_ID`: The merchant id was left out.
                 *     - `NO_METHOD`: The method was left out.
                 *     - `ORIGIN_INVALID`: The kind of origin is unknown.
                 *     - `OVERLOAD`: The server has too much work.
                 *     - `PAGE_NOT_FOUND`: There is no such page.
                 *     - `PLATFORM_NOT_FOUND`: There is no such platform.
                 *     - `REPORT_NOT_FOUND`: There is no such report.
                 *     - `RESOURCE_GONE`: The thing asked for has been removed.
                 *     - `SMS_FAIL`: The text message could not be sent.
                 *     - `SPAM`: The activity looks like abuse.
                 *     - `SYSTEM_ERROR`: The server ran out of time.
                 *     - `TOO_MANY_REQUEST_PER_SECOND`: Too many calls were made within a second.
                 *     - `VALIDATION_ERROR`: One or more fields break their rules.
                 *     - `AUTH_CODE_EXPIRED`: The payer's code is stale, so scan a new one.
                 *     - `AUTH_CODE_INVALID`: The payer's code no longer works, so scan a new one.
                 *     - `AUTH_CODE_MIS_MATCH`: What was scanned is not a valid payer's code.
                 *     - `AUTH_CODE_USED`: The payer's code has paid once already.
                 *     - `BANK_ERROR`: The bank had a fault.
                 *     - `BUYER_ACCOUNT_ERROR`: Something is wrong with the payer's account.
                 *     - `BUYER_ACCOUNT_IN_ACTIVE`: The payer's account is switched off.
                 *     - `CUSTOMER_REACHED_TRANSACTION_LIMIT`: The payer may make no more payments for now.
                 *     - `DAILY_PAYMENT_EXCEEDED`: The day's limit on payments is used up.
                 *     - `EXPIRY_INVALID`: The kind of expiry is unknown.
                 *     - `EXPIRY_MIN`: The expiry is too soon.
                 *     - `INSUFFICIENT_CARD_BALANCE`: The payer has too little money.
                 *     - `MINIMUM_AMOUNT_REQUIRED`: The amount is under 10 sen.
                 *     - `NINE_GRID_MERCHANT_NOT_ALLOW_PAYMENT`: A Nine Grid merchant cannot make payments.
                 *     - `OPEN_FAIL`: The payer's open id could not be obtained.
                 *     - `ORDER_CANCELLED`: The order or its payment was called off.
                 *     - `ORDER_CLOSED`: The order is closed.
                 *     - `ORDER_ID_DUPLICATE`: This order id has been used before.
                 *     - `ORDER_NOT_EXIST`: There is no such order.
                 *     - `ORDER_NOT_PAID`: No payment has been made for the order.
                 *     - `ORDER_PAID`: The order has been paid before.
                 *     - `PASSWORD_REQUIRED`: The payer has yet to type their password.
                 *     - `PAYMENT_AMT_INVALID`: The amount has the wrong form.
                 *     - `PAYMENT_CURRENCY_INVALID`: The currency is wrong.
                 *     - `PAYMENT_DECIMAL_INVALID`: The amount's decimals are wrong.
                 *     - `PAYMENT_EXCEED_AMOUNT_LIMIT_PER_MONTH`: The month's limit on transactions is used up.
                 *     - `PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION`: The amount is more than one payment may be.
                 *     - `PAYMENT_EXCEED_AMOUNT_PER_DAY`: The amount would pass the day's total limit.
                 *     - `PAYMENT_EXCEED_AMOUNT_PER_MONTH`: The amount would pass the month's total limit.
                 *     - `PAYMENT_EXCEED_NO_TRANSACTION_PER_DAY`: The day's count of payments is used up.
                 *     - `PAYMENT_PARAM_INVALID`: A detail of the payment is wrong.
                 *     - `PAYMENT_REDIRECT`: The merchant id and the redirect address are missing.
                 *     - `PAYMENT_SCAN_INVALID`: The code was scanned with the wrong app.
                 *     - `PAYMENT_TIMEOUT`: The payment was not finished in time.
                 *     - `PAYMENT_UNSUPPORTED_CURRENCY_TYPE`: This currency is not taken.
                 *     - `QR_INVALID`: The QR code is not valid.
                 *     - `QR_REDEEMED`: The QR code has been used.
                 *     - `QUICK_PAY_NOT_REGISTERED`: The payer has not signed up for quick pay.
                 *     - `RECONCILIATION_NOT_FOUND`: There is no settlement record.
                 *     - `TRANSACTIN_STATUS_NOT_SUCCESS`: This needs a successful transaction.
                 *     - `TRANSACTION_DUPLICATE`: A transaction has this order id already.
                 *     - `TRANSACTION_EXPIRED`: The transaction's time ran out.
                 *     - `TRANSACTION_NOT_FOUND`: There is no such transaction.
                 *     - `TRANSACTION_PAID`: The transaction has been paid before.
                 *     - `TRANSACTION_QR_CODE_NOT_FOUND`: There is no such payment QR code.
                 *     - `TRANSACTION_STATUS_FAILED`: The transaction failed.
                 *     - `TRANSACTION_STATUS_NOT_IN_PROCESS`: This needs a transaction that is still under way.
                 *     - `UNSUPPORTED_JSAPI_METHOD`: This method cannot pay through JSAPI.
                 *     - `UNSUPPORTED_JSAPI_REGION`: This region cannot pay through JSAPI.
                 *     - `EXCEED_TIME_FOR_REVERSE_TRANSACTION`: It is too late to reverse, so refund instead.
                 *     - `FAILED_TO_REVERSE_ORDER`: The reversal did not go through.
                 *     - `INSUFFICIENT_MERCHANT_BALANCE`: The merchant has too little money.
                 *     - `INSUFFICIENT_REFUND_AMOUNT`: Too little is left to refund.
                 *     - `MAYBANK_FAIL_TO_CANCELLED`: Maybank could not cancel the payment.
                 *     - `NOT_ALLOW_REFUND`: This payment cannot be refunded.
                 *     - `PAYMENT_FULLY_REFUNDED`: All of the payment has gone back already.
                 *     - `PAYMENT_REFUNDING`: An earlier refund has not finished.
                 *     - `PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY`: The day's refunds would be more than its sales.
                 *     - `REFUND_AMT_NOT_SAME_AS_TOTAL_AMOUNT`: The refund differs from the total.
                 *     - `REFUND_AMT_NOT_SAME_AS_TRANSACTION`: The refund differs from the transaction's amount.
                 *     - `REFUND_PAYMENT_NOT_FOUND`: There is no such payment to refund.
                 *     - `REFUND_PIN_INVALID`: The refund PIN is wrong.
                 *     - `REFUND_USER_NOT_FOUND`: The user who would allow the refund is unknown.
                 *     - `UNSUPPORTED_METHOD_PAYMENT_REFUND`: This method has no refunds.
                 *     - `UNSUPPORTED_METHOD_REVERSE`: This method has no reversals.
                 *     - `ALIPAY_CHINA_NOT_ACTIVE`: The merchant does not have Alipay China switched on.
                 *     - `ALIPAY_CLIENT_DUPLICATE`: This Alipay client exists already.
                 *     - `BOOST_MALAYSIA_NOT_ACTIVE`: The merchant does not have Boost switched on.
                 *     - `DOES_NOT_HAVE_ACTIVE_WALLET`: The merchant has no wallet switched on.
                 *     - `GRABPAY_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no GrabPay id yet.
                 *     - `GRABPAY_MALAYSIA_NOT_ACTIVE`: The merchant does not have GrabPay switched on.
                 *     - `INVALID_PAYMENT_SUBSCRIPTION_METHOD`: The method to subscribe to is unknown.
                 *     - `MAYBANK_KEY_EXPIRED`: The key for Maybank has run out.
                 *     - `MAYBANK_KEY_NOT_FOUND`: There is no key for Maybank.
                 *     - `MAYBANK_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no Maybank id yet.
                 *     - `MAYBANK_MALAYSIA_NOT_ACTIVE`: The merchant does not have Maybank switched on.
                 *     - `MERCHANT_MDR_NOT_SET`: The merchant has no fee rate yet.
                 *     - `PARTNER_MDR_NOT_SET`: The partner has no fee rate yet.
                 *     - `PAYMENT_LIMIT_NOT_SET`: The merchant has no payment limit yet.
                 *     - `PAYMENT_SUBSCRIPTION_METHOD_ACTIVE`: The method is switched on already.
                 *     - `PRESTO_MALAYSIA_NOT_ACTIVE`: The merchant does not have Presto switched on.
                 *     - `PRESTO_MDR_NOT_SET`: The merchant has no fee rate for Presto yet.
                 *     - `PRESTO_MERCHANT_ID_NOT_SET`: The merchant has no Presto id yet.
                 *     - `TNG_MALAYSIA_NOT_ACTIVE`: The merchant does not have Touch 'n Go switched on.
                 *     - `WECHATPAY_CHINA_MDR_NOT_SET`: The merchant has no fee rate for WeChat Pay China yet.
                 *     - `WECHATPAY_CHINA_MERCHANT_ID_NOT_SET`: The merchant has no WeChat Pay China id yet.
                 *     - `WECHATPAY_CHINA_NOT_ACTIVE`: The merchant does not have WeChat Pay China switched on.
                 *     - `WECHATPAY_CLIENT_DUPLICATE`: This WeChat Pay client exists already.
                 *     - `WECHATPAY_CLIENT_NOT_FOUND`: There is no such WeChat Pay client.
                 *     - `WECHATPAY_MALAYSIA_MDR_NOT_SET`: The merchant has no fee rate for WeChat Pay Malaysia yet.
                 *     - `WECHATPAY_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no WeChat Pay Malaysia id yet.
                 *     - `WECHATPAY_MALAYSIA_NOT_ACTIVE`: The merchant does not have WeChat Pay Malaysia switched on.
                 *     - `APPLICATION_CONTEXT_ERR`: The terminal's app is on a screen that cannot take the request.
                 *     - `CANCELLATION_ERROR`: There is no payment to cancel.
                 *     - `CANCELLATION_UNSUPPORTED`: A card payment cannot be cancelled.
                 *     - `INVALID_TERMINAL_TOKEN`: The terminal's token was not accepted.
                 *     - `NOT_TERMNAL_TRANSACTION`: Another terminal took this payment.
                 *     - `NO_CARD_PAY`: The terminal does not have cards switched on.
                 *     - `NO_TRANSACTION_DETAIL`: The terminal sent back no transaction.
                 *     - `ORDER_CANCELLED_ACTIVITY_TIMEOUT`: The payer did nothing for too long.
                 *     - `PAYMENT_FAIL`: The terminal does not know this kind of payment.
                 *     - `PAYMENT_IN_PROCESS`: The terminal is taking another payment.
                 *     - `REFUND_FAILURE`: The terminal could not make the refund.
                 *     - `SETTLEMENT_FAILURE`: The terminal could not settle its batch.
                 *     - `TERMINAL_ALREADY_REGISTERED`: The terminal has been registered before.
                 *     - `TERMINAL_BUSY`: The terminal is handling another request.
                 *     - `TERMINAL_INACTIVE`: The terminal is switched off in the account.
                 *     - `TERMINAL_NOT_FOUND`: There is no such terminal.
                 *     - `TERMINAL_NO_PERMISSION`: The terminal lacks the right to do this.
                 *     - `TERMINAL_REFUND_TOKEN_INVALID`: The terminal's token for refunds was not accepted.
                 *     - `TERMINAL_RESTARTED`: The terminal's app started over during the request.
                 *     - `TERMINAL_SERIAL_ALREADY_EXIST`: Another terminal has this serial number.
                 *     - `TERMINAL_SERIAL_NOT_FOUND`: No terminal has this serial number.
                 *     - `UNSUPPORTED_REFUND`: The terminal cannot make this kind of refund.
                 *     - `AGREEMENT_ALREADY_SIGNED`: The agreement has been signed before.
                 *     - `AGREEMENT_NOT_FOUND`: There is no such agreement.
                 *     - `AGREMENT_NOT_SIGNED`: The agreement has yet to be signed.
                 *     - `ALREADY_MASTER_MERCHANT`: The merchant is a master merchant already.
                 *     - `BUSINESS_CATEGORY_NOT_FOUND`: There is no such line of trade.
                 *     - `COMPANY_TYPE_NOT_FOUND`: There is no such legal form.
                 *     - `INVALID_AGREEMENT_VERSION`: The agreement's version is wrong.
                 *     - `MASTER_MERCHANT_CANNOT_SAME_MERCHANT`: A merchant cannot sit under itself.
                 *     - `MASTER_MERCHANT_NOT_SUBSCRIBE`: The master merchant lacks this product.
                 *     - `MASTER_MERCHANT_SUBSCRIPTION_EXPIRED`: The master merchant's subscription has run out.
                 *     - `MASTER_MERCHANT_SUBSCRIPTION_NOT_ACTIVE`: The master merchant's subscription is not in force.
                 *     - `MERCHANT_GALLERY_NOT_FOUND`: The merchant has no such gallery.
                 *     - `MERCHANT_ID_INVALID`: The merchant's id is malformed.
                 *     - `MERCHANT_INACTIVE`: The merchant's account is switched off.
                 *     - `MERCHANT_KEY_INVALID`: The merchant's key is malformed.
                 *     - `MERCHANT_NOT_ACTIVE`: The merchant's account is not in use.
                 *     - `MERCHANT_NOT_FOUND`: There is no such merchant.
                 *     - `MERCHANT_NOT_HAVE_MASTER_MERCHANT`: The merchant sits under no master merchant.
                 *     - `MERCHANT_NOT_HAVE_PARTNER`: No partner signed this merchant up.
                 *     - `MERCHANT_NOT_SAME`: This belongs to another merchant.
                 *     - `MERCHANT_NOT_SETUP`: The merchant's set-up is unfinished.
                 *     - `MERCHANT_REQUESTED_JOIN`: The merchant has asked to join a master merchant before.
                 *     - `MERCHANT_REQUESTED_JOIN_NOT_FOUND`: There is no such request to join.
                 *     - `MERCHANT_SUSPENDED`: The merchant has been blocked.
                 *     - `MERCHANT_VERIFIED`: The merchant has passed its checks already.
                 *     - `NOT_ALLOW_DELETE_APPROVED_JOIN_REQUEST`: An approved request to join cannot be removed.
                 *     - `NOT_ALLOW_LINK_PRODUCTION`: This cannot be linked in production.
                 *     - `NOT_MASTER_MERCHANT`: This needs a master merchant.
                 *     - `NOT_MASTER_MERCHANT_ACCOUNT`: This needs a master merchant's account.
                 *     - `NOT_NINER_GRID_MERCHANT`: This needs a Nine Grid merchant.
                 *     - `NOT_PARTNER_ACCOUNT`: This needs a partner's account.
                 *     - `NOT_SUBSCRIBE`: The merchant lacks this product.
                 *     - `ONLY_OWNER_ALLOW_FOR_E_AGREEMENT`: The agreement is for the owner's eyes alone.
                 *     - `PARTNER_NOT_FOUND`: There is no such partner.
                 *     - `PARTNER_NOT_SAME`: This belongs to another partner.
                 *     - `PRODUCT_SUBSCRIPTION_ACTIVE`: The subscription is in force already.
                 *     - `SUBSCRIPTION_EXISTS`: The merchant has this product already.
                 *     - `SUBSCRIPTION_EXPIRED`: The subscription has run out.
                 *     - `SUBSCRIPTION_NOT_ACTIVE`: No subscription to this product is in force.
                 *     - `SUBSCRIPTION_NOT_FOUND`: There is no such subscription.
                 *     - `DEFAULT_STORE_DELETE_NOT_ALLOWED`: The store that was made at sign-up has to stay.
                 *     - `NOT_AUTHORIZE_USER_STORE`: The user has no rights in this store.
                 *     - `NOT_USER_STORE`: The store is not one of the user's.
                 *     - `STORE_ID_INVALID`: The store's id is malformed.
                 *     - `STORE_INVALID_FORMAT`: The store's details have the wrong form.
                 *     - `STORE_KEY_INVALID`: The store's key is malformed.
                 *     - `STORE_MAXIMUM`: The merchant has its 10 stores already.
                 *     - `STORE_NOT_FOUND`: There is no such store.
                 *     - `STORE_NOT_SET`: No store has been chosen.
                 *     - `ACCOUNT_FROZEN`: The account is frozen until support releases it.
                 *     - `ACCOUNT_INACTIVE`: The account is switched off.
                 *     - `ACCOUNT_NOT_FOUND`: There is no such account.
                 *     - `ACCOUNT_SUSPENDED`: The account is blocked for a time.
                 *     - `CANNOT_UPDATE_SAME_PHONE_NUMBER`: The new phone number equals the old one.
                 *     - `EMAIL_DUPLICATE`: The email address is taken.
                 *     - `EMAIL_NOT_FOUND`: Nobody has this email address.
                 *     - `INVALID_OTP_CODE`: The one-time password is wrong.
                 *     - `MAX_VALUE_ROLE`: No more roles can be made.
                 *     - `OLD_PW_INVALID`: The present password is wrong.
                 *     - `OWNER_NOT_ALLOWED_CREATE`: An owner cannot be added.
                 *     - `OWNER_NOT_ALLOWED_DELETE`: The owner cannot be removed.
                 *     - `OWNER_NOT_ALLOWED_UPDATE`: The owner cannot be changed.
                 *     - `PASSWORD_INVALID`: The email address and password do not match.
                 *     - `PASSWORD_NOT_STRENGTH`: The password is too weak.
                 *     - `PHONE_DUPLICATE`: The phone number is taken.
                 *     - `PIN_INVALID`: The PIN is wrong.
                 *     - `RESET_KEY_INVALID`: The key for resetting a password is wrong.
                 *     - `RESET_LINK_EXPIRED`: The link for resetting a password has run out.
                 *     - `ROLE_KEY_INVALID`: The role's key is malformed.
                 *     - `ROLE_NOT_FOUND`: There is no such role.
                 *     - `TAC_INVALID`: The authorisation code sent by text is wrong.
                 *     - `TAC_LIMIT`: Too many authorisation codes were asked for.
                 *     - `TAC_REQUIRED`: This needs an authorisation code sent by text.
                 *     - `TAC_SENT`: An authorisation code has gone out already.
                 *     - `USER_ALREADY_REGISTERED`: The user has signed up before.
                 *     - `USER_CANNOT_UPDATE_OWN_ACCOUNT`: Users may not make this change to themselves.
                 *     - `USER_CREATE_FAIL`: The caller may not add users.
                 *     - `USER_DELETE_FAIL`: The caller may not remove users.
                 *     - `USER_DEVICE_NOT_FOUND`: The user has no such device.
                 *     - `USER_DUPLICATE`: This user exists already.
                 *     - `USER_KEY_INVALID`: The user's key is malformed.
                 *     - `USER_NOT_ACTIVE`: The user is switched off.
                 *     - `USER_NOT_CREATE_ACCOUNT`: The user may not open an account.
                 *     - `USER_NOT_FOUND`: There is no such user.
                 *     - `USER_NO_PERMISSION`: The user lacks the right to do this.
                 *     - `USER_PIN_CODE_INVALID`: The user's PIN is wrong.
                 *     - `USER_PROFILE_NOT_FOUND`: The user has no sign-in profile.
                 *     - `USER_SUSPENDED`: The user has been blocked.
                 *     - `VERIFICATION_CODE_ALREADY_REQUESTED`: A verification code has gone out already.
                 *     - `VERIFICATION_CODE_INVALID`: The verification code is wrong.
                 *     - `VERIFICATION_CODE_REACH_DAILY_LIMIT`: No more verification codes can go out today.
                 *     - `VERIFICATION_TOKEN_INVALID`: The verification token is wrong.
                 *     - `VERIFICATION_TYPE_NOT_FOUND`: There is no such kind of verification.
                 *     - `V_EMAIL_NOT_FOUND`: There is no verification email for the user.
                 *     - `V_LINK_EXPIRED`: The verification link has run out.
                 *     - `CAMPAIGN_NOT_FOUND`: There is no such campaign.
                 *     - `CHOP_STAMP_NOT_ACTIVE`: The stamp card is not in use.
                 *     - `CHOP_STAMP_NOT_FOUND`: There is no such stamp card.
                 *     - `CHOP_STAMP_QUANTITY_EXCEED`: The number of stamp cards is used up.
                 *     - `INSUFFICIENT_LOYALTY_BALANCE`: The member has too little credit.
                 *     - `INVALID_LOYALTY_CREDIT_CODE`: The code for the member's credit is wrong.
                 *     - `LOYALTY_BATCH_ALREADY_GENERATE_CSV`: The batch has its CSV file already.
                 *     - `LOYALTY_BATCH_ALREADY_ZIP`: The batch has its archive already.
                 *     - `LOYALTY_BIRTHDAY_FIELD_NOT_REQUIRED`: The programme does not ask for a date of birth.
                 *     - `LOYALTY_CREDIT_NOT_ENABLED`: The programme does not have credit switched on.
                 *     - `LOYALTY_EXPIRED`: The points have run out.
                 *     - `LOYALTY_GENERATE_ERROR`: The points could not be made.
                 *     - `LOYALTY_INSUFFICIENT`: There are too few points.
                 *     - `LOYALTY_MEMBER_REGISTRATION_TOO_MANY`: One call can add at most 1,000 members.
                 *     - `LOYALTY_NOT_CORRECT_FORMAT`: The loyalty data has the wrong form.
                 *     - `LOYALTY_NOT_FOUND`: There is no such loyalty record.
                 *     - `LOYALTY_NOT_SUBSCRIBED`: The merchant lacks the loyalty product.
                 *     - `LOYALTY_POINT_ALREADY_REDEEMED`: The points have been claimed before.
                 *     - `LOYALTY_POINT_IS_PROCESSING`: The points are still being handled.
                 *     - `LOYALTY_POINT_MISSING`: A custom id has no points given for it.
                 *     - `LOYALTY_QUANTITY_MAX`: The member can hold no more points.
                 *     - `LOYALTY_SPENDING_NOT_ALLOWED`: Points for spending are not on offer.
                 *     - `LOYALTY_SPENDING_NOT_FOUND`: There is no such reward for spending.
                 *     - `LOYALTY_SSE_ERROR`: The stream of loyalty events had a fault.
                 *     - `LOYALTY_STATUS_ERROR`: The status could not be changed.
                 *     - `MAX_VALUE_MEMBER_TIER`: No more tiers can be made.
                 *     - `MEMBER_NOT_FOUND`: There is no such member.
                 *     - `MEMBER_NOT_MERCHANT`: The member belongs to another merchant.
                 *     - `MEMBER_PARENT_INVALID`: The member's parent record is wrong.
                 *     - `MEMBER_REGISTERED`: This person is a member already.
                 *     - `MEMBER_TIER_MAX`: The limit on tiers has been met.
                 *     - `MEMBER_TIER_NOT_FOUND`: There is no such tier.
                 *     - `MERCHANT_CHOP_STAMP_EXPIRED`: The stamp campaign is over.
                 *     - `MERCHANT_CHOP_STAMP_NOT_FOUND`: There is no such stamp campaign.
                 *     - `MERCHANT_CHOP_STAMP_NOT_STARTED`: The stamp campaign has yet to begin.
                 *     - `MIN_PTS_DUPLICATE`: Another tier starts at the same number of points.
                 *     - `MONEY_PACKET_EXPIRED`: The money packet has run out.
                 *     - `MONEY_PACKET_NOT_FOUND`: There is no such money packet.
                 *     - `MONEY_PACKET_NOT_REDEEMED`: The money packet has been claimed, though the code's name says otherwise.
                 *     - `SPENDING_DUPLICATE`: A rule for points on spending exists already.
                 *     - `SPENDING_NOT_FOUND`: There is no rule for points on spending.
                 *     - `SUB_MERCHANT_DOES_NOT_ALLOWED_LOYALTY`: A merchant under a master merchant cannot use loyalty.
                 *     - `UNIQUE_CODE_DUPLICATE`: The unique code is taken.
                 *     - `UNIQUE_CODE_EMPTY`: The unique code was left out.
                 *     - `UNIQUE_CODE_INVALID`: The unique code is wrong.
                 *     - `MARKET_PLACE_VOUCHER_ALREADY_REQUESTED`: The marketplace voucher has been asked for before.
                 *     - `MARKET_PLACE_VOUCHER_EXCEED_QUANTITY`: The marketplace has too few of this voucher.
                 *     - `MARKET_PLACE_VOUCHER_NOT_FOUND`: The marketplace has no such voucher.
                 *     - `REDEMPTION_MERCHANT_INVALID`: The redemption rule has the wrong merchant.
                 *     - `REDEMPTION_RULE_KEY_FOUND`: The redemption rule's key is malformed.
                 *     - `REDEMPTION_RULE_LIMIT_REACHED`: The member may have no more of this voucher.
                 *     - `REDEMPTION_RULE_NOT_FOUND`: There is no such redemption rule.
                 *     - `REDEMTION_PARENT_INVALID`: The key of the redemption rule's parent is wrong.
                 *     - `VOUCHER_BATCH_EXPIRED`: The batch has run out of time.
                 *     - `VOUCHER_BATCH_KEY_INVALID`: The batch's key is malformed.
                 *     - `VOUCHER_BATCH_NOT_ENOUGH_QUANTITY`: The batch has too few vouchers left.
                 *     - `VOUCHER_BATCH_NOT_FOUND`: There is no such batch.
                 *     - `VOUCHER_COMBO_EXPIRED`: The bundle of vouchers has run out of time.
                 *     - `VOUCHER_COMBO_NOT_ENOUGH_QUANTITY`: Too few bundles of vouchers are left.
                 *     - `VOUCHER_COMBO_NOT_FOUND`: There is no such bundle of vouchers.
                 *     - `VOUCHER_INSUFFICIENT`: The batch cannot supply enough vouchers.
                 *     - `VOUCHER_NOT_ALLOW_VOID`: This voucher cannot be voided.
                 *     - `VOUCHER_NOT_FOUND`: There is no such voucher.
                 *     - `VOUCHER_NOT_MERCHANT`: The voucher is another merchant's.
                 *     - `VOUCHER_NOT_MINIMUM_AMOUNT`: The spend is too small for the voucher.
                 *     - `VOUCHER_NOT_REDEEMED`: Nobody has redeemed the voucher yet.
                 *     - `VOUCHER_OWNER_INVALID`: The voucher is someone else's.
                 *     - `VOUCHER_REDEEMED`: The voucher has been redeemed before.
                 *     - `VOUCHER_REDEEMED_INVALID`: The voucher's redemption does not hold.
                 *     - `VOUCHER_REDEEM_MAX`: The voucher can be redeemed no more.
                 *     - `VOUCHER_SOLD_OUT`: None of these vouchers is left.
                 *     - `GENERIC_TEMPLATE_INVALID`: The generic template is malformed.
                 *     - `KEYWORD_DUPLICATE`: The keyword is taken.
                 *     - `KEYWORD_KEY_INVALID`: The keyword's key is malformed.
                 *     - `KEYWORD_NOT_FOUND`: There is no such keyword.
                 *     - `LIST_TEMPLATE_INVALID`: The list template is malformed.
                 *     - `MENU_INVALID`: The menu is malformed.
                 *     - `MESSAGE_TYPE_NOT_FUND`: There is no such kind of message.
                 *     - `MESSENGER_ACCOUNT_EXISTS`: The Messenger account is connected already.
                 *     - `MESSENGER_CODE_EXPIRED`: The code from Messenger has run out.
                 *     - `MESSENGER_INVALID_TOKEN`: The token for Messenger was not accepted.
                 *     - `MESSENGER_MEMBER_DUPLICATE`: The Messenger user is a member already.
                 *     - `MESSENGER_OWNER_ALLOW_CONNECT`: Connecting Messenger is for its owner alone.
                 *     - `MESSENGER_OWNER_INVALID`: This is not the Messenger account's owner.
                 *     - `MESSENGER_PAGE_DUPLICATE`: The Messenger page is connected already.
                 *     - `MESSENGER_PAGE_NOT_FOUND`: There is no such Messenger page.
                 *     - `TEMPLATE_BODY_INVALID`: The template's body is malformed.
                 *     - `TEMPLATE_KEYWORD_DUPLICATE`: The template's keyword is taken or wrong.
                 *     - `TEMPLATE_KEY_INVALID`: The template's key is malformed.
                 *     - `TEMPLATE_MESSAGE_DRAFT`: The template's message is still a draft.
                 *     - `TEMPLATE_MESSAGE_DUPLICATE`: The template's message is taken or wrong.
                 *     - `TEMPLATE_NOT_FOUND`: There is no such template.
                 *     - `WECHAT_ACCOUNT_DUPLICATE`: The WeChat account is connected already.
                 *     - `WECHAT_PAGE_DUPLICATE`: The WeChat page is connected already.
                 *     - `WECHAT_PAGE_INVALID`: The WeChat page is not accepted.
                 *     - `WECHAT_PAGE_NOT_FOUND`: There is no such WeChat page.
                 *     - `WECHAT_PHONE_INVALID`: The phone number for WeChat is wrong.
                 *     - `WECHAT_TEMPLATE_MESSAGE_FAILED`: WeChat did not send the template's message.
                 *     - `ONLY_FREE_TIER_PLUGIN`: This works for free plugins alone.
                 *     - `PLUGIN_ALREADY_INSTALLED`: The plugin has been installed before.
                 *     - `PLUGIN_NOT_ALLOW_TO_UPDATE_PRICING`: The plugin's price cannot be changed.
                 *     - `PLUGIN_NOT_FOUND`: There is no such plugin.
                 *     - `PLUGIN_NOT_INSTALLED`: The plugin has yet to be installed.
                 *     - `PLUGIN_NOT_VERIFIED`: The plugin has yet to pass review.
                 *     - `PLUGIN_SHOULD_GREATE_THAN_PREVIOUS_VERSION`: The plugin's version must be higher than its last.
                 *     - `SHOULD_HAVE_INDEX_FILE`: The upload lacks an `index.html`.
                 */
                code: components<OtherString, OtherNumber>["schemas"]["ErrorCode"];
                /** @description The failure in words. */
                message?: string;
                /** @description More detail, in the sandbox only. */
                debug?: string;
                /** @description Further detail of any shape, such as a message for each field that failed validation. */
                description?: unknown;
            };
            /** @description How the server checked the signature. It comes with `INVALID_REQUEST_SIGNATURE`. */
            debug?: components<OtherString, OtherNumber>["schemas"]["SignatureDebug"];
        };
        /** @description An access token and the means to renew it. */
        Token: {
            /** @description The value to send as a Bearer token. */
            accessToken: string;
            /**
             * @description How the token is presented.
             *
             *     Known values: `Bearer`.
             */
            tokenType?: ("Bearer" | OtherString);
            /** @description How long the access token lasts, in seconds. About 30 days. */
            expiresIn: number;
            /** @description A token that buys a new access token. */
            refreshToken?: string;
            /** @description How long the refresh token lasts, in seconds. */
            refreshTokenExpiresIn?: number;
        };
        /**
         * @description The currency. Only Malaysian ringgit is taken.
         * @enum {string}
         */
        PaymentCurrencyInput: "MYR";
        /** @description What a payment in a shop is for. */
        PaymentOrderInput: {
            /** @description Your id for the order, new for each payment. Keep it, to find or reverse the transaction later. */
            id: string;
            /** @description A short name for the order. */
            title: string;
            /** @description More about the order. */
            detail?: string;
            /** @description Your own text, which comes back on the transaction. */
            additionalData?: string;
            currencyType: components<OtherString, OtherNumber>["schemas"]["PaymentCurrencyInput"];
            /** @description The price, in minor units (sen). */
            amount: number;
        };
        /** @description A Revenue Monster voucher to take off the price. */
        PaymentVoucherInput: {
            /** @description The voucher's code. */
            code: string;
        };
        /** @description Who gets loyalty points for the spend. */
        PaymentLoyaltyInput: {
            /**
             * @description The transaction comes back with a code to print, in `extraInfo.loyalty`.
             * @constant
             */
            type: "QRCODE";
        } | {
            /**
             * @description The member is named by phone number.
             * @constant
             */
            type: "PHONENUMBER";
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
        } | {
            /**
             * @description The member is named by id.
             * @constant
             */
            type: "ID";
            /** @description The loyalty member's id. */
            memberId: string;
        };
        /** @description A charge to a wallet whose code you scanned. */
        PaymentQuickPayParams: {
            /** @description The text of the QR code or barcode in the payer's wallet. It works once, and not for long. */
            authCode: string;
            /** @description The store that takes the payment. */
            storeId: string;
            /** @description The IPv4 or IPv6 address of the till or app. */
            ipAddress: string;
            /** @description The terminal that takes the payment. */
            terminalId?: string;
            order: components<OtherString, OtherNumber>["schemas"]["PaymentOrderInput"];
            voucher?: components<OtherString, OtherNumber>["schemas"]["PaymentVoucherInput"];
            loyalty?: components<OtherString, OtherNumber>["schemas"]["PaymentLoyaltyInput"];
            /** @description A membership card whose discount applies. Check it first with `memberships.verify`. */
            extraInfo?: {
                /**
                 * @description What `reference` is.
                 * @constant
                 */
                type: "MEMBERSHIP";
                /** @description The id of the payer's membership card. */
                reference: string;
            };
        };
        /**
         * @description The call was handled. A transaction inside the reply can still have failed, so read its own status.
         * @constant
         */
        SuccessCode: "SUCCESS";
        /** @description An outlet, physical or online, that takes a merchant's payments. Address fields that were never set are empty. */
        Store: {
            /** @description The store's id. Keep it a string; it is too long for a number. */
            id: string;
            /** @description The settlement account that receives the store's takings. It can be empty or absent. */
            merchantSettlementId?: string;
            /** @description Whether this is the store that was made at sign-up, which cannot be deleted. It can be absent. */
            isDefault?: boolean;
            /** @description The store's name. */
            name?: string;
            /** @description The store's picture. It can be absent. */
            imageUrl?: string;
            /** @description The first street line. */
            addressLine1?: string;
            /** @description The second street line. */
            addressLine2?: string;
            /** @description The postal code. A merchant spells the same field `postcode`. */
            postCode?: string;
            /** @description The city or town. */
            city?: string;
            /** @description The state or territory. */
            state?: string;
            /** @description The country's name. */
            country?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description Where the store is. Both values are 0 when no position was set. */
            geoLocation?: {
                /** @description Degrees north of the equator. */
                latitude?: number;
                /** @description Degrees east of Greenwich. */
                longitude?: number;
            };
            /**
             * @description Whether the store is in use.
             *
             *     Known values: `ACTIVE`.
             */
            status?: ("ACTIVE" | OtherString);
            /**
             * Format: date-time
             * @description When the store was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the store last changed.
             */
            updatedAt?: string;
        };
        /** @description What a payment is for. */
        TransactionOrder: {
            /** @description Your id for the order, or one that Revenue Monster made when it started the payment itself. */
            id: string;
            /** @description A short name for the order. */
            title?: string;
            /** @description More about the order. It can be empty. */
            detail?: string;
            /** @description Your own text, as you sent it. It can be absent. */
            additionalData?: string;
            /** @description The price before any discount, in minor units (sen). */
            amount: number;
            /** @description The currency of the price. A checkout's order has it; a transaction has it one level up. */
            currencyType?: string;
        };
        /** @description The discounts on one payment. */
        TransactionVoucher: {
            /** @description The key of the voucher that was used, if any, for Revenue Monster's own use. */
            key?: string | null;
            /** @description All voucher discounts together, in minor units (sen). */
            discountAmount?: number;
            /** @description A discount that the wallet gave. Null or absent when it gave none. */
            wallet?: {
                /** @description The price before the discount, in minor units (sen). */
                salesAmount?: number;
                /** @description The discount, in minor units (sen). */
                discountAmount?: number;
                /** @description The price after the discount, in minor units (sen). */
                grossAmount?: number;
            } | null;
            /** @description A discount from a membership card. Null or absent when no card was used. */
            membership?: {
                /** @description The member who holds the card. */
                memberId?: string;
                /** @description The member's voucher. */
                voucherId?: string;
                /** @description The discount, in minor units (sen). */
                discountAmount?: number;
            } | null;
        };
        /**
         * @description The wallet, bank network or card acquirer that was used, without the region suffix that checkouts add.
         *
         *     Known values: `ABLR`, `ALIPAY`, `ALIPAYPLUS`, `AMBANK`, `ATOME`, `BINFINITE`, `BOOST`, `CARD`, `FAVEPAY`, `FPX`, `GOBIZ`, `GOPAYZ`, `GRABPAY`, `HOOLAH`, `IOUPAY`, `LAZADA`, `MASTERCARD`, `MAYBANK`, `MCASH`, `NETSPAY`, `PAYDEE`, `PRESTO`, `RAZERPAY`, `SARAWAKPAY`, `SENHENGPAY`, `SETEL`, `SHOPEEPAY`, `SPLIT`, `TAPAY`, `TNG`, `TRUEMONEY`, `UNIONPAY`, `WECHATPAY`, `ZAPP`.
         */
        TransactionMethod: ("ABLR" | "ALIPAY" | "ALIPAYPLUS" | "AMBANK" | "ATOME" | "BINFINITE" | "BOOST" | "CARD" | "FAVEPAY" | "FPX" | "GOBIZ" | "GOPAYZ" | "GRABPAY" | "HOOLAH" | "IOUPAY" | "LAZADA" | "MASTERCARD" | "MAYBANK" | "MCASH" | "NETSPAY" | "PAYDEE" | "PRESTO" | "RAZERPAY" | "SARAWAKPAY" | "SENHENGPAY" | "SETEL" | "SHOPEEPAY" | "SPLIT" | "TAPAY" | "TNG" | "TRUEMONEY" | "UNIONPAY" | "WECHATPAY" | "ZAPP" | OtherString);
        /**
         * @description The home market of the wallet or bank.
         *
         *     Known values: `MALAYSIA`, `CHINA`, `SINGAPORE`.
         */
        TransactionRegion: ("MALAYSIA" | "CHINA" | "SINGAPORE" | OtherString);
        /**
         * @description How the payment was taken.
         *
         *     Known values:
         *     - `QUICK_PAY`: The merchant scanned the code in the payer's wallet.
         *     - `BANK_CARD`: A card was presented at a terminal.
         *     - `WEB_PAYMENT`: A checkout in a desktop browser.
         *     - `WEB_MOBILE_PAYMENT`: A checkout on a phone.
         *     - `MINI_PROGRAM`: A checkout inside Alipay or WeChat.
         *     - `RECURRING_PAYMENT`: A charge to a bound card.
         *     - `RETAIL_QRPAY`: The payer scanned a retail QR code in the shop.
         *     - `QR_PAY`: The payer scanned a code made for one wallet. It is deprecated.
         *     - `MOBILE_PAYMENT`: The former name of `WEB_MOBILE_PAYMENT`.
         */
        TransactionType: ("QUICK_PAY" | "BANK_CARD" | "WEB_PAYMENT" | "WEB_MOBILE_PAYMENT" | "MINI_PROGRAM" | "RECURRING_PAYMENT" | "RETAIL_QRPAY" | "QR_PAY" | "MOBILE_PAYMENT" | OtherString);
        /** @description The card behind a payment. When no card was used, it is `{}` or its fields are empty. */
        TransactionCard: {
            /** @description What the card's number reveals. Null or absent for an online payment. */
            cardType?: {
                /** @description The card network, such as `VISA`. */
                brand?: string;
                /** @description How the card is funded, such as `CREDIT`. */
                type?: string;
                /** @description The bank that issued the card. */
                issuer?: string;
                /** @description The issuer's country, as a two-letter ISO 3166 code. */
                alpha2?: string;
                /** @description The issuer's country, as a three-letter ISO 3166 code. */
                alpha3?: string;
                /** @description The name of the issuer's country. */
                country?: string;
            } | null;
            /**
             * @description The acquirer, for Revenue Monster's own use. It can be empty.
             *
             *     Known values: `""`, `SC`, `GOBIZ`, `PAYDEE`.
             */
            provider?: ("" | "SC" | "GOBIZ" | "PAYDEE" | OtherString);
            /** @description Whether a saved token stood in for the card's number. */
            isTokenization?: boolean;
            /** @description That token. Empty when none was used. */
            token?: string;
            /** @description The card's number with all but its last four digits replaced by `X`. */
            maskNo?: string;
            /**
             * @description How the terminal read the card.
             *
             *     Known values:
             *     - `""`: No terminal was used.
             *     - `MAG`: From the magnetic stripe.
             *     - `IC`: From the chip.
             *     - `NFC`: By a contactless tap.
             */
            inputType?: ("" | "MAG" | "IC" | "NFC" | OtherString);
            /** @description The acquirer's reference for the payment. */
            referenceId?: string;
            /** @description The terminal's invoice number. */
            secondaryReferenceId?: string;
            /** @description The site on which an online card payment was made. */
            domain?: string;
        };
        /** @description A fee added to an order, such as for delivery. Only the Go SDK shows it. */
        TransactionExtraFee: {
            /** @description What the fee is for. */
            type?: string;
            /** @description The id of the thing that the fee pays for. */
            referenceId?: string;
            /** @description The fee, in minor units (sen). */
            amount?: number;
            /** @description How the fee is worked out. */
            feeType?: string;
            /** @description The figure that it is worked out from. */
            feeValue?: number;
            /** @description Whether the fee can be refunded. */
            isRefundAllowed?: boolean;
            /** @description Whether the merchant discount rate takes the fee in. */
            isIncludedMDR?: boolean;
        };
        /** @description Details that depend on how the payment was made. It can be absent. */
        TransactionExtraInfo: {
            /** @description The card behind a payment. When no card was used, it is `{}` or its fields are empty. */
            card?: components<OtherString, OtherNumber>["schemas"]["TransactionCard"];
            /** @description The bank side of an FPX payment. Null or absent for other methods. */
            onlineBanking?: {
                /** @description The account holder's name. It can be empty. */
                buyerName?: string;
                /** @description The FPX code of the payer's bank. */
                bankId?: string;
            } | null;
            /** @description Points to claim for the spend. It comes when the payment asked for `loyalty` of the type `QRCODE`. */
            loyalty?: {
                /** @description The reward's id. */
                id?: string;
                /** @description The code that claims the points. */
                code?: string;
                /** @description The text to print on the receipt as a QR code, for the payer to scan. */
                qrcode?: string;
            } | null;
            /** @description Details of a refund that Revenue Monster's staff made. Null or absent when there was none. */
            manualRefund?: {
                [key: string]: unknown;
            } | null;
            /** @description Fees added to the order. Null or absent when there were none. */
            extraFee?: components<OtherString, OtherNumber>["schemas"]["TransactionExtraFee"][] | null;
        };
        /** @description Instalments and promotions. It can be absent. */
        TransactionExtendInfo: {
            /** @description Whether the payer spread the price over months. */
            buyNowPayLater?: {
                /** @description True when the payer chose instalments. */
                isBuyNowPayLater?: boolean;
                /** @description How many months they run for, or 0. */
                installmentMonth?: number;
            };
            /** @description Promotions that Revenue Monster ran, for its own use. */
            inHousePromo?: {
                /** @description Their value together, in minor units (sen). */
                amount?: number;
                /** @description Each promotion. Null when there were none. */
                info?: {
                    /** @description The promotion's name. */
                    label?: string;
                    /** @description The promotion's id. */
                    uniqueID?: string;
                    /** @description The product that ran it. */
                    source?: string;
                    /** @description Its value, in minor units (sen). */
                    amount?: number;
                }[] | null;
            };
        };
        /** @description One attempt to take a payment, with what became of it. Only `status` says whether money moved. */
        Transaction: {
            /** @description Revenue Monster's id for the transaction. Keep it a string; it is too long for a number. */
            transactionId: string;
            /** @description The id that the wallet, bank or card acquirer gave it. Empty when they gave none. */
            referenceId?: string;
            /** @description The terminal that took the payment. Empty or absent when there was none. */
            terminalId?: string;
            /** @description The store that took the payment. Reversals, card refunds and charges to a bound card can leave it out. */
            store?: components<OtherString, OtherNumber>["schemas"]["Store"];
            order: components<OtherString, OtherNumber>["schemas"]["TransactionOrder"];
            /** @description The person who paid, despite the name. Absent when the payment failed early. */
            payee?: {
                /** @description The payer's id at the wallet. It can be empty. */
                userId?: string;
                /** @description A second id that some wallets give the payer. It can be empty. */
                subUserId?: string;
            };
            /** @description The currency of every amount, which today is `MYR`. */
            currencyType: string;
            /** @description What can still be refunded, in minor units (sen). It is 0 after a failure, a reversal or a full refund. */
            balanceAmount: number;
            /** @description What was due after vouchers and member discounts, in minor units (sen). It can be absent. */
            finalAmount?: number;
            /** @description The discounts that were applied. Null or absent when there were none. */
            voucher?: components<OtherString, OtherNumber>["schemas"]["TransactionVoucher"] | null;
            /**
             * @description Where the payment was started.
             *
             *     Known values:
             *     - `OPEN_API`: Through this API.
             *     - `TERMINAL`: On a Revenue Monster terminal.
             *     - `MOBILE_APP`: In the merchant app.
             *     - `WEB_LOYALTY`: On the loyalty site.
             *     - `PORTAL`: With a QR code made in the merchant portal.
             */
            platform?: ("OPEN_API" | "TERMINAL" | "MOBILE_APP" | "WEB_LOYALTY" | "PORTAL" | OtherString);
            /**
             * @description The wallet, bank network or card acquirer that was used, without the region suffix that checkouts add.
             *
             *     Known values: `ABLR`, `ALIPAY`, `ALIPAYPLUS`, `AMBANK`, `ATOME`, `BINFINITE`, `BOOST`, `CARD`, `FAVEPAY`, `FPX`, `GOBIZ`, `GOPAYZ`, `GRABPAY`, `HOOLAH`, `IOUPAY`, `LAZADA`, `MASTERCARD`, `MAYBANK`, `MCASH`, `NETSPAY`, `PAYDEE`, `PRESTO`, `RAZERPAY`, `SARAWAKPAY`, `SENHENGPAY`, `SETEL`, `SHOPEEPAY`, `SPLIT`, `TAPAY`, `TNG`, `TRUEMONEY`, `UNIONPAY`, `WECHATPAY`, `ZAPP`.
             */
            method: components<OtherString, OtherNumber>["schemas"]["TransactionMethod"];
            /**
             * @description The home market of the wallet or bank.
             *
             *     Known values: `MALAYSIA`, `CHINA`, `SINGAPORE`.
             */
            region?: components<OtherString, OtherNumber>["schemas"]["TransactionRegion"];
            /**
             * @description How the payment was taken.
             *
             *     Known values:
             *     - `QUICK_PAY`: The merchant scanned the code in the payer's wallet.
             *     - `BANK_CARD`: A card was presented at a terminal.
             *     - `WEB_PAYMENT`: A checkout in a desktop browser.
             *     - `WEB_MOBILE_PAYMENT`: A checkout on a phone.
             *     - `MINI_PROGRAM`: A checkout inside Alipay or WeChat.
             *     - `RECURRING_PAYMENT`: A charge to a bound card.
             *     - `RETAIL_QRPAY`: The payer scanned a retail QR code in the shop.
             *     - `QR_PAY`: The payer scanned a code made for one wallet. It is deprecated.
             *     - `MOBILE_PAYMENT`: The former name of `WEB_MOBILE_PAYMENT`.
             */
            type: components<OtherString, OtherNumber>["schemas"]["TransactionType"];
            /**
             * @description What became of the payment.
             *
             *     Known values:
             *     - `IN_PROCESS`: The payer has not finished, so ask again shortly.
             *     - `SUCCESS`: The money was taken.
             *     - `FAILED`: No money was taken, and `error` says why.
             *     - `PARTIAL_REFUNDED`: Some of the money went back, and `balanceAmount` is the rest.
             *     - `FULL_REFUNDED`: All of the money went back.
             *     - `REVERSED`: The payment was undone, by you or by Revenue Monster after a time-out.
             */
            status: ("IN_PROCESS" | "SUCCESS" | "FAILED" | "PARTIAL_REFUNDED" | "FULL_REFUNDED" | "REVERSED" | OtherString);
            /** @description Why the payment failed. It comes only with the status `FAILED`. */
            error?: {
                /** @description A code for the cause. Only the Go SDK shows this field. */
                code?: string;
                /** @description The cause in words, or the acquirer's own number for it. */
                message?: string;
            };
            /**
             * @description The Revenue Monster product that started the payment, for its own use.
             *
             *     Known values:
             *     - `""`: None did.
             *     - `RECURRING`: A charge to a bound card.
             *     - `ALACARTE`: An order from the à la carte shop.
             */
            source?: ("" | "RECURRING" | "ALACARTE" | OtherString);
            /** @description Details that depend on how the payment was made. It can be absent. */
            extraInfo?: components<OtherString, OtherNumber>["schemas"]["TransactionExtraInfo"];
            /** @description Instalments and promotions. It can be absent. */
            extendInfo?: components<OtherString, OtherNumber>["schemas"]["TransactionExtendInfo"];
            /**
             * Format: date-time
             * @description When the wallet or bank handled the payment. Until then it is absent or `0001-01-01T00:00:00Z`.
             */
            transactionAt?: string;
            /**
             * Format: date-time
             * @description When the transaction was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the transaction last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one transaction. */
        TransactionResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["Transaction"];
        };
        /** @description A refund of one transaction. */
        PaymentRefundParams: {
            /** @description The transaction to refund. */
            transactionId: string;
            /** @description Why the money goes back. */
            reason: string;
            /** @description How much goes back. */
            refund: {
                /**
                 * @description Whether it is the whole payment or a part.
                 * @enum {string}
                 */
                type: "FULL" | "PARTIAL";
                currencyType: components<OtherString, OtherNumber>["schemas"]["PaymentCurrencyInput"];
                /** @description The refund, in minor units (sen). For `FULL`, it is the whole payment. */
                amount: number;
            };
        };
        /** @description The payment to undo. */
        PaymentReverseParams: {
            /** @description Your id for the order, not the transaction's id. */
            orderId: string;
        };
        /**
         * @description A wallet, bank network or card acquirer, without a region's suffix.
         * @enum {string}
         */
        PaymentMethodInput: "ABLR" | "ALIPAY" | "ALIPAYPLUS" | "AMBANK" | "ATOME" | "BINFINITE" | "BOOST" | "CARD" | "FAVEPAY" | "FPX" | "GOBIZ" | "GOPAYZ" | "GRABPAY" | "HOOLAH" | "IOUPAY" | "LAZADA" | "MASTERCARD" | "MAYBANK" | "MCASH" | "NETSPAY" | "PAYDEE" | "PRESTO" | "RAZERPAY" | "SARAWAKPAY" | "SENHENGPAY" | "SETEL" | "SHOPEEPAY" | "SPLIT" | "TAPAY" | "TNG" | "TRUEMONEY" | "UNIONPAY" | "WECHATPAY" | "ZAPP";
        /** @description Which settlement lines to list. */
        PaymentReconcileParams: {
            /**
             * Format: date
             * @description The day of the transactions.
             */
            date: string;
            /**
             * @description Whether to list payments or refunds.
             * @enum {string}
             */
            transactionType?: "PAYMENT" | "REFUND";
            /** @description Keeps only these methods. */
            method?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodInput"][];
            /** @description Keeps only these regions. */
            region?: ("MALAYSIA" | "CHINA" | "SINGAPORE")[];
            /** @description The Go SDK's name for `method`. */
            methods?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodInput"][];
            /** @description The Go SDK's name for `region`. */
            regions?: ("MALAYSIA" | "CHINA" | "SINGAPORE")[];
            /** @description The `meta.cursor` of the page before. Leave it out or empty for the first page. */
            cursor?: string;
        };
        /** @description One payment or refund, with its fee and what is paid out for it. */
        ReconciliationLine: {
            /** @description The transaction that the line is for. */
            transactionId: string;
            /** @description That transaction's order. */
            orderId?: string;
            /**
             * Format: date-time
             * @description When the money moved.
             */
            transactionAt?: string;
            /** @description The merchant that is paid. */
            merchantId?: string;
            /** @description That merchant's name. */
            merchantName?: string;
            /** @description The store that took the payment. */
            storeId?: string;
            /** @description That store's name. */
            storeName?: string;
            /**
             * @description Which way the money went.
             *
             *     Known values:
             *     - `PAYMENT`: From the payer to you.
             *     - `REFUND`: From you to the payer.
             */
            transactionType: ("PAYMENT" | "REFUND" | OtherString);
            /**
             * @description How the payment was taken.
             *
             *     Known values:
             *     - `QUICK_PAY`: The merchant scanned the code in the payer's wallet.
             *     - `BANK_CARD`: A card was presented at a terminal.
             *     - `WEB_PAYMENT`: A checkout in a desktop browser.
             *     - `WEB_MOBILE_PAYMENT`: A checkout on a phone.
             *     - `MINI_PROGRAM`: A checkout inside Alipay or WeChat.
             *     - `RECURRING_PAYMENT`: A charge to a bound card.
             *     - `RETAIL_QRPAY`: The payer scanned a retail QR code in the shop.
             *     - `QR_PAY`: The payer scanned a code made for one wallet. It is deprecated.
             *     - `MOBILE_PAYMENT`: The former name of `WEB_MOBILE_PAYMENT`.
             */
            type?: components<OtherString, OtherNumber>["schemas"]["TransactionType"];
            /**
             * @description The wallet, bank network or card acquirer that was used, without the region suffix that checkouts add.
             *
             *     Known values: `ABLR`, `ALIPAY`, `ALIPAYPLUS`, `AMBANK`, `ATOME`, `BINFINITE`, `BOOST`, `CARD`, `FAVEPAY`, `FPX`, `GOBIZ`, `GOPAYZ`, `GRABPAY`, `HOOLAH`, `IOUPAY`, `LAZADA`, `MASTERCARD`, `MAYBANK`, `MCASH`, `NETSPAY`, `PAYDEE`, `PRESTO`, `RAZERPAY`, `SARAWAKPAY`, `SENHENGPAY`, `SETEL`, `SHOPEEPAY`, `SPLIT`, `TAPAY`, `TNG`, `TRUEMONEY`, `UNIONPAY`, `WECHATPAY`, `ZAPP`.
             */
            method?: components<OtherString, OtherNumber>["schemas"]["TransactionMethod"];
            /**
             * @description The home market of the wallet or bank.
             *
             *     Known values: `MALAYSIA`, `CHINA`, `SINGAPORE`.
             */
            region?: components<OtherString, OtherNumber>["schemas"]["TransactionRegion"];
            /** @description The currency of the amounts, which today is `MYR`. */
            currencyType?: string;
            /** @description The amount before fees, in ringgit with two decimals. It is not in sen. */
            grossAmount: string;
            /** @description The merchant discount rate, as a percentage with two decimals. */
            mdr?: string;
            /** @description The fee, in ringgit with two decimals. It is negative when it is taken from you. */
            serviceFee?: string;
            /** @description What is paid out after the fee, in ringgit with two decimals. */
            settlementAmount: string;
        };
        /** @description Paging details. It can be empty. */
        PageMeta: {
            /** @description What to send as `cursor` for the next page. Empty or absent on the last. */
            cursor?: string;
            /** @description How many items this page holds. */
            count?: number;
            /** @description How many items there are over all pages. Few lists give it. */
            total?: number;
        };
        /** @description A page of one day's settlement lines. */
        ReconciliationLineList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The lines on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ReconciliationLine"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A page of transactions. */
        TransactionList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The transactions on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["Transaction"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A checkout, which is the session in which a payer settles one order online. */
        OnlinePayment: {
            /** @description The checkout's id. */
            id: string;
            /**
             * @description How the payment was taken.
             *
             *     Known values:
             *     - `QUICK_PAY`: The merchant scanned the code in the payer's wallet.
             *     - `BANK_CARD`: A card was presented at a terminal.
             *     - `WEB_PAYMENT`: A checkout in a desktop browser.
             *     - `WEB_MOBILE_PAYMENT`: A checkout on a phone.
             *     - `MINI_PROGRAM`: A checkout inside Alipay or WeChat.
             *     - `RECURRING_PAYMENT`: A charge to a bound card.
             *     - `RETAIL_QRPAY`: The payer scanned a retail QR code in the shop.
             *     - `QR_PAY`: The payer scanned a code made for one wallet. It is deprecated.
             *     - `MOBILE_PAYMENT`: The former name of `WEB_MOBILE_PAYMENT`.
             */
            type?: components<OtherString, OtherNumber>["schemas"]["TransactionType"];
            /**
             * @description Whether the checkout is open, or how it ended.
             *
             *     Known values:
             *     - `IN_PROCESS`: The checkout is open. This name is a guess, taken from transactions, since no page gives one.
             *     - `SUCCESS`: The order was paid.
             *     - `FAILED`: The payment was declined.
             *     - `CANCELLED`: The payer gave up.
             *     - `EXPIRED`: Time ran out.
             */
            status: ("IN_PROCESS" | "SUCCESS" | "FAILED" | "CANCELLED" | "EXPIRED" | OtherString);
            /** @description The checkout's transaction, once there is one. Having one does not mean that it was paid. */
            transactionId?: string;
            order: components<OtherString, OtherNumber>["schemas"]["TransactionOrder"];
            /**
             * @description Where the checkout was created.
             *
             *     Known values: `OPEN_API`.
             */
            platform?: ("OPEN_API" | OtherString);
            /** @description The methods on offer, each with its region's suffix, such as `TNG_MY`. */
            method?: string[] | null;
            /** @description Where the payer's browser goes afterwards. */
            redirectUrl?: string;
            /** @description Where a successful payment is reported. */
            notifyUrl?: string;
            /**
             * Format: date-time
             * @description When the checkout opened.
             */
            startAt?: string;
            /**
             * Format: date-time
             * @description When the checkout expires.
             */
            endAt?: string;
            /**
             * Format: date-time
             * @description When the checkout was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the checkout last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds one checkout. */
        OnlinePaymentResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["OnlinePayment"];
        };
        /** @description What a checkout is for. */
        OnlinePaymentOrderInput: {
            /** @description Your id for the order, new for each checkout. Keep it, to find the transaction later. */
            id: string;
            /** @description A short name for the order. */
            title: string;
            /** @description More about the order. */
            detail?: string;
            /** @description Your own text, which comes back on the transaction. */
            additionalData?: string;
            currencyType: components<OtherString, OtherNumber>["schemas"]["PaymentCurrencyInput"];
            /** @description The price, in minor units (sen). */
            amount: number;
            /** @description The parts that make up the price. Only the Go SDK shows this field. */
            amountBreakdown?: {
                /** @description The kind of part. */
                type?: string;
                /** @description The part's name. */
                label?: string;
                /** @description The part's size, in minor units (sen). */
                amount?: number;
                /** @description Whether a discount may apply to this part. */
                isDiscountAllowed?: boolean;
            }[] | null;
        };
        /**
         * @description A payment method with the suffix of its region. Your account must have it switched on.
         * @enum {string}
         */
        CheckoutMethodInput: "ABLR_MY" | "ALIPAY_CN" | "ALIPAYPLUS_MY" | "AMBANK_MY" | "ATOME_MY" | "BINFINITE_MY" | "BOOST_MY" | "FAVEPAY_MY" | "FPX_MY" | "GOBIZ_MY" | "GOPAYZ_MY" | "GRABPAY_MY" | "HOOLAH_MY" | "IOUPAY_MY" | "LAZADA_MY" | "MASTERCARD_MY" | "MAYBANK_MY" | "MCASH_MY" | "NETSPAY_SG" | "PAYDEE_MY" | "PRESTO_MY" | "RAZER_MY" | "SARAWAKPAY_MY" | "SENHENGPAY_MY" | "SETEL_MY" | "SHOPEEPAY_MY" | "SPLIT_MY" | "TAPAY_MY" | "TNG_MY" | "TRUEMONEY_MY" | "UNIONPAY_MY" | "WECHATPAY_CN" | "WECHATPAY_MY" | "ZAPP_MY";
        /** @description A promotion that Revenue Monster runs on a checkout. */
        InHousePromoInput: {
            /** @description The promotion's name. */
            label?: string;
            /** @description The promotion's id. A transaction spells the same field `uniqueID`. */
            uniqueId?: string;
            /** @description The product that runs it. */
            source?: string;
            /** @description Its value, in minor units (sen). */
            amount?: number;
        };
        /** @description A fee to add to a checkout's order. */
        ExtraFeeInput: {
            /** @description What the fee is for. */
            type?: string;
            /** @description The id of the thing that the fee pays for. */
            referenceId?: string;
            /** @description The product that raises the fee. */
            source?: string;
            /** @description The fee, in minor units (sen). */
            amount?: number;
        };
        /** @description A new checkout. A list may be null, since the Go SDK sends that for one that is not set. */
        OnlinePaymentCreateParams: {
            /** @description The store that takes the payment. */
            storeId: string;
            /**
             * @description Whether the page is laid out for a desktop browser or for a phone.
             * @enum {string}
             */
            type: "WEB_PAYMENT" | "MOBILE_PAYMENT";
            order: components<OtherString, OtherNumber>["schemas"]["OnlinePaymentOrderInput"];
            /** @description Where the payer's browser goes afterwards, whatever the outcome. An app's deep link works too. */
            redirectUrl: string;
            /** @description Where Revenue Monster posts the `onlinePayment.completed` callback. */
            notifyUrl: string;
            /**
             * @description The design of the hosted page. Send `v4`, the newest, unless you need an older one.
             * @enum {string}
             */
            layoutVersion?: "v1" | "v2" | "v3" | "v4";
            /** @description The methods to offer. Leave it out or empty to offer all that you have. */
            method?: components<OtherString, OtherNumber>["schemas"]["CheckoutMethodInput"][] | null;
            /** @description Methods to hide. */
            excludeMethod?: components<OtherString, OtherNumber>["schemas"]["CheckoutMethodInput"][] | null;
            /** @description The order in which the page shows its tabs. */
            paymentOrders?: ("WALLET" | "ONLINE_BANKING" | "CARD" | "PAY_LATER")[] | null;
            /** @description How long the checkout stays open, in seconds. The Go SDK sends 600 unless told otherwise. */
            expiresInSeconds?: number;
            /** @description Who is paying. */
            customer?: {
                /** @description Your own id for the payer. It is needed when your account saves cards, which are kept under it. */
                userId?: string;
                /** @description The payer's email address. It may be empty. */
                email?: string;
                /** @description The phone number's country code, without a plus sign. */
                countryCode?: string;
                /** @description The phone number, without its country code. */
                phoneNumber?: string;
            };
            voucher?: components<OtherString, OtherNumber>["schemas"]["PaymentVoucherInput"];
            /** @description The Revenue Monster product that starts the payment, for its own use. */
            source?: string;
            /** @description Promotions that Revenue Monster runs, for its own use. */
            inHousePromo?: components<OtherString, OtherNumber>["schemas"]["InHousePromoInput"][] | null;
            /** @description Additions to the order. */
            extraInfo?: {
                /** @description Fees to add. */
                extraFee?: components<OtherString, OtherNumber>["schemas"]["ExtraFeeInput"][] | null;
            };
        };
        /** @description A reply that holds a new checkout's id and page. */
        OnlinePaymentLinkResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The new checkout. */
            item: {
                /** @description The checkout's id. Keep it a string; it is too long for a number. */
                checkoutId: string;
                /** @description The hosted page to send the payer to. */
                url: string;
            };
        };
        /** @description A card, or the token of a saved one. With a token, the name, expiry and country may be left out. */
        DirectCheckoutCardInput: {
            /** @description The card's number or, when `isToken` is true, a token from `cardTokens.list`. */
            no: string;
            /** @description Whether `no` is a token. */
            isToken?: boolean;
            /** @description Whether to keep the card for the checkout's `customer.userId`. */
            isSave?: boolean;
            /** @description The card's security code. */
            cvc?: string;
            /** @description A name for the card. */
            name?: string;
            /** @description The month of expiry, from 1 to 12. The Go SDK sends 0 with a token. */
            month?: number;
            /** @description The year of expiry, in four digits. The Go SDK sends 0 with a token. */
            year?: number;
            /** @description The card's country, as a two-letter code. */
            countryCode?: string;
        };
        /** @description Asks for a link to the wallet, bank or card page. The Go SDK sends null for the settings that it does not use. */
        DirectCheckoutUrlParams: {
            /** @description The open checkout. */
            checkoutId: string;
            /**
             * @description What to get back.
             * @constant
             */
            type: "URL";
            /** @description How the payer pays. */
            method: components<OtherString, OtherNumber>["schemas"]["CheckoutMethodInput"] | ("APPLE_PAY" | "GOOGLE_PAY");
            /** @description The payer's bank. `FPX_MY` needs it. */
            fpx?: {
                /** @description A code from `onlinePayments.listFpxBanks`. */
                bankCode: string;
            } | null;
            /** @description Settings for `GOBIZ_MY` and `PAYDEE_MY`. */
            gobiz?: {
                /**
                 * @description Whether to take a card (`UNIVERSAL_PAYMENT`) or to debit a bank account.
                 * @enum {string}
                 */
                type: "UNIVERSAL_PAYMENT" | "DIRECT_DEBIT";
                /** @description The bank to debit. `DIRECT_DEBIT` needs it. */
                bankCode?: string;
            } | null;
            /** @description The card to charge through `GOBIZ_MY`. */
            card?: components<OtherString, OtherNumber>["schemas"]["DirectCheckoutCardInput"] | null;
            /** @description What Apple Pay or Google Pay handed to your page. */
            wallet?: {
                /** @description The wallet's payment token, unchanged. */
                token: string;
            };
        };
        /** @description Asks for a QR code that one wallet can scan. */
        DirectCheckoutQrCodeParams: {
            /** @description The open checkout. */
            checkoutId: string;
            /**
             * @description What to get back.
             * @constant
             */
            type: "QRCODE";
            method: components<OtherString, OtherNumber>["schemas"]["CheckoutMethodInput"];
        };
        /** @description Asks for a DuitNow QR code, the Malaysian standard that banks and wallets share. */
        DirectCheckoutDuitNowParams: {
            /** @description The open checkout. */
            checkoutId: string;
            /**
             * @description What to get back.
             * @constant
             */
            type: "DUITNOW_QRCODE";
            /**
             * @description The bank that issues the code, or empty.
             * @enum {string}
             */
            method: "MAYBANK_MY" | "";
        };
        /** @description Asks for the data that starts a payment inside an Alipay or WeChat mini program. */
        DirectCheckoutMiniProgramParams: {
            /** @description The open checkout. */
            checkoutId: string;
            /**
             * @description What to get back.
             * @constant
             */
            type: "MINI_PROGRAM";
            /** @description The host app's method, such as `ALIPAY_CN` or `WECHATPAY_CN`. */
            method: components<OtherString, OtherNumber>["schemas"]["CheckoutMethodInput"];
            /** @description The payer's WeChat open id, which WeChat Pay needs. Revenue Monster's support must first link your mini program to your account. */
            userId?: string;
        };
        /** @description How the payer is to pay an open checkout. */
        OnlinePaymentCheckoutParams: components<OtherString, OtherNumber>["schemas"]["DirectCheckoutUrlParams"] | components<OtherString, OtherNumber>["schemas"]["DirectCheckoutQrCodeParams"] | components<OtherString, OtherNumber>["schemas"]["DirectCheckoutDuitNowParams"] | components<OtherString, OtherNumber>["schemas"]["DirectCheckoutMiniProgramParams"];
        /** @description A reply that holds a link for the payer. */
        DirectCheckoutUrlResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description Where the payer goes next. */
            item: {
                /**
                 * @description What the reply holds.
                 *
                 *     Known values: `URL`.
                 */
                type: ("URL" | OtherString);
                /** @description The page of the wallet, bank or card acquirer. */
                url: string;
                /**
                 * @description What happens on that page. It comes only with some card and device wallet payments.
                 *
                 *     Known values:
                 *     - `3DS_CHALLENGE`: The card's issuer checks the payer.
                 */
                action?: ("3DS_CHALLENGE" | OtherString);
                /** @description The code for the card form. It comes only with `MASTERCARD_MY`. */
                checkoutId?: string;
                /** @description The payment, where one was made at once. */
                transaction?: components<OtherString, OtherNumber>["schemas"]["Transaction"] | null;
            };
        };
        /** @description A reply that holds a QR code for the payer to scan. */
        DirectCheckoutQrCodeResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The code to show. */
            item: {
                /**
                 * @description What the reply holds. The page gives `QRCODE` for a DuitNow code too.
                 *
                 *     Known values: `QRCODE`.
                 */
                type: ("QRCODE" | OtherString);
                /** @description The code, as text and as a picture. */
                qrcode: {
                    /** @description The text inside the code, for drawing it yourself. */
                    data?: string;
                    /** @description The picture, in base64. */
                    base64Image?: string;
                };
            };
        };
        /** @description A reply that holds the data for a mini program's payment call. */
        DirectCheckoutMiniProgramResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The data to hand on. */
            item: {
                /**
                 * @description What the reply holds.
                 *
                 *     Known values: `MINI_PROGRAM`.
                 */
                type: ("MINI_PROGRAM" | OtherString);
                /** @description Base64 text. Decoded, it is the `orderStr` of Alipay's `my.tradePay`, or the arguments of WeChat's `wx.requestPayment` as JSON. */
                data: string;
            };
        };
        /** @description A link, a QR code or mini program data, as the request's `type` asked. */
        DirectCheckoutResponse: components<OtherString, OtherNumber>["schemas"]["DirectCheckoutUrlResponse"] | components<OtherString, OtherNumber>["schemas"]["DirectCheckoutQrCodeResponse"] | components<OtherString, OtherNumber>["schemas"]["DirectCheckoutMiniProgramResponse"];
        /** @description A bank on the FPX online banking network. */
        FpxBank: {
            /** @description What to send as `fpx.bankCode`. */
            code: string;
            /** @description The name to show to the payer. */
            name: string;
            /** @description Whether the bank takes payments just now. */
            isOnline: boolean;
        };
        /** @description The banks on the FPX network. */
        FpxBankList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description A map, not an array, from each bank's code to the bank. */
            item: {
                [key: string]: components<OtherString, OtherNumber>["schemas"]["FpxBank"];
            };
        };
        /** @description A reply that holds a checkout's QR code. */
        OnlinePaymentQrCodeResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The code, as a link and as a picture. */
            item: {
                /** @description The picture, in base64. */
                qrCodeImageBase64: string;
                /** @description The wallet's payment link. */
                url: string;
            };
        };
        /**
         * @description What the terminal prints: `1` the merchant's and the payer's copies, `2` only the payer's, `3` nothing.
         * @enum {integer}
         */
        TerminalReceiptTypeInput: 1 | 2 | 3;
        /** @description A payment for a terminal to take. */
        TerminalQuickPayParams: {
            /** @description The terminal that asks for the payment. */
            terminalId: string;
            /**
             * @description Whether it scans a wallet's code (`E-WALLET`), reads a card, or shows a code to scan (`RETAIL-QR`).
             * @enum {string}
             */
            type: "E-WALLET" | "CARD" | "RETAIL-QR";
            receiptType: components<OtherString, OtherNumber>["schemas"]["TerminalReceiptTypeInput"];
            /**
             * @description The camera that scans the wallet's code. Send it with `E-WALLET`; a card does not use it.
             * @enum {string}
             */
            cameraType?: "FRONT" | "BACK";
            order: components<OtherString, OtherNumber>["schemas"]["PaymentOrderInput"];
        };
        /** @description The transaction that a terminal made. The sources disagree on its wrapper, so both forms are allowed. */
        TerminalPaymentResponse: components<OtherString, OtherNumber>["schemas"]["Transaction"] | components<OtherString, OtherNumber>["schemas"]["TransactionResponse"];
        /** @description Refunds a card payment that the terminal took. */
        TerminalRefundParams: {
            /** @description The terminal that took the payment. */
            terminalId: string;
            /**
             * @description What the terminal is to do.
             * @constant
             */
            type: "REFUND";
            /** @description The payment, and who allows its refund. */
            data: {
                /** @description The transaction to refund. */
                transactionId: string;
                /** @description The email address of the user whose PIN this is. */
                email: string;
                /** @description That user's refund PIN, of six characters. */
                pin: string;
                /** @description Why the money goes back. */
                reason?: string;
                receiptType?: components<OtherString, OtherNumber>["schemas"]["TerminalReceiptTypeInput"];
            };
        };
        /** @description Closes the terminal's batch of card payments and sends it to the acquirer. */
        TerminalSettleParams: {
            /** @description The terminal whose batch to settle. */
            terminalId: string;
            /**
             * @description What the terminal is to do.
             * @constant
             */
            type: "SETTLEMENT";
            /** @description What to print. */
            data?: {
                /** @description `1` prints the batch's summary and details, and `3` settles without printing. */
                receiptType?: components<OtherString, OtherNumber>["schemas"]["TerminalReceiptTypeInput"];
            };
        };
        /** @description Stops the wallet payment that the terminal is waiting for. */
        TerminalCancelParams: {
            /** @description The terminal that is waiting. */
            terminalId: string;
            /**
             * @description What the terminal is to do.
             * @constant
             */
            type: "CANCEL";
        };
        /** @description What a terminal is to do. */
        TerminalSendEventParams: components<OtherString, OtherNumber>["schemas"]["TerminalRefundParams"] | components<OtherString, OtherNumber>["schemas"]["TerminalSettleParams"] | components<OtherString, OtherNumber>["schemas"]["TerminalCancelParams"];
        /** @description A terminal's settled batch of card payments. It is not wrapped in `item`. */
        TerminalSettlementResponse: {
            /** @description The call was handled. It can be absent. */
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The batch's totals. */
            summary: {
                /** @description The terminal's number for the settlement. Only the example shows this field. */
                id?: string;
                /** @description The batch's place in the terminal's sequence, padded with zeros. */
                batchNo?: string;
                /** @description The currency of the total, which today is `MYR`. */
                currencyType?: string;
                /** @description How many sales and voids the batch holds. */
                noOfTransactions?: number;
                /** @description Sales less voids, in minor units (sen). */
                totalSalesAmount?: number;
                /**
                 * Format: date-time
                 * @description When the batch was settled.
                 */
                settlementAt?: string;
            };
            /** @description The batch's entries. A voided payment is there twice. An empty batch may be null. */
            transactions?: {
                /** @description The transaction that the entry is for. */
                transactionId?: string;
                /**
                 * @description Which way the money went.
                 *
                 *     Known values:
                 *     - `SALE`: The card was charged.
                 *     - `VOID`: The charge was undone.
                 */
                type?: ("SALE" | "VOID" | OtherString);
                /** @description The entry's size, in minor units (sen). It is positive for a void too. */
                amount?: number;
                /** @description The entry's currency, which today is `MYR`. */
                currencyType?: string;
                /**
                 * Format: date-time
                 * @description When the entry was made, by the terminal's clock.
                 */
                transactionAt?: string;
            }[] | null;
        };
        /** @description A reply that says only that the call was handled. */
        SuccessResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
        };
        /** @description What a terminal answers, as the request's `type` asked. */
        TerminalEventResponse: components<OtherString, OtherNumber>["schemas"]["TransactionResponse"] | components<OtherString, OtherNumber>["schemas"]["TerminalSettlementResponse"] | components<OtherString, OtherNumber>["schemas"]["SuccessResponse"];
        /** @description A customer to charge on a schedule. The current page asks for every field, so send all that you can. */
        RecurringPaymentCreateParams: {
            /** @description The store that takes the payments. */
            storeId: string;
            /** @description The customer's email address. */
            email: string;
            /** @description The customer's name. */
            name?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description What the customer pays for. */
            productName?: string;
            /** @description More about what the customer pays for. */
            productDescription?: string;
            currency: components<OtherString, OtherNumber>["schemas"]["PaymentCurrencyInput"];
            /** @description The size of each charge, in minor units (sen). */
            amount: number;
            /**
             * @description How often to charge.
             * @enum {string}
             */
            recurringInterval: "DAILY" | "WEEKLY" | "MONTHLY";
            /** @description The day of the charge, as a string. Weekly: `0` (Sunday) to `6`. Monthly: `1` to `28`, `0` for the first day, or `-1` for the last. A daily schedule has none, so it may be empty. */
            recurringTarget?: string;
            /** @description How many charges to make in all. */
            recurringRepetition?: number;
            /** @description Where the customer goes after binding a card. An app's deep link works too. */
            redirectUrl: string;
            /** @description Where Revenue Monster sends the `recurringPayment.charged` callback. */
            notifyUrl: string;
        };
        /** @description How a recurring customer is charged. */
        CustomerSchedule: {
            /** @description The size of each charge, in minor units (sen). */
            amount?: number;
            /** @description The currency of each charge, which today is `MYR`. */
            currency?: string;
            /**
             * @description How often the card is charged.
             *
             *     Known values: `DAILY`, `WEEKLY`, `MONTHLY`.
             */
            recurringInterval?: ("DAILY" | "WEEKLY" | "MONTHLY" | OtherString);
            /** @description The day of the charge. Weekly: `0` (Sunday) to `6`. Monthly: `1` to `28`, `0` for the first day, or `-1` for the last. */
            recurringTarget?: string;
            /** @description How many charges are made in all. */
            recurringRepetition?: number;
            /** @description What the customer pays for. */
            productName?: string;
            /** @description More about what the customer pays for. */
            productDescription?: string;
        };
        /** @description Someone who binds a card for recurring or on-demand charges. A recurring customer's schedule comes either under `recurringPayment` or as top-level fields, so look in both. */
        Customer: {
            /** @description The customer's id. Keep it a string; it is too long for a number. */
            id: string;
            /** @description The merchant that charges the customer. */
            merchantId: string;
            /** @description The store that takes the payments. */
            storeId: string;
            /** @description The schedule's id, which can be empty. Only the example shows this field. */
            recurringPaymentId?: string;
            /** @description The first six and last four digits of the bound card. Empty until there is one. */
            label?: string;
            /** @description The customer's email address. */
            email?: string;
            /** @description The customer's name. */
            name?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description Whether the card can be charged. False until a card is bound. */
            isActive: boolean;
            /** @description A key for Revenue Monster's own use. */
            clientKey?: string;
            /** @description The schedule. Null or absent for a tokenized customer, and where the schedule is at the top level. */
            recurringPayment?: components<OtherString, OtherNumber>["schemas"]["CustomerSchedule"] | null;
            /** @description The currency of each charge. It can be absent. */
            currency?: string;
            /** @description The size of each charge, in minor units (sen). */
            amount?: number;
            /**
             * @description How often the card is charged.
             *
             *     Known values: `DAILY`, `WEEKLY`, `MONTHLY`.
             */
            recurringInterval?: ("DAILY" | "WEEKLY" | "MONTHLY" | OtherString);
            /** @description The day of the charge. Weekly: `0` (Sunday) to `6`. Monthly: `1` to `28`, `0` for the first day, or `-1` for the last. */
            recurringTarget?: string;
            /** @description How many charges are made in all. It can be absent. */
            recurringRepetition?: number;
            /** @description What the customer pays for. */
            productName?: string;
            /** @description More about what the customer pays for. */
            productDescription?: string;
            /** @description The page where the customer binds a card. */
            paymentUrl?: string;
            /** @description Where the customer goes after binding a card. */
            redirectUrl?: string;
            /** @description Where Revenue Monster reports each successful charge. */
            notifyUrl?: string;
            /**
             * Format: date-time
             * @description When the customer was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the customer last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one customer. */
        CustomerResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["Customer"];
        };
        /** @description A customer to charge on demand. The current page asks for all but `notifyUrl`, so send all that you can. */
        TokenizedPaymentCreateParams: {
            /** @description The store that takes the payments. */
            storeId: string;
            /** @description The customer's email address. */
            email: string;
            /** @description The customer's name. */
            name?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description What the card is bound for. */
            productName?: string;
            /** @description More about what the card is bound for. */
            productDescription?: string;
            /** @description Where the customer goes after binding a card. An app's deep link works too. */
            redirectUrl: string;
            /** @description Where Revenue Monster reports each successful charge. */
            notifyUrl?: string;
        };
        /** @description A charge to a customer's bound card. */
        CustomerOrderCreateParams: {
            currency: components<OtherString, OtherNumber>["schemas"]["PaymentCurrencyInput"];
            /** @description The size of the charge, in minor units (sen). */
            amount: number;
            /** @description A short name for the charge. */
            title?: string;
            /** @description More about the charge. */
            description?: string;
        };
        /** @description One charge to a customer's card. */
        CustomerOrder: {
            /** @description The order's id. */
            id: string;
            /** @description The merchant that made the charge. */
            merchantId?: string;
            /** @description The store that took the payment. */
            storeId?: string;
            /** @description The customer who was charged. */
            recurringCustomerId?: string;
            /** @description The schedule's id, or `"0"`. */
            recurringPaymentId?: string;
            /** @description A reference for Revenue Monster's own use. */
            recurringReference?: string;
            /** @description The payment's transaction. */
            transactionId?: string;
            /** @description The checkout made for this order. Empty when there is none. */
            checkoutId?: string;
            /** @description The page of that checkout. Empty when there is none. */
            paymentUrl?: string;
            /**
             * @description How the charge went.
             *
             *     Known values:
             *     - `SUCCESS`: The card was charged.
             *     - `FAILED`: The charge was declined or could not be made.
             */
            status: ("SUCCESS" | "FAILED" | OtherString);
            /** @description The size of the charge, in minor units (sen). */
            amount: number;
            /** @description The currency of the charge, which today is `MYR`. */
            currency?: string;
            /**
             * Format: date-time
             * @description When the order was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the order last changed.
             */
            updatedAt?: string;
        };
        /** @description A page of a customer's orders. */
        CustomerOrderList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The orders on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["CustomerOrder"][] | null;
            /** @description Paging details. The page's table puts `cursor` at the top level, but it comes here. */
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description The card to check, and where it is used. */
        MembershipVerifyParams: {
            /** @description The id on the payer's card in Alipay. */
            memberCardId: string;
            /** @description The store where it is used. */
            storeId: string;
        };
        /** @description A kind of membership card, with its terms. */
        MembershipCard: {
            /** @description The id of this kind of card. */
            id?: string;
            /** @description The name that holders see. */
            name?: string;
            /**
             * @description The wallet that holds it.
             *
             *     Known values: `ALIPAY`.
             */
            wallet?: ("ALIPAY" | OtherString);
            /** @description The wallet's id for its design. */
            templateId?: string;
            /**
             * @description Whether it is on offer.
             *
             *     Known values: `ACTIVE`.
             */
            status?: ("ACTIVE" | OtherString);
            /** @description How long each card lasts, in the unit of `lifetimeType`. */
            lifetime?: number;
            /**
             * @description The unit of `lifetime`.
             *
             *     Known values: `DAY`.
             */
            lifetimeType?: ("DAY" | OtherString);
            /** @description The card's amount, in `currency`. No page gives its unit. */
            amount?: number;
            /** @description The currency of `amount`, where Chinese yuan is written `RMB`. */
            currency?: string;
            /**
             * @description The kind of benefit.
             *
             *     Known values: `DISCOUNT`.
             */
            discountType?: ("DISCOUNT" | OtherString);
            /** @description The benefit's size, as digits in a string. A card for 10% off shows `"1000"`. */
            discountValue?: string;
            /** @description The smallest spend that earns the benefit. No page gives its unit. */
            minimumSpentAmount?: number;
            /** @description A link to the card's picture. */
            image?: string;
            /** @description A link to the card's icon. */
            icon?: string;
            /**
             * Format: date-time
             * @description When this kind of card was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt?: string;
        };
        /** @description A discount card that one payer holds. */
        Membership: {
            /** @description The id on the payer's card. */
            id: string;
            /** @description The member who holds it. */
            memberId?: string;
            /** @description The kind of card that it is. */
            cardId?: string;
            /** @description The transaction that it was issued under. */
            transactionId?: string;
            /** @description A kind of membership card, with its terms. */
            card?: components<OtherString, OtherNumber>["schemas"]["MembershipCard"];
            /**
             * Format: date-time
             * @description When it stops working.
             */
            expiredAt?: string;
            /**
             * Format: date-time
             * @description When it was issued.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that confirms a membership card. */
        MembershipResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The card. It may be absent. */
            item?: components<OtherString, OtherNumber>["schemas"]["Membership"];
        };
        /** @description A card that a payer saved during a checkout. */
        CardToken: {
            /** @description The saved card's id. */
            id: string;
            /** @description What to send as `card.no` in `onlinePayments.checkout`, with `card.isToken` true. */
            token: string;
            /** @description A name for the saved card. */
            label?: string;
            /**
             * @description The acquirer that holds the card.
             *
             *     Known values: `GOBIZ`.
             */
            provider?: ("GOBIZ" | OtherString);
            /** @description The card's country, as a two-letter code. It can be empty. */
            country?: string;
            /** @description What may be shown of the card. */
            card?: {
                /** @description The name that the payer typed with the card. */
                name?: string;
                /**
                 * @description The card network.
                 *
                 *     Known values: `VISA`, `MASTER_CARD`, `MASTERCARD`.
                 */
                method?: ("VISA" | "MASTER_CARD" | "MASTERCARD" | OtherString);
                /** @description How the card is funded. It can be empty, and its name is all lower case. */
                fundingtype?: string;
                /** @description The last four digits of the card's number. */
                lastFourNo?: string;
                /** @description The month of expiry, from 1 to 12. */
                expMonth?: number;
                /** @description The year of expiry, in four digits. Its name starts with a capital. */
                ExpYear?: number;
                /** @description Whether the security code is checked. */
                isCvcCheck?: boolean;
            };
            /** @description The billing address, whose fields can be empty. */
            address?: {
                /** @description The first street line. */
                addressLine1?: string;
                /** @description The second street line. */
                addressLine2?: string;
                /** @description The postal code. */
                postCode?: string;
                /** @description The city or town. */
                city?: string;
                /** @description The state or territory. */
                state?: string;
                /** @description The country. */
                country?: string;
            };
            /**
             * Format: date-time
             * @description When the card was saved.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the saved card last changed.
             */
            updatedAt?: string;
        };
        /** @description A payer's saved cards. */
        CardTokenList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The cards, under `item` and not `items`. It may be null when there are none. */
            item: components<OtherString, OtherNumber>["schemas"]["CardToken"][] | null;
        };
        /** @description The saved card to forget. */
        CardTokenDeleteParams: {
            /** @description The card's `token`, not its `id`. */
            token: string;
        };
        /** @description A reply that confirms that a saved card is gone. */
        CardTokenDeleteResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description Saved cards, as the list has them. It may be absent. */
            item?: components<OtherString, OtherNumber>["schemas"]["CardToken"][] | null;
        };
        /** @description A new payment QR code. */
        TransactionQrCodeCreateParams: {
            /** @description The store that is paid. */
            storeId: string;
            /**
             * @description Whether the code can be paid many times (`STATIC`) or once (`DYNAMIC`).
             * @enum {string}
             */
            type: "STATIC" | "DYNAMIC";
            /**
             * @description Whether the amount is fixed. If not, the payer types one.
             * @default false
             */
            isPreFillAmount?: boolean;
            /** @description The fixed amount, in minor units (sen). With `isPreFillAmount` it is needed, and at least 10. */
            amount?: number;
            currencyType: components<OtherString, OtherNumber>["schemas"]["PaymentCurrencyInput"];
            /** @description The wallets that can pay. The Go SDK sends null when none is named. */
            method?: (components<OtherString, OtherNumber>["schemas"]["CheckoutMethodInput"] | components<OtherString, OtherNumber>["schemas"]["PaymentMethodInput"])[] | null;
            /** @description When the code stops working. */
            expiry?: {
                /**
                 * @description Never (`PERMANENT`), after `day` days (`DYNAMIC`), or at `expiredAt`.
                 * @enum {string}
                 */
                type: "PERMANENT" | "DYNAMIC" | "FIXED" | "FIX";
                /** @description How many days the code lasts. `DYNAMIC` needs it. */
                day?: number;
                /**
                 * Format: date-time
                 * @description When the code ends. An expiry on a set date needs it.
                 */
                expiredAt?: string;
            };
            /** @description Where the payer goes after paying. */
            redirectUrl?: string;
            /** @description What payments with this code are for. */
            order: {
                /** @description A short name for the order. */
                title: string;
                /** @description More about the order. */
                detail: string;
                /** @description Your own text. */
                additionalData?: string;
            };
        };
        /** @description A QR code that payers scan to pay a store. */
        TransactionQrCode: {
            /** @description The key that names this QR code. */
            code: string;
            /** @description The link to draw as a QR code. */
            qrCodeUrl: string;
            /** @description The store that is paid. A reply has either this or `store`. */
            storeId?: string;
            /** @description The store that is paid. A reply has either this or `storeId`. */
            store?: components<OtherString, OtherNumber>["schemas"]["Store"];
            /**
             * @description How often the code can be paid.
             *
             *     Known values:
             *     - `STATIC`: Any number of times.
             *     - `DYNAMIC`: Once.
             */
            type: ("STATIC" | "DYNAMIC" | OtherString);
            /**
             * @description Whether the code can still be paid.
             *
             *     Known values:
             *     - `VALID`: It can.
             *     - `REDEEMED`: It was for one payment, which has been made.
             */
            status: ("VALID" | "REDEEMED" | OtherString);
            /** @description Whether the amount is fixed. If not, the payer types one. */
            isPreFillAmount?: boolean;
            /** @description The fixed amount, in minor units (sen). */
            amount?: number;
            /** @description The currency of the amount, which today is `MYR`. */
            currencyType?: string;
            /**
             * @description Where the code was made.
             *
             *     Known values:
             *     - `OPEN_API`: Through this API.
             *     - `PORTAL`: In the merchant portal.
             */
            platform?: ("OPEN_API" | "PORTAL" | OtherString);
            /** @description The wallets that can pay, with or without their region's suffix. */
            method?: string[] | null;
            /** @description When the code stops working. */
            expiry?: {
                /**
                 * @description How the end is set.
                 *
                 *     Known values:
                 *     - `PERMANENT`: There is none.
                 *     - `DYNAMIC`: By a number of days.
                 *     - `FIXED`: By a date.
                 *     - `FIX`: By a date, as some tables spell it.
                 */
                type?: ("PERMANENT" | "DYNAMIC" | "FIXED" | "FIX" | OtherString);
                /** @description The number of days for `DYNAMIC`, else 0. */
                day?: number;
                /**
                 * Format: date-time
                 * @description The end itself. A permanent code shows the last second of 2050.
                 */
                expiredAt?: string;
            };
            /** @description Where the payer goes after paying. It can be absent. */
            redirectUrl?: string;
            /** @description What payments with this code are for. It can be absent. */
            order?: {
                /** @description A short name for the order. */
                title?: string;
                /** @description More about the order. */
                detail?: string;
                /** @description Your own text, as you sent it. */
                additionalData?: string;
            };
            /**
             * Format: date-time
             * @description When the code was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the code last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds one payment QR code. */
        TransactionQrCodeResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["TransactionQrCode"];
        };
        /** @description A page of payment QR codes. */
        TransactionQrCodeList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The codes on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["TransactionQrCode"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A page of stores. */
        StoreList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The stores on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["Store"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description Where a store is. */
        StoreLocationInput: {
            /** @description Degrees north of the equator. */
            latitude: number;
            /** @description Degrees east of Greenwich. */
            longitude: number;
        };
        /** @description A new store. */
        StoreCreateParams: {
            /** @description The store's name. */
            name: string;
            /** @description The settlement account that is to receive the store's takings. */
            merchantSettlementId?: string;
            /** @description The first street line. */
            addressLine1: string;
            /** @description The second street line. */
            addressLine2?: string;
            /** @description The postal code. */
            postCode: string;
            /** @description The city or town. */
            city: string;
            /** @description The state or territory. */
            state: string;
            /** @description The country's name. */
            country: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
            geoLocation?: components<OtherString, OtherNumber>["schemas"]["StoreLocationInput"];
        };
        /** @description A reply that holds one store. */
        StoreResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The store. */
            item: components<OtherString, OtherNumber>["schemas"]["Store"];
        };
        /** @description A store's details in full, changed or not. */
        StoreUpdateParams: {
            /** @description The store's name. */
            name: string;
            /** @description The settlement account that is to receive the store's takings. */
            merchantSettlementId?: string;
            /** @description The first street line. */
            addressLine1: string;
            /** @description The second street line. */
            addressLine2?: string;
            /** @description The postal code. */
            postCode: string;
            /** @description The city or town. */
            city: string;
            /** @description The state or territory. */
            state: string;
            /** @description The country's name. */
            country: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
            geoLocation?: components<OtherString, OtherNumber>["schemas"]["StoreLocationInput"];
        };
        /** @description The address on the invoices that a merchant receives. */
        MerchantInvoiceAddress: {
            /** @description The first street line. */
            addressLine1?: string;
            /** @description The second street line. */
            addressLine2?: string;
            /** @description The postal code. */
            postcode?: string;
            /** @description The city or town. */
            city?: string;
            /** @description The state or territory. */
            state?: string;
            /** @description The country's name. */
            country?: string;
        };
        /** @description A business with a Revenue Monster account. Text fields that were never set are empty. */
        Merchant: {
            /** @description The merchant's id. Keep it a string; it is too long for a number. */
            id: string;
            /** @description The registered name of the business. */
            companyName?: string;
            /** @description The name that the business trades under. It can be absent. */
            brandName?: string;
            /** @description A short form of the name. It can be absent. */
            shortName?: string;
            /** @description The legal form of the business, in words, such as `SOLE PROPRIETORSHIP`. */
            companyType?: string;
            /** @description A public link to the logo. */
            companyLogoUrl?: string;
            /** @description The number that the business is registered under. */
            registrationNumber?: string;
            /** @description The line of trade, in words. */
            businessCategory?: string;
            /** @description What the business sells or does. It can be absent. */
            businessScope?: string;
            /** @description Where the business gets its money. It can be absent. */
            sourceOfFunds?: string;
            /** @description Where its customers come from. It can be absent. */
            customerOrigin?: string;
            /** @description The website of the business. It can be absent. */
            websiteUrl?: string;
            /**
             * Format: date-time
             * @description When the business was founded. It is `0001-01-01T00:00:00Z` when no date was given.
             */
            establishedAt?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description The first street line. */
            addressLine1?: string;
            /** @description The second street line. */
            addressLine2?: string;
            /** @description The postal code. A store spells the same field `postCode`. */
            postcode?: string;
            /** @description The city or town. */
            city?: string;
            /** @description The state or territory. */
            state?: string;
            /** @description The country's name. */
            country?: string;
            /** @description Where Revenue Monster's invoices go. Null when none was given. */
            invoiceAddress?: components<OtherString, OtherNumber>["schemas"]["MerchantInvoiceAddress"] | null;
            /** @description False when the account is switched off. */
            isActive?: boolean;
            /**
             * @description How far the checks on the business have got.
             *
             *     Known values:
             *     - `UNVERIFIED`: The business has not been sent for review.
             *     - `REVIEWING`: Revenue Monster is checking the business.
             *     - `VERIFIED`: The business passed the checks.
             *     - `REJECTED`: The business failed the checks.
             */
            status?: ("UNVERIFIED" | "REVIEWING" | "VERIFIED" | "REJECTED" | OtherString);
            /** @description Whether other merchants can sit under this one. */
            isMasterMerchant?: boolean;
            /** @description The master merchant that this one sits under, if any. */
            masterMerchantId?: string;
            /** @description Whether this merchant is a partner, which signs up others. */
            isPartner?: boolean;
            /** @description The partner that signed this merchant up, if any. */
            partnerId?: string;
            /** @description The goods and services tax number, if any. */
            gstNo?: string;
            /**
             * @description Where the merchant has asked to take payments. It can be absent.
             *
             *     Known values:
             *     - `""`: It has not said.
             *     - `ONLINE`: On the web.
             *     - `OFFLINE`: In shops.
             *     - `BOTH`: On the web and in shops.
             */
            paymentSubscription?: ("" | "ONLINE" | "OFFLINE" | "BOTH" | OtherString);
            /** @description The ways to pay that the merchant has signed up for. It can be absent. */
            subscription?: {
                /** @description Wallets at a terminal. */
                terminalOfflineEWallet?: boolean;
                /** @description Cards at a terminal. */
                terminalOfflineCreditCard?: boolean;
                /** @description Cards on the web. */
                onlineCreditCard?: boolean;
            };
            /**
             * @description How the merchant signed up. It can be absent.
             *
             *     Known values:
             *     - `OPEN_API`: Through a partner's call to this API.
             */
            registrationSource?: ("OPEN_API" | OtherString);
            /** @description Further details of the business. It can be absent. */
            extraInfo?: {
                /** @description Ways to reach the business. */
                contactInfo?: unknown[] | null;
                /** @description When the business is open. */
                businessHour?: unknown[] | null;
            };
            /**
             * Format: date-time
             * @description When the account was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the account last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds one merchant. */
        MerchantResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["Merchant"];
        };
        /** @description A merchant's subscription to one Revenue Monster product. */
        MerchantSubscription: {
            /** @description The product's number: 1000 for loyalty and vouchers, 1001 for payments, 1002 for the marketplace, and 1003 for social media. Unlike other ids, it is an integer. */
            id: number;
            /** @description How many days lie between expiry and termination. */
            gracePeriod?: number;
            /**
             * Format: date-time
             * @description When the subscription expires.
             */
            expiryAt?: string;
            /**
             * Format: date-time
             * @description When the grace period ends.
             */
            terminateAt?: string;
            /**
             * @description Whether the product can be used.
             *
             *     Known values: `ACTIVE`, `PENDING`, `REVIEWING`, `SUSPEND`.
             */
            status: ("ACTIVE" | "PENDING" | "REVIEWING" | "SUSPEND" | OtherString);
        };
        /** @description The merchant's subscriptions. */
        MerchantSubscriptionList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The subscriptions, under `item` and not `items`. It may be null when there are none. */
            item: components<OtherString, OtherNumber>["schemas"]["MerchantSubscription"][] | null;
        };
        /** @description Someone who signs in to the merchant portal. */
        User: {
            /** @description The user's id. */
            id: string;
            /** @description The user's given name. */
            firstName?: string;
            /** @description The user's family name. */
            lastName?: string;
            /** @description The user's email address. */
            email?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description A public link to the user's picture. */
            avatarUrl?: string;
            /**
             * @description The state of the user's account.
             *
             *     Known values: `ACTIVE`.
             */
            status?: ("ACTIVE" | OtherString);
            /** @description False when the account is switched off. */
            isActive?: boolean;
            /** @description The stores that the user works with. It is a list despite its name, and may be null when empty. */
            storeId?: string[] | null;
            /** @description The settlement accounts that the user works with. It is a list despite its name, and can be absent. */
            settlementAccountId?: string[] | null;
            /** @description The store that the user has selected. It can be empty or absent. */
            currentStoreId?: string;
            /** @description The user's settings. It can be absent. */
            extraInfo?: {
                /** @description Whether the user is told of each payment. */
                receivePaymentNotification?: boolean;
            };
            /**
             * Format: date-time
             * @description When the user was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the user last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds one user. */
        UserResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["User"];
        };
        /** @description A member's postal address. */
        LoyaltyAddressInput: {
            /** @description The first line. */
            addressLine1?: string;
            /** @description The second line. */
            addressLine2?: string;
            /** @description The postcode. */
            postcode?: string;
            /** @description Another spelling of `postcode`. Send only one. */
            postCode?: string;
            /** @description The city. */
            city?: string;
            /** @description The state. */
            state?: string;
            /** @description The country's name. */
            country?: string;
        };
        /** @description A person to sign up. The page marks `email`, `nric`, `birthDate`, `gender`, `point` and `address` as required too, so send them when you have them. */
        LoyaltyMemberCreateParams: {
            /** @description The member's name. */
            name: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
            /** @description The member's email address. */
            email?: string;
            /** @description The number of the member's Malaysian identity card. */
            nric?: string;
            /**
             * Format: date-time
             * @description The date of birth, as midnight UTC.
             */
            birthDate?: string;
            /** @description The member's gender, such as `MALE`. */
            gender?: string;
            /** @description The points that the member starts with. */
            point?: number;
            address?: components<OtherString, OtherNumber>["schemas"]["LoyaltyAddressInput"];
            /** @description The state where the member lives. Only the Go SDK sends it. */
            state?: string;
            /** @description The member's passport number. Only the Go SDK sends it. */
            passport?: string;
            /** @description A referral code. Only the Go SDK sends it. */
            referralCode?: string;
            /**
             * @deprecated
             * @description What the Go SDK sends in place of `point`.
             */
            loyaltyPoint?: number;
            /**
             * @deprecated
             * @description A reply field that the Go SDK also sends. Leave it out.
             */
            id?: string;
            /**
             * @deprecated
             * @description A reply field that the Go SDK also sends. Leave it out.
             */
            credit?: number;
            /**
             * @deprecated
             * @description A reply field that the Go SDK also sends. Leave it out.
             */
            profileImageURL?: string;
            /**
             * @deprecated
             * @description A reply field that the Go SDK also sends. Leave it out.
             */
            hasPinCode?: boolean;
            /**
             * @deprecated
             * @description A reply field that the Go SDK also sends. Leave it out.
             */
            memberTier?: null;
            /**
             * @deprecated
             * @description A reply field that the Go SDK also sends. Leave it out.
             */
            status?: string;
            /**
             * Format: date-time
             * @deprecated
             * @description A reply field that the Go SDK also sends. Leave it out.
             */
            createdDateTime?: string;
        };
        /** @description A member's postal address. A part that is not known is empty or absent. */
        LoyaltyAddress: {
            /** @description The first line. */
            addressLine1?: string;
            /** @description The second line. */
            addressLine2?: string;
            /** @description The postcode. */
            postcode?: string;
            /** @description The city. */
            city?: string;
            /** @description The state. */
            state?: string;
            /** @description The country's name. */
            country?: string;
        };
        /** @description A rank in the loyalty programme. Its fields come from the Go SDK, since every example has null. */
        LoyaltyTier: {
            /** @description The tier's name. */
            label?: string;
            /** @description How many points it takes to reach the tier. */
            minimumPoint?: number;
            /** @description Lines of text about the tier. */
            description?: string[] | null;
            /** @description What the tier takes off a bill, or null. The Go SDK gives its fields no JSON names and so reads them in either case; both spellings are listed. */
            discount?: {
                /**
                 * @description Whether the discount is a sum or a share.
                 *
                 *     Known values: `CASH`, `DISCOUNT`.
                 */
                type?: ("CASH" | "DISCOUNT" | OtherString);
                /** @description The size of the discount. */
                amount?: number;
                /** @description The smallest bill that it applies to, in minor units (sen). */
                minimumSpendAmount?: number;
                /**
                 * @description Another spelling of `type`.
                 *
                 *     Known values: `CASH`, `DISCOUNT`.
                 */
                Type?: ("CASH" | "DISCOUNT" | OtherString);
                /** @description Another spelling of `amount`. */
                Amount?: number;
                /** @description Another spelling of `minimumSpendAmount`. */
                MinimumSpendAmount?: number;
            } | null;
            /**
             * Format: date-time
             * @description When the tier was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the tier last changed.
             */
            updatedAt?: string;
        };
        /** @description A member's details and balances with one merchant. Text that is not known is empty. */
        LoyaltyProfile: {
            /** @description The profile's id. It is empty in every example, so take a member's id from `loyaltyMembers.list`. */
            id?: string;
            /** @description The profile's storage key. */
            key?: string | null;
            /** @description The member's name. */
            name?: string;
            /** @description The member's email address. */
            email?: string;
            /** @description The number of the member's Malaysian identity card. */
            nric?: string;
            /** @description The member's passport number. Only the Go SDK has this field. */
            passport?: string;
            /** @description The member's referral code. Only the Go SDK has this field. */
            referralCode?: string;
            /** @description The date of birth as `YYYY-MM-DD`, or `0001-01-01` when it is not known. */
            birthDate?: string;
            /** @description The member's gender, such as `MALE`. */
            gender?: string;
            /** @description The state where the member lives. */
            state?: string;
            /** @description A member's postal address. A part that is not known is empty or absent. */
            address?: components<OtherString, OtherNumber>["schemas"]["LoyaltyAddress"];
            /** @description The tier that the member has reached, or null. */
            memberTier?: components<OtherString, OtherNumber>["schemas"]["LoyaltyTier"] | null;
            /** @description The points earned in all. */
            totalLoyaltyPoint?: number;
            /** @description The points left to spend. */
            loyaltyPointBalance?: number;
            /** @description The points spent. */
            spendingPoint?: number;
            /** @description The prepaid balance, in minor units (sen). */
            creditBalance?: number;
            /** @description Whether the member has set a PIN. */
            hasPinCode?: boolean;
            /**
             * @description Whether the membership can be used.
             *
             *     Known values: `ACTIVE`.
             */
            status?: ("ACTIVE" | OtherString);
            /**
             * Format: date-time
             * @description When the member joined.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the profile last changed, or `0001-01-01T00:00:00Z` for a new one.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds a member's profile. */
        LoyaltyProfileResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["LoyaltyProfile"];
        };
        /** @description A member of the loyalty programme, as the merchant sees them. Text that is not known is empty. */
        LoyaltyMember: {
            /** @description The member's id. */
            id: string;
            /** @description The member's name. */
            name?: string;
            /** @description The member's email address. */
            email?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description The number of the member's Malaysian identity card. */
            nric?: string;
            /** @description The member's passport number. Only the Go SDK has this field. */
            passport?: string;
            /** @description The member's gender, such as `MALE`. */
            gender?: string;
            /**
             * Format: date-time
             * @description The date of birth, or `0001-01-01T00:00:00Z` when it is not known.
             */
            birthDate?: string;
            /** @description The state where the member lives. */
            state?: string;
            /** @description A member's postal address. A part that is not known is empty or absent. */
            address?: components<OtherString, OtherNumber>["schemas"]["LoyaltyAddress"];
            /** @description The member's picture. */
            profileImageUrl?: string;
            /** @description The member's referral code. Only the Go SDK has this field. */
            referralCode?: string;
            /** @description The member's points. */
            loyaltyPoint?: number;
            /** @description The member's prepaid balance, in minor units (sen). It can be absent. */
            credit?: number;
            /** @description Whether the member has set a PIN. */
            hasPinCode?: boolean;
            /** @description The tier that the member has reached, or null. */
            memberTier?: components<OtherString, OtherNumber>["schemas"]["LoyaltyTier"] | null;
            /**
             * @description Whether the membership can be used.
             *
             *     Known values: `ACTIVE`.
             */
            status?: ("ACTIVE" | OtherString);
            /**
             * Format: date-time
             * @description When the member joined.
             */
            createdAt?: string;
        };
        /** @description A page of members. */
        LoyaltyMemberList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The members on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["LoyaltyMember"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description One of many people to sign up. */
        LoyaltyMemberInput: {
            /** @description The member's name. */
            name: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
            /** @description The member's email address. */
            email?: string;
            /** @description The number of the member's Malaysian identity card. */
            nric?: string;
            /**
             * Format: date-time
             * @description The date of birth, as midnight UTC. The sample request leaves it out, but the reply echoes it.
             */
            birthDate?: string;
            /** @description The member's gender, such as `MALE`. */
            gender?: string;
            /** @description The state where the member lives. */
            state?: string;
            address?: components<OtherString, OtherNumber>["schemas"]["LoyaltyAddressInput"];
            /** @description The points that the member starts with. */
            loyaltyPoint?: number;
        };
        /** @description The people to sign up. */
        LoyaltyMemberCreateManyParams: {
            /** @description One row for each person. */
            members: components<OtherString, OtherNumber>["schemas"]["LoyaltyMemberInput"][];
        };
        /** @description One row of a bulk sign-up, echoed with its outcome. Empty text is left out. */
        LoyaltyRegistration: {
            /**
             * @description How the row went. The page shows only failed rows.
             *
             *     Known values:
             *     - `FAILED`: The person was not signed up.
             */
            status?: ("FAILED" | OtherString);
            /**
             * @description Why the row failed, such as `MEMBER_REGISTERED`.
             *
             *     Known values:
             *     - `AccessDenied`: The user who would approve access is inactive, or refused.
             *     - `InActiveClient`: The application is switched off in the merchant portal.
             *     - `InternalError`: The OAuth server had a fault.
             *     - `InvalidClient`: No application has this client id and secret.
             *     - `InvalidCode`: The authorization code is wrong or spent.
             *     - `InvalidGrant`: The grant does not hold, often because the redirect address differs.
             *     - `InvalidRequest`: A parameter is missing, repeated or malformed.
             *     - `InvalidScope`: A scope is unknown, or wider than the user's own.
             *     - `TemporaryUnAvailable`: The OAuth server is overloaded or under maintenance.
             *     - `UnAuthorizedClient`: This application may not use this grant.
             *     - `UnSupportedGrantType`: The grant is none of the three that exist.
             *     - `UnSupportedResponseType`: The response type is not `code`.
             *     - `ACCESS_TOKEN_FAIL`: A token could not be obtained.
             *     - `ACCESS_TOKEN_READ_FAIL`: A stored token could not be read.
             *     - `AUTHORIZATION_HEADER_NOT_ALLOWED`: This call takes no `Authorization` header.
             *     - `CLIENT_INVALID`: The application is not recognised.
             *     - `CLIENT_NOT_AUTHORIZE_STORE`: The store is outside the merchant's reach.
             *     - `CLIENT_NOT_FOUND`: There is no such application.
             *     - `CLIENT_NOT_SET_PUBLIC_KEY`: No public key has been uploaded for the application.
             *     - `CLIENT_NO_PERMISSION`: The application lacks the right to make this call.
             *     - `CLIENT_PRODUCT_NOT_SETUP`: The application has not been configured for this product.
             *     - `CLIENT_PRODUCT_SUBSCRIBED`: The application has this product already.
             *     - `GRANT_TYPE_INVALID`: The grant is not one that exists.
             *     - `INSUFFICIENT_PERMISSION_LEVEL`: The caller's rights are too low.
             *     - `INVALID_CLIENT`: The application is not recognised.
             *     - `INVALID_ENCRYPTION`: The encryption is wrong.
             *     - `INVALID_PRIVATE_KEY`: The private key is unusable.
             *     - `INVALID_PUBLIC_KEY`: The public key is unusable.
             *     - `INVALID_REQUEST_SIGNATURE`: The signature does not match the request, and `debug` shows what was expected.
             *     - `INVALID_SCOPE`: The scope is not accepted.
             *     - `INVALID_SIGNATURE`: A signature does not hold.
             *     - `INVALID_TIMESTAMP`: The request's time is too far from the server's clock.
             *     - `NOT_AUTH`: The caller could not be identified.
             *     - `NOT_PERMITTED`: The caller may not do this.
             *     - `NO_ACCESS`: The application is barred.
             *     - `PRIVATE_KEY_READ_FILE`: A private key could not be loaded.
             *     - `SCOPE_NOT_FOUND`: There is no such scope.
             *     - `SIGNATURE_INVALID`: A signature does not hold.
             *     - `SSL_REQUIRED`: The call must use HTTPS.
             *     - `TOKEN_EXPIRED`: The access token has run out or is wrong.
             *     - `TOKEN_INVALID`: The access token was not accepted.
             *     - `TOKEN_SUSPENDED`: The access token has been blocked.
             *     - `UNAUTHORIZED`: The call lacks valid credentials.
             *     - `API_ENDPOINT_NOT_FOUND`: There is no such path.
             *     - `API_INACTIVE`: This version of the API is retired in favour of v3.
             *     - `DOES_NOT_ALLOW_MULTIPLE_BATCH_PROCESSING`: Only one batch can run at a time.
             *     - `EXCEEDED_LIMIT`: Too many calls were made.
             *     - `FILE_NOT_FOUND`: There is no such file.
             *     - `INTERNAL_ERROR`: The server had a fault.
             *     - `INVALID_APP_ID`: The app id is wrong.
             *     - `INVALID_CHARSET`: The character set is not accepted.
             *     - `INVALID_FILE`: The file is not accepted.
             *     - `INVALID_FORMAT`: A value has the wrong form.
             *     - `INVALID_HTTP_METHOD`: The HTTP method is wrong.
             *     - `INVALID_ID`: An id is malformed.
             *     - `INVALID_IMAGE_DIMENSION`: The picture has the wrong size.
             *     - `INVALID_PARAMETER`: A parameter is wrong.
             *     - `INVALID_PARAMETER_ID`: An id among the parameters is wrong.
             *     - `INVALID_REQUEST`: The request is malformed.
             *     - `MAX_VALUE`: A value has too many characters.
             *     - `METHOD_NOT_ALLOWED`: The path does not take this method.
             *     - `NO_APP_ID`: The app id was left out.
             *     - `NO_MERCHANT_ID`: The merchant id was left out.
             *     - `NO_METHOD`: The method was left out.
             *     - `ORIGIN_INVALID`: The kind of origin is unknown.
             *     - `OVERLOAD`: The server has too much work.
             *     - `PAGE_NOT_FOUND`: There is no such page.
             *     - `PLATFORM_NOT_FOUND`: There is no such platform.
             *     - `REPORT_NOT_FOUND`: There is no such report.
             *     - `RESOURCE_GONE`: The thing asked for has been removed.
             *     - `SMS_FAIL`: The text message could not be sent.
             *     - `SPAM`: The activity looks like abuse.
             *     - `SYSTEM_ERROR`: The server ran out of time.
             *     - `TOO_MANY_REQUEST_PER_SECOND`: Too many calls were made within a second.
             *     - `VALIDATION_ERROR`: One or more fields break their rules.
             *     - `AUTH_CODE_EXPIRED`: The payer's code is stale, so scan a new one.
             *     - `AUTH_CODE_INVALID`: The payer's code no longer works, so scan a new one.
             *     - `AUTH_CODE_MIS_MATCH`: What was scanned is not a valid payer's code.
             *     - `AUTH_CODE_USED`: The payer's code has paid once already.
             *     - `BANK_ERROR`: The bank had a fault.
             *     - `BUYER_ACCOUNT_ERROR`: Something is wrong with the payer's account.
             *     - `BUYER_ACCOUNT_IN_ACTIVE`: The payer's account is switched off.
             *     - `CUSTOMER_REACHED_TRANSACTION_LIMIT`: The payer may make no more payments for now.
             *     - `DAILY_PAYMENT_EXCEEDED`: The day's limit on payments is used up.
             *     - `EXPIRY_INVALID`: The kind of expiry is unknown.
             *     - `EXPIRY_MIN`: The expiry is too soon.
             *     - `INSUFFICIENT_CARD_BALANCE`: The payer has too little money.
             *     - `MINIMUM_AMOUNT_REQUIRED`: The amount is under 10 sen.
             *     - `NINE_GRID_MERCHANT_NOT_ALLOW_PAYMENT`: A Nine Grid merchant cannot make payments.
             *     - `OPEN_FAIL`: The payer's open id could not be obtained.
             *     - `ORDER_CANCELLED`: The order or its payment was called off.
             *     - `ORDER_CLOSED`: The order is closed.
             *     - `ORDER_ID_DUPLICATE`: This order id has been used before.
             *     - `ORDER_NOT_EXIST`: There is no such order.
             *     - `ORDER_NOT_PAID`: No payment has been made for the order.
             *     - `ORDER_PAID`: The order has been paid before.
             *     - `PASSWORD_REQUIRED`: The payer has yet to type their password.
             *     - `PAYMENT_AMT_INVALID`: The amount has the wrong form.
             *     - `PAYMENT_CURRENCY_INVALID`: The currency is wrong.
             *     - `PAYMENT_DECIMAL_INVALID`: The amount's decimals are wrong.
             *     - `PAYMENT_EXCEED_AMOUNT_LIMIT_PER_MONTH`: The month's limit on transactions is used up.
             *     - `PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION`: The amount is more than one payment may be.
             *     - `PAYMENT_EXCEED_AMOUNT_PER_DAY`: The amount would pass the day's total limit.
             *     - `PAYMENT_EXCEED_AMOUNT_PER_MONTH`: The amount would pass the month's total limit.
             *     - `PAYMENT_EXCEED_NO_TRANSACTION_PER_DAY`: The day's count of payments is used up.
             *     - `PAYMENT_PARAM_INVALID`: A detail of the payment is wrong.
             *     - `PAYMENT_REDIRECT`: The merchant id and the redirect address are missing.
             *     - `PAYMENT_SCAN_INVALID`: The code was scanned with the wrong app.
             *     - `PAYMENT_TIMEOUT`: The payment was not finished in time.
             *     - `PAYMENT_UNSUPPORTED_CURRENCY_TYPE`: This currency is not taken.
             *     - `QR_INVALID`: The QR code is not valid.
             *     - `QR_REDEEMED`: The QR code has been used.
             *     - `QUICK_PAY_NOT_REGISTERED`: The payer has not signed up for quick pay.
             *     - `RECONCILIATION_NOT_FOUND`: There is no settlement record.
             *     - `TRANSACTIN_STATUS_NOT_SUCCESS`: This needs a successful transaction.
             *     - `TRANSACTION_DUPLICATE`: A transaction has this order id already.
             *     - `TRANSACTION_EXPIRED`: The transaction's time ran out.
             *     - `TRANSACTION_NOT_FOUND`: There is no such transaction.
             *     - `TRANSACTION_PAID`: The transaction has been paid before.
             *     - `TRANSACTION_QR_CODE_NOT_FOUND`: There is no such payment QR code.
             *     - `TRANSACTION_STATUS_FAILED`: The transaction failed.
             *     - `TRANSACTION_STATUS_NOT_IN_PROCESS`: This needs a transaction that is still under way.
             *     - `UNSUPPORTED_JSAPI_METHOD`: This method cannot pay through JSAPI.
             *     - `UNSUPPORTED_JSAPI_REGION`: This region cannot pay through JSAPI.
             *     - `EXCEED_TIME_FOR_REVERSE_TRANSACTION`: It is too late to reverse, so refund instead.
             *     - `FAILED_TO_REVERSE_ORDER`: The reversal did not go through.
             *     - `INSUFFICIENT_MERCHANT_BALANCE`: The merchant has too little money.
             *     - `INSUFFICIENT_REFUND_AMOUNT`: Too little is left to refund.
             *     - `MAYBANK_FAIL_TO_CANCELLED`: Maybank could not cancel the payment.
             *     - `NOT_ALLOW_REFUND`: This payment cannot be refunded.
             *     - `PAYMENT_FULLY_REFUNDED`: All of the payment has gone back already.
             *     - `PAYMENT_REFUNDING`: An earlier refund has not finished.
             *     - `PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY`: The day's refunds would be more than its sales.
             *     - `REFUND_AMT_NOT_SAME_AS_TOTAL_AMOUNT`: The refund differs from the total.
             *     - `REFUND_AMT_NOT_SAME_AS_TRANSACTION`: The refund differs from the transaction's amount.
             *     - `REFUND_PAYMENT_NOT_FOUND`: There is no such payment to refund.
             *     - `REFUND_PIN_INVALID`: The refund PIN is wrong.
             *     - `REFUND_USER_NOT_FOUND`: The user who would allow the refund is unknown.
             *     - `UNSUPPORTED_METHOD_PAYMENT_REFUND`: This method has no refunds.
             *     - `UNSUPPORTED_METHOD_REVERSE`: This method has no reversals.
             *     - `ALIPAY_CHINA_NOT_ACTIVE`: The merchant does not have Alipay China switched on.
             *     - `ALIPAY_CLIENT_DUPLICATE`: This Alipay client exists already.
             *     - `BOOST_MALAYSIA_NOT_ACTIVE`: The merchant does not have Boost switched on.
             *     - `DOES_NOT_HAVE_ACTIVE_WALLET`: The merchant has no wallet switched on.
             *     - `GRABPAY_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no GrabPay id yet.
             *     - `GRABPAY_MALAYSIA_NOT_ACTIVE`: The merchant does not have GrabPay switched on.
             *     - `INVALID_PAYMENT_SUBSCRIPTION_METHOD`: The method to subscribe to is unknown.
             *     - `MAYBANK_KEY_EXPIRED`: The key for Maybank has run out.
             *     - `MAYBANK_KEY_NOT_FOUND`: There is no key for Maybank.
             *     - `MAYBANK_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no Maybank id yet.
             *     - `MAYBANK_MALAYSIA_NOT_ACTIVE`: The merchant does not have Maybank switched on.
             *     - `MERCHANT_MDR_NOT_SET`: The merchant has no fee rate yet.
             *     - `PARTNER_MDR_NOT_SET`: The partner has no fee rate yet.
             *     - `PAYMENT_LIMIT_NOT_SET`: The merchant has no payment limit yet.
             *     - `PAYMENT_SUBSCRIPTION_METHOD_ACTIVE`: The method is switched on already.
             *     - `PRESTO_MALAYSIA_NOT_ACTIVE`: The merchant does not have Presto switched on.
             *     - `PRESTO_MDR_NOT_SET`: The merchant has no fee rate for Presto yet.
             *     - `PRESTO_MERCHANT_ID_NOT_SET`: The merchant has no Presto id yet.
             *     - `TNG_MALAYSIA_NOT_ACTIVE`: The merchant does not have Touch 'n Go switched on.
             *     - `WECHATPAY_CHINA_MDR_NOT_SET`: The merchant has no fee rate for WeChat Pay China yet.
             *     - `WECHATPAY_CHINA_MERCHANT_ID_NOT_SET`: The merchant has no WeChat Pay China id yet.
             *     - `WECHATPAY_CHINA_NOT_ACTIVE`: The merchant does not have WeChat Pay China switched on.
             *     - `WECHATPAY_CLIENT_DUPLICATE`: This WeChat Pay client exists already.
             *     - `WECHATPAY_CLIENT_NOT_FOUND`: There is no such WeChat Pay client.
             *     - `WECHATPAY_MALAYSIA_MDR_NOT_SET`: The merchant has no fee rate for WeChat Pay Malaysia yet.
             *     - `WECHATPAY_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no WeChat Pay Malaysia id yet.
             *     - `WECHATPAY_MALAYSIA_NOT_ACTIVE`: The merchant does not have WeChat Pay Malaysia switched on.
             *     - `APPLICATION_CONTEXT_ERR`: The terminal's app is on a screen that cannot take the request.
             *     - `CANCELLATION_ERROR`: There is no payment to cancel.
             *     - `CANCELLATION_UNSUPPORTED`: A card payment cannot be cancelled.
             *     - `INVALID_TERMINAL_TOKEN`: The terminal's token was not accepted.
             *     - `NOT_TERMNAL_TRANSACTION`: Another terminal took this payment.
             *     - `NO_CARD_PAY`: The terminal does not have cards switched on.
             *     - `NO_TRANSACTION_DETAIL`: The terminal sent back no transaction.
             *     - `ORDER_CANCELLED_ACTIVITY_TIMEOUT`: The payer did nothing for too long.
             *     - `PAYMENT_FAIL`: The terminal does not know this kind of payment.
             *     - `PAYMENT_IN_PROCESS`: The terminal is taking another payment.
             *     - `REFUND_FAILURE`: The terminal could not make the refund.
             *     - `SETTLEMENT_FAILURE`: The terminal could not settle its batch.
             *     - `TERMINAL_ALREADY_REGISTERED`: The terminal has been registered before.
             *     - `TERMINAL_BUSY`: The terminal is handling another request.
             *     - `TERMINAL_INACTIVE`: The terminal is switched off in the account.
             *     - `TERMINAL_NOT_FOUND`: There is no such terminal.
             *     - `TERMINAL_NO_PERMISSION`: The terminal lacks the right to do this.
             *     - `TERMINAL_REFUND_TOKEN_INVALID`: The terminal's token for refunds was not accepted.
             *     - `TERMINAL_RESTARTED`: The terminal's app started over during the request.
             *     - `TERMINAL_SERIAL_ALREADY_EXIST`: Another terminal has this serial number.
             *     - `TERMINAL_SERIAL_NOT_FOUND`: No terminal has this serial number.
             *     - `UNSUPPORTED_REFUND`: The terminal cannot make this kind of refund.
             *     - `AGREEMENT_ALREADY_SIGNED`: The agreement has been signed before.
             *     - `AGREEMENT_NOT_FOUND`: There is no such agreement.
             *     - `AGREMENT_NOT_SIGNED`: The agreement has yet to be signed.
             *     - `ALREADY_MASTER_MERCHANT`: The merchant is a master merchant already.
             *     - `BUSINESS_CATEGORY_NOT_FOUND`: There is no such line of trade.
             *     - `COMPANY_TYPE_NOT_FOUND`: There is no such legal form.
             *     - `INVALID_AGREEMENT_VERSION`: The agreement's version is wrong.
             *     - `MASTER_MERCHANT_CANNOT_SAME_MERCHANT`: A merchant cannot sit under itself.
             *     - `MASTER_MERCHANT_NOT_SUBSCRIBE`: The master merchant lacks this product.
             *     - `MASTER_MERCHANT_SUBSCRIPTION_EXPIRED`: The master merchant's subscription has run out.
             *     - `MASTER_MERCHANT_SUBSCRIPTION_NOT_ACTIVE`: The master merchant's subscription is not in force.
             *     - `MERCHANT_GALLERY_NOT_FOUND`: The merchant has no such gallery.
             *     - `MERCHANT_ID_INVALID`: The merchant's id is malformed.
             *     - `MERCHANT_INACTIVE`: The merchant's account is switched off.
             *     - `MERCHANT_KEY_INVALID`: The merchant's key is malformed.
             *     - `MERCHANT_NOT_ACTIVE`: The merchant's account is not in use.
             *     - `MERCHANT_NOT_FOUND`: There is no such merchant.
             *     - `MERCHANT_NOT_HAVE_MASTER_MERCHANT`: The merchant sits under no master merchant.
             *     - `MERCHANT_NOT_HAVE_PARTNER`: No partner signed this merchant up.
             *     - `MERCHANT_NOT_SAME`: This belongs to another merchant.
             *     - `MERCHANT_NOT_SETUP`: The merchant's set-up is unfinished.
             *     - `MERCHANT_REQUESTED_JOIN`: The merchant has asked to join a master merchant before.
             *     - `MERCHANT_REQUESTED_JOIN_NOT_FOUND`: There is no such request to join.
             *     - `MERCHANT_SUSPENDED`: The merchant has been blocked.
             *     - `MERCHANT_VERIFIED`: The merchant has passed its checks already.
             *     - `NOT_ALLOW_DELETE_APPROVED_JOIN_REQUEST`: An approved request to join cannot be removed.
             *     - `NOT_ALLOW_LINK_PRODUCTION`: This cannot be linked in production.
             *     - `NOT_MASTER_MERCHANT`: This needs a master merchant.
             *     - `NOT_MASTER_MERCHANT_ACCOUNT`: This needs a master merchant's account.
             *     - `NOT_NINER_GRID_MERCHANT`: This needs a Nine Grid merchant.
             *     - `NOT_PARTNER_ACCOUNT`: This needs a partner's account.
             *     - `NOT_SUBSCRIBE`: The merchant lacks this product.
             *     - `ONLY_OWNER_ALLOW_FOR_E_AGREEMENT`: The agreement is for the owner's eyes alone.
             *     - `PARTNER_NOT_FOUND`: There is no such partner.
             *     - `PARTNER_NOT_SAME`: This belongs to another partner.
             *     - `PRODUCT_SUBSCRIPTION_ACTIVE`: The subscription is in force already.
             *     - `SUBSCRIPTION_EXISTS`: The merchant has this product already.
             *     - `SUBSCRIPTION_EXPIRED`: The subscription has run out.
             *     - `SUBSCRIPTION_NOT_ACTIVE`: No subscription to this product is in force.
             *     - `SUBSCRIPTION_NOT_FOUND`: There is no such subscription.
             *     - `DEFAULT_STORE_DELETE_NOT_ALLOWED`: The store that was made at sign-up has to stay.
             *     - `NOT_AUTHORIZE_USER_STORE`: The user has no rights in this store.
             *     - `NOT_USER_STORE`: The store is not one of the user's.
             *     - `STORE_ID_INVALID`: The store's id is malformed.
             *     - `STORE_INVALID_FORMAT`: The store's details have the wrong form.
             *     - `STORE_KEY_INVALID`: The store's key is malformed.
             *     - `STORE_MAXIMUM`: The merchant has its 10 stores already.
             *     - `STORE_NOT_FOUND`: There is no such store.
             *     - `STORE_NOT_SET`: No store has been chosen.
             *     - `ACCOUNT_FROZEN`: The account is frozen until support releases it.
             *     - `ACCOUNT_INACTIVE`: The account is switched off.
             *     - `ACCOUNT_NOT_FOUND`: There is no such account.
             *     - `ACCOUNT_SUSPENDED`: The account is blocked for a time.
             *     - `CANNOT_UPDATE_SAME_PHONE_NUMBER`: The new phone number equals the old one.
             *     - `EMAIL_DUPLICATE`: The email address is taken.
             *     - `EMAIL_NOT_FOUND`: Nobody has this email address.
             *     - `INVALID_OTP_CODE`: The one-time password is wrong.
             *     - `MAX_VALUE_ROLE`: No more roles can be made.
             *     - `OLD_PW_INVALID`: The present password is wrong.
             *     - `OWNER_NOT_ALLOWED_CREATE`: An owner cannot be added.
             *     - `OWNER_NOT_ALLOWED_DELETE`: The owner cannot be removed.
             *     - `OWNER_NOT_ALLOWED_UPDATE`: The owner cannot be changed.
             *     - `PASSWORD_INVALID`: The email address and password do not match.
             *     - `PASSWORD_NOT_STRENGTH`: The password is too weak.
             *     - `PHONE_DUPLICATE`: The phone number is taken.
             *     - `PIN_INVALID`: The PIN is wrong.
             *     - `RESET_KEY_INVALID`: The key for resetting a password is wrong.
             *     - `RESET_LINK_EXPIRED`: The link for resetting a password has run out.
             *     - `ROLE_KEY_INVALID`: The role's key is malformed.
             *     - `ROLE_NOT_FOUND`: There is no such role.
             *     - `TAC_INVALID`: The authorisation code sent by text is wrong.
             *     - `TAC_LIMIT`: Too many authorisation codes were asked for.
             *     - `TAC_REQUIRED`: This needs an authorisation code sent by text.
             *     - `TAC_SENT`: An authorisation code has gone out already.
             *     - `USER_ALREADY_REGISTERED`: The user has signed up before.
             *     - `USER_CANNOT_UPDATE_OWN_ACCOUNT`: Users may not make this change to themselves.
             *     - `USER_CREATE_FAIL`: The caller may not add users.
             *     - `USER_DELETE_FAIL`: The caller may not remove users.
             *     - `USER_DEVICE_NOT_FOUND`: The user has no such device.
             *     - `USER_DUPLICATE`: This user exists already.
             *     - `USER_KEY_INVALID`: The user's key is malformed.
             *     - `USER_NOT_ACTIVE`: The user is switched off.
             *     - `USER_NOT_CREATE_ACCOUNT`: The user may not open an account.
             *     - `USER_NOT_FOUND`: There is no such user.
             *     - `USER_NO_PERMISSION`: The user lacks the right to do this.
             *     - `USER_PIN_CODE_INVALID`: The user's PIN is wrong.
             *     - `USER_PROFILE_NOT_FOUND`: The user has no sign-in profile.
             *     - `USER_SUSPENDED`: The user has been blocked.
             *     - `VERIFICATION_CODE_ALREADY_REQUESTED`: A verification code has gone out already.
             *     - `VERIFICATION_CODE_INVALID`: The verification code is wrong.
             *     - `VERIFICATION_CODE_REACH_DAILY_LIMIT`: No more verification codes can go out today.
             *     - `VERIFICATION_TOKEN_INVALID`: The verification token is wrong.
             *     - `VERIFICATION_TYPE_NOT_FOUND`: There is no such kind of verification.
             *     - `V_EMAIL_NOT_FOUND`: There is no verification email for the user.
             *     - `V_LINK_EXPIRED`: The verification link has run out.
             *     - `CAMPAIGN_NOT_FOUND`: There is no such campaign.
             *     - `CHOP_STAMP_NOT_ACTIVE`: The stamp card is not in use.
             *     - `CHOP_STAMP_NOT_FOUND`: There is no such stamp card.
             *     - `CHOP_STAMP_QUANTITY_EXCEED`: The number of stamp cards is used up.
             *     - `INSUFFICIENT_LOYALTY_BALANCE`: The member has too little credit.
             *     - `INVALID_LOYALTY_CREDIT_CODE`: The code for the member's credit is wrong.
             *     - `LOYALTY_BATCH_ALREADY_GENERATE_CSV`: The batch has its CSV file already.
             *     - `LOYALTY_BATCH_ALREADY_ZIP`: The batch has its archive already.
             *     - `LOYALTY_BIRTHDAY_FIELD_NOT_REQUIRED`: The programme does not ask for a date of birth.
             *     - `LOYALTY_CREDIT_NOT_ENABLED`: The programme does not have credit switched on.
             *     - `LOYALTY_EXPIRED`: The points have run out.
             *     - `LOYALTY_GENERATE_ERROR`: The points could not be made.
             *     - `LOYALTY_INSUFFICIENT`: There are too few points.
             *     - `LOYALTY_MEMBER_REGISTRATION_TOO_MANY`: One call can add at most 1,000 members.
             *     - `LOYALTY_NOT_CORRECT_FORMAT`: The loyalty data has the wrong form.
             *     - `LOYALTY_NOT_FOUND`: There is no such loyalty record.
             *     - `LOYALTY_NOT_SUBSCRIBED`: The merchant lacks the loyalty product.
             *     - `LOYALTY_POINT_ALREADY_REDEEMED`: The points have been claimed before.
             *     - `LOYALTY_POINT_IS_PROCESSING`: The points are still being handled.
             *     - `LOYALTY_POINT_MISSING`: A custom id has no points given for it.
             *     - `LOYALTY_QUANTITY_MAX`: The member can hold no more points.
             *     - `LOYALTY_SPENDING_NOT_ALLOWED`: Points for spending are not on offer.
             *     - `LOYALTY_SPENDING_NOT_FOUND`: There is no such reward for spending.
             *     - `LOYALTY_SSE_ERROR`: The stream of loyalty events had a fault.
             *     - `LOYALTY_STATUS_ERROR`: The status could not be changed.
             *     - `MAX_VALUE_MEMBER_TIER`: No more tiers can be made.
             *     - `MEMBER_NOT_FOUND`: There is no such member.
             *     - `MEMBER_NOT_MERCHANT`: The member belongs to another merchant.
             *     - `MEMBER_PARENT_INVALID`: The member's parent record is wrong.
             *     - `MEMBER_REGISTERED`: This person is a member already.
             *     - `MEMBER_TIER_MAX`: The limit on tiers has been met.
             *     - `MEMBER_TIER_NOT_FOUND`: There is no such tier.
             *     - `MERCHANT_CHOP_STAMP_EXPIRED`: The stamp campaign is over.
             *     - `MERCHANT_CHOP_STAMP_NOT_FOUND`: There is no such stamp campaign.
             *     - `MERCHANT_CHOP_STAMP_NOT_STARTED`: The stamp campaign has yet to begin.
             *     - `MIN_PTS_DUPLICATE`: Another tier starts at the same number of points.
             *     - `MONEY_PACKET_EXPIRED`: The money packet has run out.
             *     - `MONEY_PACKET_NOT_FOUND`: There is no such money packet.
             *     - `MONEY_PACKET_NOT_REDEEMED`: The money packet has been claimed, though the code's name says otherwise.
             *     - `SPENDING_DUPLICATE`: A rule for points on spending exists already.
             *     - `SPENDING_NOT_FOUND`: There is no rule for points on spending.
             *     - `SUB_MERCHANT_DOES_NOT_ALLOWED_LOYALTY`: A merchant under a master merchant cannot use loyalty.
             *     - `UNIQUE_CODE_DUPLICATE`: The unique code is taken.
             *     - `UNIQUE_CODE_EMPTY`: The unique code was left out.
             *     - `UNIQUE_CODE_INVALID`: The unique code is wrong.
             *     - `MARKET_PLACE_VOUCHER_ALREADY_REQUESTED`: The marketplace voucher has been asked for before.
             *     - `MARKET_PLACE_VOUCHER_EXCEED_QUANTITY`: The marketplace has too few of this voucher.
             *     - `MARKET_PLACE_VOUCHER_NOT_FOUND`: The marketplace has no such voucher.
             *     - `REDEMPTION_MERCHANT_INVALID`: The redemption rule has the wrong merchant.
             *     - `REDEMPTION_RULE_KEY_FOUND`: The redemption rule's key is malformed.
             *     - `REDEMPTION_RULE_LIMIT_REACHED`: The member may have no more of this voucher.
             *     - `REDEMPTION_RULE_NOT_FOUND`: There is no such redemption rule.
             *     - `REDEMTION_PARENT_INVALID`: The key of the redemption rule's parent is wrong.
             *     - `VOUCHER_BATCH_EXPIRED`: The batch has run out of time.
             *     - `VOUCHER_BATCH_KEY_INVALID`: The batch's key is malformed.
             *     - `VOUCHER_BATCH_NOT_ENOUGH_QUANTITY`: The batch has too few vouchers left.
             *     - `VOUCHER_BATCH_NOT_FOUND`: There is no such batch.
             *     - `VOUCHER_COMBO_EXPIRED`: The bundle of vouchers has run out of time.
             *     - `VOUCHER_COMBO_NOT_ENOUGH_QUANTITY`: Too few bundles of vouchers are left.
             *     - `VOUCHER_COMBO_NOT_FOUND`: There is no such bundle of vouchers.
             *     - `VOUCHER_INSUFFICIENT`: The batch cannot supply enough vouchers.
             *     - `VOUCHER_NOT_ALLOW_VOID`: This voucher cannot be voided.
             *     - `VOUCHER_NOT_FOUND`: There is no such voucher.
             *     - `VOUCHER_NOT_MERCHANT`: The voucher is another merchant's.
             *     - `VOUCHER_NOT_MINIMUM_AMOUNT`: The spend is too small for the voucher.
             *     - `VOUCHER_NOT_REDEEMED`: Nobody has redeemed the voucher yet.
             *     - `VOUCHER_OWNER_INVALID`: The voucher is someone else's.
             *     - `VOUCHER_REDEEMED`: The voucher has been redeemed before.
             *     - `VOUCHER_REDEEMED_INVALID`: The voucher's redemption does not hold.
             *     - `VOUCHER_REDEEM_MAX`: The voucher can be redeemed no more.
             *     - `VOUCHER_SOLD_OUT`: None of these vouchers is left.
             *     - `GENERIC_TEMPLATE_INVALID`: The generic template is malformed.
             *     - `KEYWORD_DUPLICATE`: The keyword is taken.
             *     - `KEYWORD_KEY_INVALID`: The keyword's key is malformed.
             *     - `KEYWORD_NOT_FOUND`: There is no such keyword.
             *     - `LIST_TEMPLATE_INVALID`: The list template is malformed.
             *     - `MENU_INVALID`: The menu is malformed.
             *     - `MESSAGE_TYPE_NOT_FUND`: There is no such kind of message.
             *     - `MESSENGER_ACCOUNT_EXISTS`: The Messenger account is connected already.
             *     - `MESSENGER_CODE_EXPIRED`: The code from Messenger has run out.
             *     - `MESSENGER_INVALID_TOKEN`: The token for Messenger was not accepted.
             *     - `MESSENGER_MEMBER_DUPLICATE`: The Messenger user is a member already.
             *     - `MESSENGER_OWNER_ALLOW_CONNECT`: Connecting Messenger is for its owner alone.
             *     - `MESSENGER_OWNER_INVALID`: This is not the Messenger account's owner.
             *     - `MESSENGER_PAGE_DUPLICATE`: The Messenger page is connected already.
             *     - `MESSENGER_PAGE_NOT_FOUND`: There is no such Messenger page.
             *     - `TEMPLATE_BODY_INVALID`: The template's body is malformed.
             *     - `TEMPLATE_KEYWORD_DUPLICATE`: The template's keyword is taken or wrong.
             *     - `TEMPLATE_KEY_INVALID`: The template's key is malformed.
             *     - `TEMPLATE_MESSAGE_DRAFT`: The template's message is still a draft.
             *     - `TEMPLATE_MESSAGE_DUPLICATE`: The template's message is taken or wrong.
             *     - `TEMPLATE_NOT_FOUND`: There is no such template.
             *     - `WECHAT_ACCOUNT_DUPLICATE`: The WeChat account is connected already.
             *     - `WECHAT_PAGE_DUPLICATE`: The WeChat page is connected already.
             *     - `WECHAT_PAGE_INVALID`: The WeChat page is not accepted.
             *     - `WECHAT_PAGE_NOT_FOUND`: There is no such WeChat page.
             *     - `WECHAT_PHONE_INVALID`: The phone number for WeChat is wrong.
             *     - `WECHAT_TEMPLATE_MESSAGE_FAILED`: WeChat did not send the template's message.
             *     - `ONLY_FREE_TIER_PLUGIN`: This works for free plugins alone.
             *     - `PLUGIN_ALREADY_INSTALLED`: The plugin has been installed before.
             *     - `PLUGIN_NOT_ALLOW_TO_UPDATE_PRICING`: The plugin's price cannot be changed.
             *     - `PLUGIN_NOT_FOUND`: There is no such plugin.
             *     - `PLUGIN_NOT_INSTALLED`: The plugin has yet to be installed.
             *     - `PLUGIN_NOT_VERIFIED`: The plugin has yet to pass review.
             *     - `PLUGIN_SHOULD_GREATE_THAN_PREVIOUS_VERSION`: The plugin's version must be higher than its last.
             *     - `SHOULD_HAVE_INDEX_FILE`: The upload lacks an `index.html`.
             */
            error?: components<OtherString, OtherNumber>["schemas"]["ErrorCode"];
            /** @description The name that was sent. */
            name?: string;
            /** @description The country code that was sent. */
            countryCode?: string;
            /** @description The phone number that was sent. */
            phoneNumber?: string;
            /** @description The email address that was sent. */
            email?: string;
            /** @description The identity card number that was sent. */
            nric?: string;
            /**
             * Format: date-time
             * @description The date of birth.
             */
            birthDate?: string;
            /** @description The gender that was sent. */
            gender?: string;
            /** @description The state that was sent. */
            state?: string;
            /** @description A member's postal address. A part that is not known is empty or absent. */
            address?: components<OtherString, OtherNumber>["schemas"]["LoyaltyAddress"];
            /** @description The starting points. */
            loyaltyPoint?: number;
        };
        /** @description The outcome of signing up many people. */
        LoyaltyMemberCreateManyResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description One outcome for each row, under `item` and not `items`. */
            item: components<OtherString, OtherNumber>["schemas"]["LoyaltyRegistration"][] | null;
        };
        /** @description The phone number that picks a member. */
        LoyaltyMemberPhoneParams: {
            /** @description The country code, without a plus sign. */
            countryCode: string;
            /** @description The number, without its country code. */
            phoneNumber: string;
        };
        /** @description Whether a phone number belongs to a member. */
        LoyaltyMemberCheckResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The answer. */
            item: {
                /** @description True for a member. */
                exist: boolean;
            };
        };
        /** @description A member's sign-in link. Unlike most replies, it has no `code` or `item`. */
        LoyaltyMemberAuthorizeResponse: {
            /** @description The link. Treat it as a secret, since its `accessToken` parameter signs the member in. */
            url: string;
            profile?: components<OtherString, OtherNumber>["schemas"]["LoyaltyProfile"];
        };
        /** @description A reply that holds one member. */
        LoyaltyMemberResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["LoyaltyMember"];
        };
        /** @description One change to a member's points or prepaid balance. */
        LoyaltyHistoryEntry: {
            /** @description The entry's storage key. */
            key?: string;
            /** @description The merchant's storage key. */
            merchantKey?: string;
            /**
             * @description What caused the change. The page lists no values; these are the ones in its example.
             *
             *     Known values:
             *     - `QR_CODE_REDEEM`: The member scanned a code for points.
             *     - `VOUCHER_REDEEM`: The member traded points for a voucher.
             *     - `CREDIT_TOP_UP`: The member topped up their balance.
             */
            type: ("QR_CODE_REDEEM" | "VOUCHER_REDEEM" | "CREDIT_TOP_UP" | OtherString);
            /** @description The change in words. */
            description?: string;
            /** @description The points gained. Negative for points spent. */
            point?: number;
            /** @description The change to the prepaid balance, in minor units (sen). */
            credit?: number;
            /** @description The prepaid balance afterwards, in minor units (sen). */
            creditBalance?: number;
            /**
             * Format: date-time
             * @description When the change was made.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the entry last changed.
             */
            updatedAt?: string;
        };
        /** @description A page of a member's history. */
        LoyaltyHistoryEntryList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The changes on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["LoyaltyHistoryEntry"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description Points for the member with an id. */
        LoyaltyPointGiveByIdParams: {
            /**
             * @description Picks the member by id.
             * @constant
             */
            type: "ID";
            /** @description How many points to give. */
            point: number;
            /** @description The member's id. */
            memberId: string;
        };
        /** @description Points for the member with a phone number. */
        LoyaltyPointGiveByPhoneParams: {
            /**
             * @description Picks the member by phone number.
             * @constant
             */
            type: "PHONENUMBER";
            /** @description How many points to give. */
            point: number;
            /** @description The country code, without a plus sign. */
            countryCode: string;
            /** @description The number, without its country code. */
            phoneNumber: string;
        };
        /** @description Points for whoever scans a QR code. */
        LoyaltyPointGiveByQrCodeParams: {
            /**
             * @description Asks for a QR code.
             * @constant
             */
            type: "QRCODE";
            /** @description How many points the code is worth. */
            point: number;
        };
        /** @description Points to give, and who gets them. */
        LoyaltyPointGiveParams: components<OtherString, OtherNumber>["schemas"]["LoyaltyPointGiveByIdParams"] | components<OtherString, OtherNumber>["schemas"]["LoyaltyPointGiveByPhoneParams"] | components<OtherString, OtherNumber>["schemas"]["LoyaltyPointGiveByQrCodeParams"];
        /** @description A reply that holds a QR code worth points. */
        LoyaltyPointQrCodeResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The QR code. */
            item: {
                /** @description What `spendingRewards.cancel` takes. Only a spending reward's example has it. */
                id?: string;
                /** @description The link to show as a QR code. */
                qrCodeUrl: string;
            };
        };
        /** @description A QR code when one was asked for, and otherwise a bare success. */
        LoyaltyPointGiveResponse: components<OtherString, OtherNumber>["schemas"]["LoyaltyPointQrCodeResponse"] | components<OtherString, OtherNumber>["schemas"]["SuccessResponse"];
        /** @description Points to take, and from whom. */
        LoyaltyPointDeductParams: {
            /** @description How many points to take. */
            point: number;
            /** @description The member's id. */
            memberId: string;
        };
        /** @description The size of the bill, in minor units (sen). */
        SpendingAmountInput: number;
        /** @description A purchase by the member with an id. */
        SpendingRewardCreateByIdParams: {
            /**
             * @description Picks the member by id.
             * @constant
             */
            type: "ID";
            amount: components<OtherString, OtherNumber>["schemas"]["SpendingAmountInput"];
            /**
             * @description The currency of the bill.
             * @enum {string}
             */
            currencyType: "MYR";
            /** @description The member's id. */
            memberId: string;
        };
        /** @description A purchase by the member with a phone number. */
        SpendingRewardCreateByPhoneParams: {
            /**
             * @description Picks the member by phone number.
             * @constant
             */
            type: "PHONENUMBER";
            amount: components<OtherString, OtherNumber>["schemas"]["SpendingAmountInput"];
            /**
             * @description The currency of the bill.
             * @enum {string}
             */
            currencyType: "MYR";
            /** @description The country code, without a plus sign. */
            countryCode: string;
            /** @description The number, without its country code. */
            phoneNumber: string;
        };
        /** @description A purchase whose points go to whoever scans a QR code. */
        SpendingRewardCreateByQrCodeParams: {
            /**
             * @description Asks for a QR code.
             * @constant
             */
            type: "QRCODE";
            amount: components<OtherString, OtherNumber>["schemas"]["SpendingAmountInput"];
            /**
             * @description The currency of the bill.
             * @enum {string}
             */
            currencyType: "MYR";
        };
        /** @description A purchase to reward, and who gets the points. */
        SpendingRewardCreateParams: components<OtherString, OtherNumber>["schemas"]["SpendingRewardCreateByIdParams"] | components<OtherString, OtherNumber>["schemas"]["SpendingRewardCreateByPhoneParams"] | components<OtherString, OtherNumber>["schemas"]["SpendingRewardCreateByQrCodeParams"];
        /** @description A bill to turn into points. */
        SpendingRewardCalculateParams: {
            amount: components<OtherString, OtherNumber>["schemas"]["SpendingAmountInput"];
            /**
             * @description The currency of the bill.
             * @enum {string}
             */
            currencyType: "MYR";
        };
        /** @description What a bill would earn. */
        SpendingRewardCalculateResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The result. */
            item: {
                /** @description The number of points. */
                point: number;
            };
        };
        /** @description The spending reward to withdraw. */
        SpendingRewardCancelParams: {
            /** @description The `item.id` that `spendingRewards.create` gave with the QR code. */
            id: string;
        };
        /** @description A top-up for a member to pay online. Give the return address in one of its two spellings. */
        LoyaltyBalanceTopUpOnlineParams: {
            /** @description The sum to add. The page gives no unit; other amounts are in minor units (sen). */
            topUpAmount: number;
            /** @description Where the member goes after paying. */
            redirectUrl?: string;
            /**
             * @deprecated
             * @description The Go SDK's spelling of `redirectUrl`.
             */
            redirectURL?: string;
            /** @description The same id as in the path. Only the Go SDK sends it. */
            memberId?: string;
            /** @description Where the top-up comes from. Only the Go SDK has it, and it lists no values. */
            platform?: string;
        };
        /** @description A reply that holds the checkout of a top-up. */
        LoyaltyBalanceTopUpOnlineResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The checkout. */
            item: {
                /** @description The page where the member pays. */
                paymentUrl: string;
            };
        };
        /** @description A top-up paid with a scanned e-wallet code. */
        LoyaltyBalanceTopUpOfflineParams: {
            /** @description The 18 digits of the code that the payer shows. */
            authCode: string;
            /** @description The store that takes the payment. */
            storeId: string;
            /** @description The same id as in the path. */
            memberId: string;
            /** @description The top-up as an order. */
            order: {
                /** @description Your own id for the order. */
                id: string;
                /** @description The sum to add, in minor units (sen). */
                amount: number;
                /**
                 * @description The currency.
                 * @enum {string}
                 */
                currencyType: "MYR";
            };
        };
        /** @description A payment from a member's prepaid balance. */
        LoyaltyTransaction: {
            /** @description The payment's id. */
            id: string;
            /** @description A linked payment transaction. Empty when there is none. */
            transactionId?: string;
            /** @description An outlet, physical or online, that takes a merchant's payments. Address fields that were never set are empty. */
            store?: components<OtherString, OtherNumber>["schemas"]["Store"];
            /** @description The member who paid. Only the Go SDK has this field. */
            memberProfile?: components<OtherString, OtherNumber>["schemas"]["LoyaltyProfile"];
            order: components<OtherString, OtherNumber>["schemas"]["TransactionOrder"];
            /**
             * @description How it was paid.
             *
             *     Known values: `LOYALTY_CREDIT`.
             */
            method?: ("LOYALTY_CREDIT" | OtherString);
            /**
             * @description How it was taken.
             *
             *     Known values: `QUICK_PAY`.
             */
            type?: ("QUICK_PAY" | OtherString);
            /**
             * @description How it went.
             *
             *     Known values: `SUCCESS`.
             */
            status: ("SUCCESS" | OtherString);
            /** @description The terminal that took it. Empty when there was none. */
            terminalId?: string;
            /** @description The currency of the order. */
            currencyType?: string;
            /**
             * Format: date-time
             * @description When the balance was charged.
             */
            transactionAt?: string;
            /**
             * Format: date-time
             * @description When the payment was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the payment last changed.
             */
            updatedAt?: string;
        };
        /** @description A page of payments from prepaid balances. */
        LoyaltyTransactionList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The payments on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["LoyaltyTransaction"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description An order to pay from a member's prepaid balance. */
        LoyaltyBalanceSpendParams: {
            /** @description The text of the QR code in the member's loyalty app. */
            authCode: string;
            /** @description The store that takes the payment. */
            storeId: string;
            /** @description The `key` of the member's profile. Only the Go SDK has it. */
            memberProfileKeyStr?: string;
            /** @description What is bought. */
            order: {
                /** @description Your own id for the order. */
                id: string;
                /** @description A short name for the order. */
                title: string;
                /** @description More about the order. */
                detail?: string;
                /** @description Text of your own, which comes back with the order. */
                additionalData?: string;
                /** @description The sum to take, in minor units (sen). */
                amount: number;
            };
        };
        /** @description A reply that holds one payment from a prepaid balance. */
        LoyaltyTransactionResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["LoyaltyTransaction"];
        };
        /** @description The small print of a voucher or a reward. */
        VoucherTerms: {
            /** @description The terms and conditions, one clause each. */
            tnc?: string[] | null;
            /** @description Whom the holder can ask. */
            contactInfo?: {
                /** @description An email address. It can be empty. */
                email?: string;
                /** @description A phone number. It can be empty. */
                phoneNumber?: string;
            };
        };
        /** @description A voucher, or a bundle of vouchers, that members can buy with points. */
        Reward: {
            /** @description The reward's id. */
            id: string;
            /** @description The reward's name. */
            label?: string;
            /** @description The reward's picture. It can be empty. */
            imageUrl?: string;
            /** @description Its price in points. */
            point: number;
            /** @description Terms and contact details, or null. */
            payload?: components<OtherString, OtherNumber>["schemas"]["VoucherTerms"] | null;
            /** @description Whether it draws on a batch or a bundle. The examples leave it empty, so read `isCombo`. */
            type?: string;
            /** @description Whether it is a bundle of vouchers. */
            isCombo?: boolean;
            /** @description Whether goods are sent to the member. */
            isShipping?: boolean;
            /** @description Whether it is on offer. */
            isEnabled?: boolean;
            /** @description How many there were at first. */
            quantity?: number;
            /** @description How many are left. */
            balanceQuantity?: number;
            /** @description How many members have claimed. */
            redeemQuantity?: number;
            /** @description How many have been spent. */
            usedQuantity?: number;
            /** @description How many one member may take. */
            limitPerUser?: number;
            /**
             * @description The state of the reward's stock.
             *
             *     Known values:
             *     - `INPROGRESS`: Its vouchers are being made.
             *     - `COMPLETED`: Its vouchers are ready.
             *     - `FAILED`: Its vouchers could not be made.
             *     - `EXPIRED`: Its time ran out.
             */
            status?: ("INPROGRESS" | "COMPLETED" | "FAILED" | "EXPIRED" | OtherString);
            /**
             * Format: date-time
             * @description When the offer ends.
             */
            expiredAt?: string;
            /**
             * Format: date-time
             * @description When the reward was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the reward last changed.
             */
            updatedAt?: string;
        };
        /** @description A page of rewards. */
        RewardList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The rewards on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["Reward"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A reply that holds one reward. */
        RewardResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["Reward"];
        };
        /**
         * @description What a voucher gives its holder.
         *
         *     Known values:
         *     - `CASH`: A fixed sum off the bill.
         *     - `DISCOUNT`: A share off the bill.
         *     - `GIFT`: Something for free.
         */
        VoucherType: ("CASH" | "DISCOUNT" | "GIFT" | OtherString);
        /**
         * @description Where the voucher codes came from.
         *
         *     Known values:
         *     - `SYSTEM`: Revenue Monster generated them.
         *     - `SELF`: The merchant uploaded them.
         *     - `MARKETPLACE`: Another merchant shared them.
         */
        VoucherOrigin: ("SYSTEM" | "SELF" | "MARKETPLACE" | OtherString);
        /** @description How long a voucher lasts. */
        VoucherExpiry: {
            /**
             * @description How the end is set.
             *
             *     Known values:
             *     - `DYNAMIC`: It ends `day` days after it is claimed.
             *     - `FIXED`: It ends on a set date.
             *     - `STATIC`: Another name for `FIXED`.
             */
            type?: ("DYNAMIC" | "FIXED" | "STATIC" | OtherString);
            /** @description How many days a `DYNAMIC` voucher lasts. */
            day?: number;
            /**
             * Format: date-time
             * @description When it ends. A `DYNAMIC` one can show a far-off date until its days start to count.
             */
            expiredAt?: string | null;
        };
        /** @description One cash, discount or gift voucher from a batch. A step that it has not reached has the time `0001-01-01T00:00:00Z`. */
        Voucher: {
            /** @description The voucher's storage key. Calls take its `code` instead. */
            key?: string | null;
            /** @description What the holder presents. It can contain `@` and `#`. */
            code: string;
            /** @description The name that the merchant gave the voucher. */
            label?: string;
            /** @description The key of the batch that it came from. */
            voucherBatchKey?: string | null;
            /** @description The key of the bundle that it came in. Null when it came alone. */
            voucherComboKey?: string | null;
            /**
             * @description What a voucher gives its holder.
             *
             *     Known values:
             *     - `CASH`: A fixed sum off the bill.
             *     - `DISCOUNT`: A share off the bill.
             *     - `GIFT`: Something for free.
             */
            type: components<OtherString, OtherNumber>["schemas"]["VoucherType"];
            /** @description The worth of a `CASH` voucher, in minor units (sen). Otherwise 0. */
            amount?: number;
            /** @description The rate of a `DISCOUNT` voucher, in hundredths of a percent, so 1000 is 10%. Otherwise 0. */
            discountRate?: number;
            /** @description The smallest bill that it applies to, in minor units (sen). */
            minimumSpendAmount?: number;
            /**
             * @description Where the voucher codes came from.
             *
             *     Known values:
             *     - `SYSTEM`: Revenue Monster generated them.
             *     - `SELF`: The merchant uploaded them.
             *     - `MARKETPLACE`: Another merchant shared them.
             */
            origin?: components<OtherString, OtherNumber>["schemas"]["VoucherOrigin"];
            /**
             * @description How far the voucher has come. Redeeming means claiming it, and voiding means spending it.
             *
             *     Known values:
             *     - `VALID`: It is in its batch, and nobody has it yet.
             *     - `ISSUE`: It has been handed out but not claimed.
             *     - `ISSUED`: Another spelling of `ISSUE`.
             *     - `REDEEMED`: A member has claimed it and can spend it.
             *     - `VOID`: It has been spent.
             *     - `EXPIRED`: Its time ran out.
             *     - `MARKET_PLACE`: It has been shared with another merchant.
             *     - `COMPLETE`: One page lists this state without explaining it.
             */
            status?: ("VALID" | "ISSUE" | "ISSUED" | "REDEEMED" | "VOID" | "EXPIRED" | "MARKET_PLACE" | "COMPLETE" | OtherString);
            /** @description The voucher's picture. Empty when it has none. */
            imageUrl?: string;
            /** @description The link to show as a QR code, which a customer scans to claim the voucher. It can be empty. */
            qrUrl?: string;
            /** @description The member who holds the voucher. Often null, even when somebody does. */
            memberProfile?: components<OtherString, OtherNumber>["schemas"]["LoyaltyMember"] | null;
            /** @description Terms and contact details. Null or absent when there are none. */
            payload?: components<OtherString, OtherNumber>["schemas"]["VoucherTerms"] | null;
            /** @description The key of the reward through which it was claimed. Null or absent otherwise. */
            redemptionRuleKey?: string | null;
            /** @description The rule under which it was claimed. Every example has null or leaves it out. */
            redemptionRule?: {
                [key: string]: unknown;
            } | null;
            /** @description Whether goods are sent to the holder. */
            isShipping?: boolean;
            /** @description Where the goods go. Null unless `isShipping` is true. */
            address?: components<OtherString, OtherNumber>["schemas"]["LoyaltyAddress"] | string | null;
            expiry?: components<OtherString, OtherNumber>["schemas"]["VoucherExpiry"];
            /** @description True when only the merchant's app can spend it, and false when the holder's own app can too. */
            isDeviceRedeem?: boolean;
            /** @description Whether it is offered on the voucher marketplace. */
            isMarketPlace?: boolean;
            /**
             * Format: date-time
             * @description When it was issued.
             */
            assignedAt?: string | null;
            /**
             * Format: date-time
             * @description When a member claimed it.
             */
            redeemedAt?: string | null;
            /**
             * Format: date-time
             * @description When it was spent.
             */
            usedAt?: string | null;
            /**
             * Format: date-time
             * @description When it was created.
             */
            createdAt?: string | null;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt?: string | null;
        };
        /** @description A page of vouchers. */
        VoucherList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The vouchers on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["Voucher"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A reply that holds one voucher. */
        VoucherResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["Voucher"];
        };
        /** @description The card to stamp. */
        ChopStampScanParams: {
            /** @description The text of the card's QR code. */
            code: string;
        };
        /** @description A member's card in a stamp campaign. */
        ChopStampCard: {
            /** @description The card's id. */
            id: string;
            /** @description The card's storage key. */
            key?: string;
            /** @description How many stamps the card has. */
            noOfChoppedStamp: number;
            /** @description Whether the card is full. */
            isCompleted?: boolean;
            /**
             * Format: date-time
             * @description When stamping begins.
             */
            startAt?: string;
            /**
             * Format: date-time
             * @description When stamping ends.
             */
            endAt?: string;
            /**
             * Format: date-time
             * @description When the card was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the card last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds one stamp card. */
        ChopStampCardResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ChopStampCard"];
        };
        /** @description A stock of vouchers that share their terms. */
        VoucherBatch: {
            /** @description The batch's id. */
            id: string;
            /** @description What the calls on a batch take. */
            key: string;
            /** @description The name that the merchant gave the vouchers. */
            label?: string;
            /**
             * @description What a voucher gives its holder.
             *
             *     Known values:
             *     - `CASH`: A fixed sum off the bill.
             *     - `DISCOUNT`: A share off the bill.
             *     - `GIFT`: Something for free.
             */
            type: components<OtherString, OtherNumber>["schemas"]["VoucherType"];
            /** @description The worth of each `CASH` voucher, in minor units (sen). Absent for other types. */
            amount?: number;
            /** @description The rate of each `DISCOUNT` voucher, in hundredths of a percent. Otherwise 0. */
            discountRate?: number;
            /** @description The smallest bill that the vouchers apply to, in minor units (sen). Absent when there is none. */
            minimumSpendAmount?: number;
            /** @description The vouchers' picture. */
            imageUrl?: string;
            /** @description How many vouchers the batch was made with. */
            quantity?: number;
            /** @description How many are left to issue. */
            balanceQuantity?: number;
            /** @description How many have been handed out or spent. */
            usedQuantity?: number;
            /**
             * @description How the making of the batch went.
             *
             *     Known values:
             *     - `COMPLETED`: Its vouchers are ready.
             */
            status?: ("COMPLETED" | OtherString);
            /** @description Why the batch could not be made. Otherwise empty or absent. */
            reason?: string;
            expiry?: components<OtherString, OtherNumber>["schemas"]["VoucherExpiry"];
            /**
             * @description Where the voucher codes came from.
             *
             *     Known values:
             *     - `SYSTEM`: Revenue Monster generated them.
             *     - `SELF`: The merchant uploaded them.
             *     - `MARKETPLACE`: Another merchant shared them.
             */
            origin?: components<OtherString, OtherNumber>["schemas"]["VoucherOrigin"];
            /** @description Whether goods are sent to the holders. */
            isShipping?: boolean;
            /** @description Whether all the vouchers share one code. */
            isStatic?: boolean;
            /** @description That shared code. */
            staticCode?: string;
            /** @description True when only the merchant's app can spend the vouchers. */
            isDeviceRedeem?: boolean;
            /** @description Whether the batch is offered on the voucher marketplace. */
            isMarketPlace?: boolean;
            /** @description An outside source of the codes. The one example that has this field leaves it empty. */
            source?: string;
            /** @description The kind of that source. It can be empty. */
            sourceType?: string;
            /** @description The prefix of that source. It can be empty. */
            sourcePrefix?: string;
            /**
             * Format: date-time
             * @description When the batch was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the batch last changed.
             */
            updatedAt?: string;
        };
        /** @description A page of voucher batches. */
        VoucherBatchList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The batches on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["VoucherBatch"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A reply that holds a newly issued voucher. */
        VoucherIssueResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description Two ways to hand the voucher over. */
            item: {
                /** @description The voucher's code. */
                code: string;
                /** @description The link to show as a QR code, which a customer scans to claim the voucher. */
                qrUrl?: string;
            };
        };
        /** @description Details of a voucher's use. The body can be left out. */
        VoucherVoidParams: {
            /**
             * Format: date-time
             * @description When the voucher was spent.
             */
            usedAt?: string;
        };
        /** @description The authority and the reason to reinstate a voucher. */
        VoucherReinstateParams: {
            /** @description The PIN that approves the change. */
            pin: string;
            /** @description Why the voucher is reinstated. */
            reason?: string;
        };
        /** @description The vouchers to redeem. */
        VoucherRedeemManyParams: {
            /** @description Their codes. */
            codes: string[];
        };
        /** @description The vouchers that one call redeemed. */
        VoucherRedeemManyResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The vouchers, under `item` and not `items`. */
            item: components<OtherString, OtherNumber>["schemas"]["Voucher"][] | null;
        };
        /** @description A person to enrol, with their first card. */
        VisaOfferEnrollUserParams: {
            /** @description A random string that you make up. Later calls take the reply's `user.id`, not this. */
            userId: string;
            /** @description The full card number. Keep it out of your logs. */
            cardPan: string;
            /** @description A name for the card, not for its holder. */
            name: string;
            /** @description Where the person's purchases are reported. */
            notifyUrl: string;
        };
        /** @description A person enrolled in the Visa Offers Platform. */
        VisaOfferUser: {
            /** @description What later calls and callbacks use as `userId`. */
            id: string;
            /**
             * Format: date-time
             * @description When the person was enrolled.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the enrolment last changed.
             */
            updatedAt?: string;
        };
        /** @description A card enrolled in the Visa Offers Platform. */
        VisaOfferCard: {
            /** @description What later calls and callbacks use as `cardId`. */
            id: string;
            /** @description Revenue Monster's id for the cardholder. */
            userId: string;
            /** @description The name that you gave the card. */
            name?: string;
            /** @description The last four digits of the card number. */
            panLastFour?: string;
            /**
             * @description The kind of card.
             *
             *     Known values: `CREDIT`.
             */
            type?: ("CREDIT" | OtherString);
            /**
             * Format: date-time
             * @description When the card was enrolled.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the enrolment last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds a newly enrolled person and card. */
        VisaOfferEnrollmentResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The enrolment. */
            item: {
                user: components<OtherString, OtherNumber>["schemas"]["VisaOfferUser"];
                card: components<OtherString, OtherNumber>["schemas"]["VisaOfferCard"];
            };
        };
        /** @description The person to remove. */
        VisaOfferUnenrollUserParams: {
            /** @description The `user.id` that `visaOffers.enrollUser` gave. */
            userId: string;
        };
        /** @description A card to add to an enrolled person. */
        VisaOfferEnrollCardParams: {
            /** @description The `user.id` that `visaOffers.enrollUser` gave. */
            userId: string;
            /** @description The full card number. Keep it out of your logs. */
            cardPan: string;
            /** @description A name for the card, not for its holder. */
            name: string;
        };
        /** @description A reply that holds one enrolled card. */
        VisaOfferCardResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["VisaOfferCard"];
        };
        /** @description The card to remove. */
        VisaOfferUnenrollCardParams: {
            /** @description The `user.id` that `visaOffers.enrollUser` gave. */
            userId: string;
            /** @description The id that the card got when it was enrolled. */
            cardId: string;
        };
        /**
         * @description Picks the à la carte ordering service.
         * @constant
         */
        AlacarteServiceInput: "alacarte";
        /**
         * @description The service's version.
         * @constant
         */
        ServiceVersionInput: "v1";
        /** @description Reads one order. */
        AlacarteOrderGetParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "get.store.order";
            /** @description The order to read. */
            request: {
                /** @description The store that took the order. */
                storeId: string;
                /** @description The order's id. */
                orderId: string;
            };
        };
        /** @description The `cursor` of the page before. The pages list it for orders alone, but every list's reply has one. */
        AlacarteCursorInput: string;
        /**
         * @description A way for a customer to get an order.
         * @enum {string}
         */
        AlacarteOrderTypeInput: "DINEIN" | "DELIVERY" | "PICKUP" | "DRIVE_THRU";
        /** @description Lists a store's orders, a page at a time. */
        AlacarteOrderListParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "get.store.orders";
            /** @description The store, and which of its orders to keep. */
            request: {
                /** @description The store's id. */
                storeId: string;
                cursor?: components<OtherString, OtherNumber>["schemas"]["AlacarteCursorInput"];
                /** @description Keeps orders whose id contains this text. */
                orderId?: string;
                /** @description Keeps orders whose short id contains this text. */
                shortOrderId?: string;
                /** @description Keeps orders of these types. */
                type?: components<OtherString, OtherNumber>["schemas"]["AlacarteOrderTypeInput"][];
                /** @description Keeps orders with these payment states. It is unsettled which set of values works, so both are allowed. */
                paymentStatus?: ("PAID" | "NOTPAID" | "PENDING" | "REFUNDED" | "PROGRESSING" | "FINDING_COURIER" | "SHIPPING" | "COMPLETED" | "REJECTED")[];
                /** @description Keeps orders whose `status` is one of these. */
                deliveryStatus?: ("EMPTY" | "WAITING_FOR_PAYMENT" | "WAIT_FOR_CONFIRMATION" | "PROGRESSING" | "FINDING_COURIER" | "WAITING_FOR_COURIER" | "SHIPPING" | "DELAYED" | "COMPLETED" | "REJECTED" | "CANCELLED")[];
                /**
                 * Format: date-time
                 * @description Keeps orders placed from this time.
                 */
                startOrderAt?: string;
                /**
                 * Format: date-time
                 * @description Keeps orders placed up to this time.
                 */
                endOrderAt?: string;
                /**
                 * Format: date-time
                 * @description Keeps orders due from this time.
                 */
                startDeliveryAt?: string;
                /**
                 * Format: date-time
                 * @description Keeps orders due up to this time.
                 */
                endDeliveryAt?: string;
                /** @description The times to sort by. A minus sign puts the latest first, and a plus sign the earliest. */
                sort?: ("orderAt" | "+orderAt" | "-orderAt" | "deliveryAt" | "+deliveryAt" | "-deliveryAt")[];
            };
        };
        /** @description Moves an order along, or turns it down. */
        AlacarteOrderUpdateStatusParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "update.order.status";
            /** @description The order and its new status. */
            request: {
                /** @description The store that took the order. */
                storeId: string;
                /** @description The order's id. */
                orderId: string;
                /**
                 * @description The status to move to.
                 * @enum {string}
                 */
                status: "PROGRESSING" | "FINDING_COURIER" | "SHIPPING" | "COMPLETED" | "REJECTED";
            };
        };
        /** @description Refunds a whole order and cancels it. */
        AlacarteOrderRefundParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "refund.store.order";
            /** @description The order to refund. */
            request: {
                /** @description The store that took the order. */
                storeId?: string;
                /** @description The order's id. */
                orderId: string;
            };
        };
        /** @description Reads a store's ordering settings. */
        AlacarteStoreGetParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "get.store.settings";
            /** @description The store to read. */
            request: {
                /** @description The store's id. */
                storeId: string;
            };
        };
        /** @description Stops a store from taking orders for a while. */
        AlacarteStoreUpdateAvailabilityParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name, misspelt as on the page.
             * @constant
             */
            function: "update.store.avaiablility";
            /** @description The store, and when it opens again. */
            request: {
                /** @description The store's id. */
                storeId: string;
                /**
                 * Format: date-time
                 * @description When it takes orders again.
                 */
                closedUntil: string;
            };
        };
        /** @description The delivery fee for one band of distance. */
        AlacarteDeliveryCostInput: {
            /**
             * @description Whether the fee is set or varies.
             * @enum {string}
             */
            type: "FIXED" | "DYNAMIC";
            /** @description Where the band starts, in metres. */
            startDistanceInMeter: number;
            /** @description Where the band ends, in metres. */
            endDistanceInMeter: number;
            /** @description The fee, in minor units (sen). */
            amount: number;
        };
        /** @description Sets who delivers a store's orders, and the fees. */
        AlacarteStoreUpdateDeliveryParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "update.store.delivery";
            /** @description The store and its delivery settings. */
            request: {
                /** @description The store's id. */
                storeId: string;
                /**
                 * @description Who delivers. `OWN` is the store's own riders.
                 * @enum {string}
                 */
                method: "OWN" | "MRSPEEDY" | "GRABEXPRESS";
                /** @description The fee for each band of distance. */
                cost?: components<OtherString, OtherNumber>["schemas"]["AlacarteDeliveryCostInput"][];
            };
        };
        /** @description Sets the ways in which a store's customers can get their orders. */
        AlacarteStoreUpdateTypesParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "update.store.types";
            /** @description The store and its order types. */
            request: {
                /** @description The store's id. */
                storeId: string;
                /** @description The types to offer. */
                supportedTypes: components<OtherString, OtherNumber>["schemas"]["AlacarteOrderTypeInput"][];
            };
        };
        /** @description Adds a category to a store's menu. The reply is a list that holds the new category. */
        AlacarteCategoryCreateParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "create.category";
            /** @description The new category. */
            request: {
                /** @description The store whose menu gets it. */
                storeId: string;
                /** @description Its name. */
                name: string;
                /**
                 * @description Whether it is in use.
                 * @enum {string}
                 */
                status: "ACTIVE" | "INACTIVE";
            };
        };
        /** @description Lists the categories of a store's menu. */
        AlacarteCategoryListParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "get.categories";
            /** @description The store to read. */
            request: {
                /** @description The store's id. */
                storeId: string;
                cursor?: components<OtherString, OtherNumber>["schemas"]["AlacarteCursorInput"];
            };
        };
        /** @description Renames, switches or moves a category. */
        AlacarteCategoryUpdateParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "update.category";
            /** @description The category and its changes. */
            request: {
                /** @description The category's id. */
                categoryId: string;
                /** @description Its name. */
                name?: string;
                /**
                 * @description Whether it is in use.
                 * @enum {string}
                 */
                status?: "ACTIVE" | "INACTIVE";
                /** @description Moves it one place up (-1) or down (1), again on each call. */
                positionChange?: number;
            };
        };
        /** @description A price. */
        AlacarteMoneyInput: {
            /** @description The price, in minor units (sen). An item costs at least 10, but an extra can be free. */
            amount: number;
            /**
             * @description The currency.
             * @enum {string}
             */
            currencyType: "MYR";
        };
        /** @description One extra. */
        AlacarteSideItemInput: {
            /** @description The id of an extra that exists, when you update an item. */
            id?: string;
            /** @description A menu item to offer as the extra. It can have its own name and price here, and starts out available. */
            referenceItemId?: string;
            /** @description One sample's name for `referenceItemId`. */
            alaCarteFoodId?: string;
            /** @description The extra's name. */
            name?: string;
            price?: components<OtherString, OtherNumber>["schemas"]["AlacarteMoneyInput"];
            /** @description Whether it can be picked. */
            isAvailable?: boolean;
        };
        /** @description A group of priced extras to choose from. */
        AlacarteSideInput: {
            /** @description The group's name. */
            name: string;
            /** @description The fewest extras that a customer must pick. */
            minChoice?: number;
            /** @description The most extras that a customer may pick. */
            maxChoice?: number;
            /** @description Whether the group is offered. */
            isAvailable?: boolean;
            /** @description The extras. Replies call them `sideItems`. */
            items?: components<OtherString, OtherNumber>["schemas"]["AlacarteSideItemInput"][];
            /**
             * @deprecated
             * @description One table's name for `items`.
             */
            sideItems?: components<OtherString, OtherNumber>["schemas"]["AlacarteSideItemInput"][];
        };
        /** @description A group of choices that cost nothing, such as how sweet a drink is. */
        AlacartePreferenceInput: {
            /** @description The id of a group that exists, when you update an item. */
            id?: string;
            /** @description The group's name. */
            name: string;
            /** @description The fewest choices that a customer must make. */
            minChoice?: number;
            /** @description The most choices that a customer may make. */
            maxChoice?: number;
            /** @description The choices. */
            labels: {
                /** @description The id of a choice that exists, when you update an item. */
                id?: string;
                /** @description The choice's name. */
                name: string;
            }[];
        };
        /** @description The periods in which the item is sold. */
        AlacarteSchedulesInput: string[][];
        /** @description Adds an item to a store's menu. */
        AlacarteItemCreateParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "create.item";
            /** @description The new item. */
            request: {
                /** @description The store whose menu gets it. */
                storeId: string;
                /** @description The categories that show it. */
                categoryIds?: string[];
                /** @description Its name. */
                name: string;
                /** @description More about it. */
                description?: string;
                /** @description Your own stock code for it. */
                sku?: string;
                /** @description Links to its pictures. */
                imageUrl?: string[];
                price: components<OtherString, OtherNumber>["schemas"]["AlacarteMoneyInput"];
                /** @description Whether it can be ordered. */
                isAvailable?: boolean;
                /** @description How many are in stock. */
                quantity?: number;
                /** @description Its groups of extras. */
                sides?: components<OtherString, OtherNumber>["schemas"]["AlacarteSideInput"][];
                /** @description Its groups of free choices. */
                preferences?: components<OtherString, OtherNumber>["schemas"]["AlacartePreferenceInput"][];
                schedules?: components<OtherString, OtherNumber>["schemas"]["AlacarteSchedulesInput"];
            };
        };
        /** @description Lists all the items on a store's menu. */
        AlacarteItemListByStoreParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "get.store.items";
            /** @description The store to read. */
            request: {
                /** @description The store's id. */
                storeId: string;
                cursor?: components<OtherString, OtherNumber>["schemas"]["AlacarteCursorInput"];
            };
        };
        /** @description Lists the items in one category. */
        AlacarteItemListByCategoryParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "get.category.items";
            /** @description The category to read. */
            request: {
                /** @description The category's id. */
                categoryId: string;
                cursor?: components<OtherString, OtherNumber>["schemas"]["AlacarteCursorInput"];
            };
        };
        /** @description Changes an item on the menu. */
        AlacarteItemUpdateParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "update.item";
            /** @description The item and its details. The page does not say what becomes of a field that is left out, so send them all. */
            request: {
                /** @description The item's id. */
                itemId: string;
                /** @description The categories that show it. It is a list, although creating an item spells it `categoryIds`. */
                categoryId?: string[];
                /** @description Its name. */
                name?: string;
                /** @description More about it. */
                description?: string;
                /** @description Your own stock code for it. */
                sku?: string;
                /** @description Links to its pictures. */
                imageUrl?: string[];
                price?: components<OtherString, OtherNumber>["schemas"]["AlacarteMoneyInput"];
                /** @description Whether it can be ordered. */
                isAvailable?: boolean;
                /** @description How many are in stock. */
                quantity?: number;
                /** @description Its groups of extras. */
                sides?: components<OtherString, OtherNumber>["schemas"]["AlacarteSideInput"][];
                /** @description Its groups of free choices. */
                preferences?: components<OtherString, OtherNumber>["schemas"]["AlacartePreferenceInput"][];
                schedules?: components<OtherString, OtherNumber>["schemas"]["AlacarteSchedulesInput"];
            };
        };
        /** @description Sets how many of an item are in stock. */
        AlacarteItemUpdateQuantityParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "update.item.quantity";
            /** @description The item and its stock. */
            request: {
                /** @description The item's id. */
                itemId: string;
                /** @description The new count, not a change to it. */
                quantity: number;
            };
        };
        /** @description Sets where the service sends its callbacks. */
        AlacarteNotificationSetParams: {
            service: components<OtherString, OtherNumber>["schemas"]["AlacarteServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "set.notification.webhook";
            /** @description The callback settings. */
            request: {
                /** @description The URLs to call. */
                notificationUrls: string[];
                /** @description The stores to report on. Leave it out for all of them. */
                storeIds?: string[];
            };
        };
        /**
         * @description Picks the identity checking service.
         * @constant
         */
        EkycServiceInput: "ekyc";
        /** @description Starts to read a photo of a MyKad, the Malaysian identity card. Fetch the outcome with `get-mykad-result`. */
        EkycMykadSubmitParams: {
            service: components<OtherString, OtherNumber>["schemas"]["EkycServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "id-mykad";
            /** @description The photo, and where to report. */
            request: {
                /** @description The photo of the card, in base64. */
                query_image_content: string;
                /** @description A URL that gets the result by POST. No page shows the body of that callback. */
                notify_url?: string;
            };
        };
        /** @description Reads what was found on a MyKad. */
        EkycMykadGetParams: {
            service: components<OtherString, OtherNumber>["schemas"]["EkycServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "get-mykad-result";
            /** @description The reading to fetch. */
            request: {
                /** @description The `requestID` that `id-mykad` gave. */
                id: string;
            };
        };
        /** @description Reads a photo of a MyKad and answers with the outcome. It is inferred from the Go SDK; no page has it. */
        EkycMykadReadParams: {
            service: components<OtherString, OtherNumber>["schemas"]["EkycServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "mykad";
            /** @description The photo to read. */
            request: {
                /** @description The photo of the card, in base64. */
                query_image_content: string;
                /** @description The text recogniser to use. The SDK lists no values. */
                ocr_engine?: string;
            };
        };
        /** @description Fetches pictures of the features found on a MyKad. It is inferred from the Go SDK; no page has it. */
        EkycLandmarksGetParams: {
            service: components<OtherString, OtherNumber>["schemas"]["EkycServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "get-landmark-info";
            /** @description The reading, and which features to fetch. */
            request: {
                /** @description The id of the MyKad reading. */
                id: string;
                /** @description The features to fetch, by their `prediction`, such as `msc_logo`. The Go SDK sends null when none is named. */
                landmarks?: string[] | null;
            };
        };
        /** @description Tells whether two photos show the same person. */
        EkycFaceCompareParams: {
            service: components<OtherString, OtherNumber>["schemas"]["EkycServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "face-compare";
            /** @description The two photos. */
            request: {
                /** @description One face, in base64. */
                query_image_content_1: string;
                /** @description The other face, in base64. */
                query_image_content_2: string;
            };
        };
        /** @description Compares a selfie with the face on a MyKad that was read before. Its name is inferred from the Go SDK. */
        EkycFaceCompareWithMykadParams: {
            service: components<OtherString, OtherNumber>["schemas"]["EkycServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "face-compare-with-mykad";
            /** @description The selfie and the card. */
            request: {
                /** @description The `requestID` that `id-mykad` gave. */
                mykad_request_id: string;
                /** @description The selfie, in base64. */
                query_image_content: string;
            };
        };
        /** @description Reads the verdict on a MyKad and a selfie together. */
        EkycResultGetParams: {
            service: components<OtherString, OtherNumber>["schemas"]["EkycServiceInput"];
            version: components<OtherString, OtherNumber>["schemas"]["ServiceVersionInput"];
            /**
             * @description The function's name.
             * @constant
             */
            function: "get-ekyc-result";
            /** @description The check to fetch. */
            request: {
                /** @description The `requestID` that `id-mykad` gave. */
                id: string;
                /** @description The photos to add to the reply. */
                includes?: ("mykadImage" | "selfieImage")[] | null;
            };
        };
        /** @description A function to call, with its arguments. */
        ServiceCallParams: components<OtherString, OtherNumber>["schemas"]["AlacarteOrderGetParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteOrderListParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteOrderUpdateStatusParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteOrderRefundParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteStoreGetParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteStoreUpdateAvailabilityParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteStoreUpdateDeliveryParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteStoreUpdateTypesParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteCategoryCreateParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteCategoryListParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteCategoryUpdateParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteItemCreateParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteItemListByStoreParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteItemListByCategoryParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteItemUpdateParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteItemUpdateQuantityParams"] | components<OtherString, OtherNumber>["schemas"]["AlacarteNotificationSetParams"] | components<OtherString, OtherNumber>["schemas"]["EkycMykadSubmitParams"] | components<OtherString, OtherNumber>["schemas"]["EkycMykadGetParams"] | components<OtherString, OtherNumber>["schemas"]["EkycMykadReadParams"] | components<OtherString, OtherNumber>["schemas"]["EkycLandmarksGetParams"] | components<OtherString, OtherNumber>["schemas"]["EkycFaceCompareParams"] | components<OtherString, OtherNumber>["schemas"]["EkycFaceCompareWithMykadParams"] | components<OtherString, OtherNumber>["schemas"]["EkycResultGetParams"];
        /**
         * @description A way for a customer to get an order. An old order can have an empty one.
         *
         *     Known values: `DINEIN`, `DELIVERY`, `PICKUP`, `DRIVE_THRU`, `""`.
         */
        AlacarteOrderType: ("DINEIN" | "DELIVERY" | "PICKUP" | "DRIVE_THRU" | "" | OtherString);
        /** @description A sum of money. */
        AlacarteMoney: {
            /** @description The sum, in minor units (sen). A rounding can be negative. */
            amount: number;
            /** @description The currency, `MYR`. It can be empty when the amount is 0. */
            currencyType?: string;
        };
        /** @description One extra. */
        AlacarteSideItem: {
            /** @description The extra's id. */
            id?: string;
            /** @description The menu item that it stands for. Absent when there is none. */
            referenceItemId?: string;
            /** @description Its name. */
            name?: string;
            price?: components<OtherString, OtherNumber>["schemas"]["AlacarteMoney"];
            /** @description Whether it can be picked. Absent in an order. */
            isAvailable?: boolean;
        };
        /** @description A group of priced extras. In an order, it holds only those that were picked, and no limits. */
        AlacarteSide: {
            /** @description The group's id. It is empty in every example. */
            id?: string;
            /** @description The group's name. */
            name?: string;
            /** @description The fewest extras that a customer must pick. */
            minChoice?: number;
            /** @description The most extras that a customer may pick. */
            maxChoice?: number;
            /** @description Whether the group is offered. */
            isAvailable?: boolean;
            /** @description The extras. */
            sideItems?: components<OtherString, OtherNumber>["schemas"]["AlacarteSideItem"][] | null;
        };
        /** @description A group of choices that cost nothing. In an order, it holds only those that were made, and no limits. */
        AlacartePreference: {
            /** @description The group's id. It is empty in every example. */
            id?: string;
            /** @description The group's name. */
            name?: string;
            /** @description The fewest choices that a customer must make. */
            minChoice?: number;
            /** @description The most choices that a customer may make. */
            maxChoice?: number;
            /** @description The choices. */
            labels?: {
                /** @description The choice's id. */
                id?: string;
                /** @description Its name. */
                name?: string;
            }[] | null;
        };
        /** @description One item in an order, with the customer's choices. */
        AlacarteOrderLine: {
            /** @description The menu item's id. */
            itemId: string;
            /** @description The item's name. */
            name?: string;
            /** @description More about the item. */
            description?: string;
            /** @description Links to its pictures. */
            imageUrl?: string[] | null;
            /** @description The price of one, without extras. */
            price?: components<OtherString, OtherNumber>["schemas"]["AlacarteMoney"];
            /** @description How many were ordered. */
            quantity: number;
            /** @description The customer's note. */
            remark?: string;
            /** @description The extras that were picked. */
            sides?: components<OtherString, OtherNumber>["schemas"]["AlacarteSide"][] | null;
            /** @description The free choices that were made. */
            preferences?: components<OtherString, OtherNumber>["schemas"]["AlacartePreference"][] | null;
        };
        /** @description A fee or tax that is a share of the bill. */
        AlacarteCharge: {
            /** @description The sum, in minor units (sen). */
            amount: number;
            /** @description The currency, `MYR`. It can be empty when the amount is 0. */
            currencyType?: string;
            /** @description The rate, in hundredths of a percent, so 600 is 6%. */
            percentage?: number;
        };
        /** @description An order's bill. */
        AlacartePayment: {
            /**
             * @description Whether the bill is paid.
             *
             *     Known values: `NOTPAID`, `PENDING`, `PAID`, `REFUNDED`.
             */
            status?: ("NOTPAID" | "PENDING" | "PAID" | "REFUNDED" | OtherString);
            /** @description The items and their extras. */
            subTotal?: components<OtherString, OtherNumber>["schemas"]["AlacarteMoney"];
            /** @description The service charge. */
            serviceFee?: components<OtherString, OtherNumber>["schemas"]["AlacarteCharge"];
            /** @description The service tax. */
            serviceTax?: components<OtherString, OtherNumber>["schemas"]["AlacarteCharge"];
            /** @description The delivery fee. */
            deliveryFee?: components<OtherString, OtherNumber>["schemas"]["AlacarteMoney"];
            /** @description The sum of the items, fees and tax. */
            totalBeforeRounding?: components<OtherString, OtherNumber>["schemas"]["AlacarteMoney"];
            /** @description What is added to round the total. */
            rounding?: components<OtherString, OtherNumber>["schemas"]["AlacarteMoney"];
            /** @description What the customer pays. */
            totalAfterRounding?: components<OtherString, OtherNumber>["schemas"]["AlacarteMoney"];
        };
        /** @description The table that an order came from. An order to take away has the store's default one. */
        AlacarteTable: {
            /** @description The table's id. */
            id?: string;
            /** @description Its name. */
            name?: string;
            /** @description Whether it is in use. */
            isActive?: boolean;
            /** @description Whether it is the store's default table. */
            isDefault?: boolean;
        };
        /**
         * @description Who delivers.
         *
         *     Known values:
         *     - `OWN`: The store's own riders.
         *     - `MRSPEEDY`: The MrSpeedy courier service.
         *     - `GRABEXPRESS`: The GrabExpress courier service.
         */
        AlacarteDeliveryMethod: ("OWN" | "MRSPEEDY" | "GRABEXPRESS" | OtherString);
        /** @description Where an order goes. Text that is not known is empty. */
        AlacarteAddress: {
            /** @description The customer's name for the place. */
            name?: string;
            /** @description The flat or unit. */
            unit?: string;
            /** @description The first line. */
            addressLine1?: string;
            /** @description The second line. */
            addressLine2?: string;
            /** @description The postcode. */
            postCode?: string;
            /** @description The city. */
            city?: string;
            /** @description The state. */
            state?: string;
            /** @description The country. */
            country?: string;
            /** @description The latitude in degrees, or 0 when it is not known. */
            latitude?: number;
            /** @description The longitude in degrees, or 0 when it is not known. */
            longitude?: number;
            /** @description A note for the rider. */
            remark?: string;
        };
        /** @description The rider who carries an order. Text that is not known is empty. */
        AlacarteCourier: {
            /** @description The rider's id with the courier service. */
            id?: string;
            /** @description Their name. */
            name?: string;
            /** @description Their surname. */
            surname?: string;
            /** @description Their phone number. */
            phone?: string;
            /** @description Their picture. */
            photoUrl?: string;
            /** @description Their latitude in degrees, or 0 when it is not known. */
            latitude?: number;
            /** @description Their longitude in degrees, or 0 when it is not known. */
            longitude?: number;
        };
        /** @description How an order reaches its customer. */
        AlacarteDelivery: {
            /** @description The delivery's id. */
            id?: string;
            /** @description Its id with whoever delivers. */
            vendorId?: string;
            /**
             * @description Who delivers.
             *
             *     Known values:
             *     - `OWN`: The store's own riders.
             *     - `MRSPEEDY`: The MrSpeedy courier service.
             *     - `GRABEXPRESS`: The GrabExpress courier service.
             */
            method?: components<OtherString, OtherNumber>["schemas"]["AlacarteDeliveryMethod"];
            /** @description How far it goes, in metres. */
            distanceInMeter?: number;
            /** @description Where an order goes. Text that is not known is empty. */
            address?: components<OtherString, OtherNumber>["schemas"]["AlacarteAddress"];
            /** @description The rider. Null until one has a name and a phone number. */
            courier?: components<OtherString, OtherNumber>["schemas"]["AlacarteCourier"] | null;
        };
        /** @description An order placed from a store's online menu. */
        AlacarteOrder: {
            /** @description The order's id. */
            orderId: string;
            /** @description The store that took it. */
            storeId: string;
            /**
             * @description A way for a customer to get an order. An old order can have an empty one.
             *
             *     Known values: `DINEIN`, `DELIVERY`, `PICKUP`, `DRIVE_THRU`, `""`.
             */
            type?: components<OtherString, OtherNumber>["schemas"]["AlacarteOrderType"];
            /**
             * @description Whether the order stands. `CANCELED` has one L here, and two in `status`.
             *
             *     Known values: `ACCEPTED`, `REJECTED`, `CANCELED`, `REFUNDED`.
             */
            state?: ("ACCEPTED" | "REJECTED" | "CANCELED" | "REFUNDED" | OtherString);
            /**
             * @description How far the order has come.
             *
             *     Known values:
             *     - `EMPTY`: It has no status yet.
             *     - `WAITING_FOR_PAYMENT`: The customer has not paid.
             *     - `WAIT_FOR_CONFIRMATION`: The store has not taken it on.
             *     - `PROGRESSING`: It is being prepared.
             *     - `FINDING_COURIER`: A courier is being sought.
             *     - `WAITING_FOR_COURIER`: A courier is coming to collect it.
             *     - `SHIPPING`: It is on its way.
             *     - `DELAYED`: It is late.
             *     - `COMPLETED`: The customer has it.
             *     - `REJECTED`: The store turned it down.
             *     - `CANCELLED`: It was called off or refunded.
             */
            status: ("EMPTY" | "WAITING_FOR_PAYMENT" | "WAIT_FOR_CONFIRMATION" | "PROGRESSING" | "FINDING_COURIER" | "WAITING_FOR_COURIER" | "SHIPPING" | "DELAYED" | "COMPLETED" | "REJECTED" | "CANCELLED" | OtherString);
            /** @description Its number in the queue, or 0 before it has one. */
            queueNo?: number;
            /** @description How many things were ordered. */
            quantity?: number;
            /** @description What was ordered. */
            items?: components<OtherString, OtherNumber>["schemas"]["AlacarteOrderLine"][] | null;
            payment?: components<OtherString, OtherNumber>["schemas"]["AlacartePayment"];
            /** @description Who ordered. Text that is not known is empty. */
            customer?: {
                /** @description The customer's id in the ordering service. */
                id?: string;
                /** @description Their name. */
                name?: string;
                /** @description Their email address. */
                email?: string;
                /** @description The phone number's country code, without a plus sign. */
                countryCode?: string;
                /** @description The phone number, without its country code. */
                phoneNumber?: string;
            };
            /** @description The table that an order came from. An order to take away has the store's default one. */
            table?: components<OtherString, OtherNumber>["schemas"]["AlacarteTable"];
            /** @description The delivery. Null for other types of order. */
            delivery?: components<OtherString, OtherNumber>["schemas"]["AlacarteDelivery"] | null;
            /** @description The customer's vehicle. Null for other types of order. */
            driveThru?: {
                /** @description Its number plate. */
                vehicleNo?: string;
                /** @description What it looks like. */
                vehicleDescription?: string;
            } | null;
            /**
             * Format: date-time
             * @description When the order is due, or `0001-01-01T00:00:00Z` when no time is set.
             */
            deliveryAt?: string;
            /**
             * Format: date-time
             * @description When the order was placed.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the order last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds one order. */
        AlacarteOrderResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["AlacarteOrder"];
        };
        /** @description A page of orders. */
        AlacarteOrderList: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description How many orders this page holds. */
            count?: number;
            /** @description What to send as `request.cursor` for the next page. */
            cursor?: string;
            /** @description The orders on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["AlacarteOrder"][] | null;
        };
        /** @description The delivery fee for one band of distance. */
        AlacarteDeliveryCost: {
            /**
             * @description Whether the fee is set or varies.
             *
             *     Known values: `FIXED`, `DYNAMIC`.
             */
            type?: ("FIXED" | "DYNAMIC" | OtherString);
            /** @description Where the band starts, in metres. */
            startDistanceInMeter?: number;
            /** @description Where the band ends, in metres. */
            endDistanceInMeter?: number;
            /** @description The fee, in minor units (sen). */
            amount?: number;
        };
        /** @description How a store takes online orders. */
        AlacarteStore: {
            /**
             * Format: date-time
             * @description When the store takes orders again. A past time means that it is not paused.
             */
            closedUntil?: string;
            /** @description The types of order that it offers. */
            supportedTypes: components<OtherString, OtherNumber>["schemas"]["AlacarteOrderType"][] | null;
            /** @description How it delivers. */
            delivery?: {
                /**
                 * @description Who delivers.
                 *
                 *     Known values:
                 *     - `OWN`: The store's own riders.
                 *     - `MRSPEEDY`: The MrSpeedy courier service.
                 *     - `GRABEXPRESS`: The GrabExpress courier service.
                 */
                method?: components<OtherString, OtherNumber>["schemas"]["AlacarteDeliveryMethod"];
                /** @description The fee for each band of distance. */
                cost?: components<OtherString, OtherNumber>["schemas"]["AlacarteDeliveryCost"][] | null;
            };
            /**
             * Format: date-time
             * @description When the settings last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds a store's ordering settings. */
        AlacarteStoreResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["AlacarteStore"];
        };
        /** @description A section of a store's menu. */
        AlacarteCategory: {
            /** @description The category's id. */
            categoryId: string;
            /** @description The store whose menu has it. */
            storeId: string;
            /** @description Its name. */
            name: string;
            /**
             * @description Whether it is in use.
             *
             *     Known values: `ACTIVE`, `INACTIVE`.
             */
            status?: ("ACTIVE" | "INACTIVE" | OtherString);
            /** @description Its place on the menu, from 0. */
            position?: number;
            /** @description The items in it. Null when there are none. */
            itemIds?: string[] | null;
            /**
             * Format: date-time
             * @description When it was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds one category. */
        AlacarteCategoryResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["AlacarteCategory"];
        };
        /** @description A page of categories. */
        AlacarteCategoryList: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description How many categories this page holds. */
            count?: number;
            /** @description Where the next page starts. The examples end a list with an empty one or with `"0"`. */
            cursor?: string;
            /** @description The categories on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["AlacarteCategory"][] | null;
        };
        /** @description Something on a store's menu. */
        AlacarteItem: {
            /** @description The item's id. */
            itemId: string;
            /** @description One category that shows it. It can be empty in the reply to a change. */
            categoryId?: string;
            /** @description That category's name. It can be empty in the reply to a change. */
            categoryName?: string;
            /** @description The item's name. */
            name: string;
            /** @description More about it. */
            description?: string;
            /** @description Your own stock code. Absent when there is none. */
            sku?: string;
            /** @description Links to its pictures. */
            imageUrl?: string[] | null;
            price?: components<OtherString, OtherNumber>["schemas"]["AlacarteMoney"];
            /** @description Whether it can be ordered. */
            isAvailable?: boolean;
            /** @description How many are in stock. Null when no count is set. */
            quantity?: number | null;
            /** @description Its place on the menu, from 0. */
            position?: number;
            /** @description Its groups of extras. */
            sides?: components<OtherString, OtherNumber>["schemas"]["AlacarteSide"][] | null;
            /** @description Its groups of free choices. */
            preferences?: components<OtherString, OtherNumber>["schemas"]["AlacartePreference"][] | null;
            /** @description The periods in which it is sold. Null when none is set. */
            schedules?: string[][] | null;
            /**
             * Format: date-time
             * @description When it was created. Most examples have `0001-01-01T00:00:00Z`.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds one menu item. */
        AlacarteItemResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["AlacarteItem"];
        };
        /** @description A page of menu items. */
        AlacarteItemList: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description How many items this page holds. */
            count?: number;
            /** @description Where the next page starts. Empty on the last. */
            cursor?: string;
            /** @description The items on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["AlacarteItem"][] | null;
        };
        /** @description Where the ordering service sends an application's callbacks. */
        AlacarteNotification: {
            /** @description The application that asked for them. */
            clientId?: string;
            /** @description The merchant that they are about. */
            merchantId?: string;
            /** @description The URLs to call. */
            notificationUrls: string[] | null;
            /** @description The stores to report on. Null means all of them. */
            storeIds?: string[] | null;
            /**
             * Format: date-time
             * @description When the settings were first made.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When they last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds the callback settings. */
        AlacarteNotificationResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["AlacarteNotification"];
        };
        /** @description The id of a MyKad reading that has begun. It is unsettled whether it comes bare or under `item`. */
        EkycMykadSubmitResponse: {
            /** @description The reading's id. */
            requestID: string;
        } | {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The reading that has begun. */
            item: {
                /** @description The reading's id. */
                requestID: string;
                /** @description How far it has come. The SDK lists no values. */
                status?: string;
            };
        };
        /**
         * @description Whether the card could be read. It does not say that the card is genuine.
         *
         *     Known values:
         *     - `SUCCESS`: The card was read.
         *     - `INCOMPLETE`: The reading is not complete.
         *     - `MYKAD_NOT_FOUND`: The photo shows no card.
         *     - `MYKAD_SINGLE_NOT_FOUND`: The photo does not show exactly one card.
         *     - `MYKAD_FACE_NOT_FOUND`: The card shows no face.
         *     - `OCR_ENGINE_ERROR`: The text recogniser failed.
         *     - `OCR_ENGINE_CONNECTION`: The text recogniser could not be reached.
         */
        EkycMykadStatus: ("SUCCESS" | "INCOMPLETE" | "MYKAD_NOT_FOUND" | "MYKAD_SINGLE_NOT_FOUND" | "MYKAD_FACE_NOT_FOUND" | "OCR_ENGINE_ERROR" | "OCR_ENGINE_CONNECTION" | OtherString);
        /**
         * @description Whether a person should look at the check.
         *
         *     Known values:
         *     - `NONE_REQUIRED`: There is nothing to look at.
         *     - `ATTENTION_REQUIRED`: Someone should review it.
         *     - `INCONCLUSIVE`: The check could not decide.
         *     - `RESOLVED`: It has been dealt with.
         */
        EkycAction: ("NONE_REQUIRED" | "ATTENTION_REQUIRED" | "INCONCLUSIVE" | "RESOLVED" | OtherString);
        /** @description Two opposite corners of a rectangle in the photo. */
        EkycBox: {
            /** @description The horizontal position, in pixels. */
            x?: number;
            /** @description The vertical position, in pixels. */
            y?: number;
        }[] | null;
        /** @description A printed feature of a MyKad, or the card itself. */
        EkycLandmark: {
            /** @description What it seems to be, such as `malaysia_flag`. */
            prediction?: string;
            /** @description How sure that is, from 0 to 1. */
            confidence?: number;
            boxes?: components<OtherString, OtherNumber>["schemas"]["EkycBox"];
            /** @description A picture of it. Only `get-landmark-info` gives one. */
            image?: string;
        };
        /** @description The text read from a MyKad. */
        EkycCardholder: {
            /** @description The identity card number, with its hyphens. */
            ic?: string;
            /** @description The holder's name. */
            name?: string;
            /** @description The holder's gender, such as `MALE`, or `Not found` when it could not be read. */
            gender?: string;
            /** @description Whether the card marks its holder as Muslim. */
            isMuslim?: boolean;
            /** @description The address on the card. */
            address?: {
                /** @description The first line. */
                addressLine1?: string;
                /** @description The second line. */
                addressLine2?: string;
                /** @description The third line. */
                addressLine3?: string;
                /** @description The fourth line, where there is one. */
                addressLine4?: string;
                /** @description The fifth line, where there is one. */
                addressLine5?: string;
                /** @description The postcode. */
                postcode?: string;
                /** @description The city. */
                city?: string;
                /** @description The state. */
                state?: string;
            };
        };
        /** @description How well a card scored, each from 0 to 1. */
        EkycScores: {
            /** @description The score for its printed features. */
            landmarks?: number;
            /** @description The score for reading its text. */
            ocr?: number;
            /** @description The score from the card searcher. */
            searcher?: number;
            /** @description The overall score. */
            total?: number;
        };
        /** @description Reflections on a card. */
        EkycGlare: {
            /** @description Whether there are any. */
            present?: boolean;
            /** @description Each reflection. The fields come from the Go SDK, since the example's list is empty. */
            details?: {
                /** @description The region of the card that it is in. */
                region?: number;
                /** @description How sure it is to be glare, from 0 to 1. */
                confidence?: number;
                boxes?: components<OtherString, OtherNumber>["schemas"]["EkycBox"];
            }[] | null;
        };
        /** @description The search for alterations in one part of a card. */
        EkycRegionCheck: {
            /** @description Whether the check could be made. */
            success?: boolean;
            /** @description How it went, in words. */
            message?: string;
            /** @description What it found. */
            result?: {
                /** @description The finding, such as `ORIGINAL`. */
                prediction?: string;
                /** @description How sure that is, from 0 to 1. */
                confidence?: number;
                /** @description Whether the part seems altered. */
                alternated?: boolean;
            };
        };
        /** @description How alike two faces are. */
        EkycFaceMatch: {
            /** @description Whether they are judged to be one person. */
            isSamePerson?: boolean;
            /** @description Their likeness, from 0 to 100. */
            similarity?: number;
        };
        /** @description The search for signs that a card was altered. */
        EkycTamperCheck: {
            /** @description The overall finding, such as `ORIGINAL`. */
            prediction?: string;
            region1?: components<OtherString, OtherNumber>["schemas"]["EkycRegionCheck"];
            region2?: components<OtherString, OtherNumber>["schemas"]["EkycRegionCheck"];
            region3?: components<OtherString, OtherNumber>["schemas"]["EkycRegionCheck"];
            frontalFace?: components<OtherString, OtherNumber>["schemas"]["EkycRegionCheck"];
            /** @description The comparison of the card's photo with its faint second copy. */
            faceVerification?: {
                /** @description Whether the comparison could be made. */
                success?: boolean;
                /** @description How it went, in words. */
                message?: string;
                result?: components<OtherString, OtherNumber>["schemas"]["EkycFaceMatch"];
            };
            /** @description The check that the photo shows a physical card. */
            physical?: {
                /** @description Whether the check could be made. */
                success?: boolean;
                /** @description Its finding. Empty when there is none. */
                prediction?: string;
                /** @description How sure that is, from 0 to 1. */
                confidence?: number;
                /** @description Why it could not be made. Only the Go SDK has this field. */
                failReason?: string;
            };
        };
        /** @description One card in a photo. In an eKYC result, it lacks `colour`, `glare`, `meta`, `ocrRequestIds` and `tamperCheck`. */
        EkycCard: {
            data?: components<OtherString, OtherNumber>["schemas"]["EkycCardholder"];
            /** @description The kind of card. */
            object?: {
                /** @description Its design and side, such as `ic_1_front`. */
                prediction?: string;
                /** @description How sure that is, from 0 to 1. */
                confidence?: number;
            };
            /** @description The faces on the card. */
            faces?: {
                /** @description How sure it is to be a face, from 0 to 1. */
                confidence?: number;
                boxes?: components<OtherString, OtherNumber>["schemas"]["EkycBox"];
            }[] | null;
            scores?: components<OtherString, OtherNumber>["schemas"]["EkycScores"];
            /** @description The card's main colour. */
            colour?: {
                /** @description Its name, such as `BLUE`. */
                detected?: string;
                /** @description The share of the picture that has it, from 0 to 1. */
                percentage?: number;
            };
            glare?: components<OtherString, OtherNumber>["schemas"]["EkycGlare"];
            tamperCheck?: components<OtherString, OtherNumber>["schemas"]["EkycTamperCheck"];
            /** @description How the photo was prepared. */
            meta?: {
                /** @description The factor by which the card was resized. */
                resizeScale?: number;
            };
            /** @description The text recogniser's ids for the card's three regions. */
            ocrRequestIds?: {
                /** @description The id for the first region. */
                region1?: string;
                /** @description The id for the second region. */
                region2?: string;
                /** @description The id for the third region. */
                region3?: string;
            };
            /** @description How long this card took to read. */
            duration?: number;
        };
        /** @description What was found in a photo of a MyKad. */
        EkycMykad: {
            /** @description The reading's id. */
            id: string;
            /** @description The merchant that asked for it. */
            merchantId?: string;
            /** @description The application that asked for it. */
            clientId?: string;
            /**
             * @description Whether the card could be read. It does not say that the card is genuine.
             *
             *     Known values:
             *     - `SUCCESS`: The card was read.
             *     - `INCOMPLETE`: The reading is not complete.
             *     - `MYKAD_NOT_FOUND`: The photo shows no card.
             *     - `MYKAD_SINGLE_NOT_FOUND`: The photo does not show exactly one card.
             *     - `MYKAD_FACE_NOT_FOUND`: The card shows no face.
             *     - `OCR_ENGINE_ERROR`: The text recogniser failed.
             *     - `OCR_ENGINE_CONNECTION`: The text recogniser could not be reached.
             */
            status: components<OtherString, OtherNumber>["schemas"]["EkycMykadStatus"];
            /**
             * @description Whether a person should look at the check.
             *
             *     Known values:
             *     - `NONE_REQUIRED`: There is nothing to look at.
             *     - `ATTENTION_REQUIRED`: Someone should review it.
             *     - `INCONCLUSIVE`: The check could not decide.
             *     - `RESOLVED`: It has been dealt with.
             */
            action?: components<OtherString, OtherNumber>["schemas"]["EkycAction"];
            /** @description How long the reading took. */
            duration?: number;
            /** @description The search for the card's printed features. */
            objects?: {
                /** @description How long the search took. */
                duration?: number;
                /** @description The features that were found. */
                data?: components<OtherString, OtherNumber>["schemas"]["EkycLandmark"][] | null;
            };
            /** @description One entry for each card in the photo. */
            results?: components<OtherString, OtherNumber>["schemas"]["EkycCard"][] | null;
            /** @description Where a marked-up copy of the photo is kept. Only the Go SDK has this field. */
            visualizeImagePath?: string;
            /** @description When the reading began, in ISO 8601. This service does not always give a time zone. */
            createdAt?: string;
            /** @description When the reading last changed, in the same form. */
            updatedAt?: string;
        };
        /** @description A reply that holds one MyKad reading. */
        EkycMykadResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["EkycMykad"];
        };
        /** @description The outcome of comparing two faces. */
        EkycFaceComparison: {
            /** @description The comparison's id. */
            id: string;
            /** @description The eKYC result that it is part of. Only a comparison with a MyKad has one. */
            ekycId?: string;
            /**
             * @description Whether the comparison ran. Read `isSamePerson` for its answer.
             *
             *     Known values:
             *     - `SUCCESS`: The faces were compared.
             *     - `INCOMPLETE`: The comparison is not complete.
             *     - `FACE_ENGINE_CONNECTION_ERROR`: The face matcher could not be reached.
             *     - `FACE_ENGINE_TIMEOUT`: The face matcher took too long.
             */
            status: ("SUCCESS" | "INCOMPLETE" | "FACE_ENGINE_CONNECTION_ERROR" | "FACE_ENGINE_TIMEOUT" | OtherString);
            /**
             * @description Whether a person should look at the check. It can be `NONE_REQUIRED` for faces that differ.
             *
             *     Known values:
             *     - `NONE_REQUIRED`: There is nothing to look at.
             *     - `ATTENTION_REQUIRED`: Someone should review it.
             *     - `INCONCLUSIVE`: The check could not decide.
             *     - `RESOLVED`: It has been dealt with.
             */
            action?: components<OtherString, OtherNumber>["schemas"]["EkycAction"];
            /** @description Whether the faces are judged to be one person. */
            isSamePerson?: boolean;
            /** @description Their likeness, from 0 to 100. */
            similarity?: number;
            /** @description When the comparison last changed, in ISO 8601 with no time zone. */
            updatedAt?: string;
        };
        /** @description A reply that holds one comparison of faces. */
        EkycFaceComparisonResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["EkycFaceComparison"];
        };
        /** @description The verdict on a MyKad and a selfie together. */
        EkycResult: {
            /** @description The result's id. */
            id: string;
            /**
             * @description Whether the card could be read. It does not say that the card is genuine.
             *
             *     Known values:
             *     - `SUCCESS`: The card was read.
             *     - `INCOMPLETE`: The reading is not complete.
             *     - `MYKAD_NOT_FOUND`: The photo shows no card.
             *     - `MYKAD_SINGLE_NOT_FOUND`: The photo does not show exactly one card.
             *     - `MYKAD_FACE_NOT_FOUND`: The card shows no face.
             *     - `OCR_ENGINE_ERROR`: The text recogniser failed.
             *     - `OCR_ENGINE_CONNECTION`: The text recogniser could not be reached.
             */
            status: components<OtherString, OtherNumber>["schemas"]["EkycMykadStatus"];
            /**
             * @description The overall outcome. Read this, since `status` can be `SUCCESS` for a person who failed the check.
             *
             *     Known values:
             *     - `NONE_REQUIRED`: There is nothing to look at.
             *     - `ATTENTION_REQUIRED`: Someone should review it.
             *     - `INCONCLUSIVE`: The check could not decide.
             *     - `RESOLVED`: It has been dealt with.
             */
            verdict?: components<OtherString, OtherNumber>["schemas"]["EkycAction"];
            /** @description Why the verdict is what it is. */
            reasons?: string[] | null;
            /** @description The MyKad reading's id. */
            mykadRequestId?: string;
            /**
             * @description Whether a person should look at the card.
             *
             *     Known values:
             *     - `NONE_REQUIRED`: There is nothing to look at.
             *     - `ATTENTION_REQUIRED`: Someone should review it.
             *     - `INCONCLUSIVE`: The check could not decide.
             *     - `RESOLVED`: It has been dealt with.
             */
            mykadAction?: components<OtherString, OtherNumber>["schemas"]["EkycAction"];
            /** @description One entry for each card in the photo. */
            results?: components<OtherString, OtherNumber>["schemas"]["EkycCard"][] | null;
            /** @description The face comparison's id. */
            faceCompareRequestId?: string;
            /**
             * @description Whether a person should look at the faces.
             *
             *     Known values:
             *     - `NONE_REQUIRED`: There is nothing to look at.
             *     - `ATTENTION_REQUIRED`: Someone should review it.
             *     - `INCONCLUSIVE`: The check could not decide.
             *     - `RESOLVED`: It has been dealt with.
             */
            faceAction?: components<OtherString, OtherNumber>["schemas"]["EkycAction"];
            faceResult?: components<OtherString, OtherNumber>["schemas"]["EkycFaceMatch"];
            /** @description The photo of the card, when `includes` asks for it. */
            mykadImage?: string;
            /** @description The selfie, when `includes` asks for it. */
            selfieImage?: string;
            /** @description When the result was made, in ISO 8601. It can lack a time zone. */
            createdAt?: string;
            /** @description When the result last changed, in the same form. */
            updatedAt?: string;
        };
        /** @description A reply that holds one eKYC result. */
        EkycResultResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["EkycResult"];
        };
        /** @description A reply that holds pictures of a MyKad's features. Its fields come from the Go SDK. */
        EkycLandmarksResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The features. */
            item: {
                /** @description Those that were found. */
                results?: components<OtherString, OtherNumber>["schemas"]["EkycLandmark"][];
                /** @description Notes from the service. */
                messages?: string[];
            };
        };
        /** @description The reply of any function. The request's `function` decides which one comes. */
        ServiceCallResponse: components<OtherString, OtherNumber>["schemas"]["AlacarteOrderResponse"] | components<OtherString, OtherNumber>["schemas"]["AlacarteOrderList"] | components<OtherString, OtherNumber>["schemas"]["AlacarteStoreResponse"] | components<OtherString, OtherNumber>["schemas"]["AlacarteCategoryResponse"] | components<OtherString, OtherNumber>["schemas"]["AlacarteCategoryList"] | components<OtherString, OtherNumber>["schemas"]["AlacarteItemResponse"] | components<OtherString, OtherNumber>["schemas"]["AlacarteItemList"] | components<OtherString, OtherNumber>["schemas"]["AlacarteNotificationResponse"] | components<OtherString, OtherNumber>["schemas"]["EkycMykadSubmitResponse"] | components<OtherString, OtherNumber>["schemas"]["EkycMykadResponse"] | components<OtherString, OtherNumber>["schemas"]["EkycFaceComparisonResponse"] | components<OtherString, OtherNumber>["schemas"]["EkycResultResponse"] | components<OtherString, OtherNumber>["schemas"]["EkycLandmarksResponse"];
        /** @description An owner or officer of a business. Text that is not filled in is empty, times included. */
        AccountPerson: {
            /** @description The person's name. */
            fullName?: string;
            /** @description Their role, such as `DIRECTOR`. */
            position?: string;
            /** @description Their email address. */
            email?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description Their gender, such as `MALE`. */
            gender?: string;
            /** @description Their date of birth, as an RFC 3339 time. */
            birthday?: string;
            /** @description Their nationality, such as `MALAYSIAN`. */
            nationality?: string;
            /** @description The kind of identity document, such as `IC`. */
            idType?: string;
            /** @description That document's number. */
            idNo?: string;
            /** @description The start of a period that the pages do not explain. */
            beginAt?: string;
            /** @description The end of that period. */
            endAt?: string;
        };
        /** @description Links to a business's supporting papers. A paper that is missing has an empty link. */
        AccountDocuments: {
            /** @description The CTOS credit report. */
            ctosFileUrl?: string;
            /** @description The owner's identity card. */
            ownerICFileUrl?: string;
            /** @description A director's identity card. */
            directorICFileUrl?: string;
            /** @description A shareholder's identity card. */
            shareHolderICFileUrl?: string;
            /** @description The business registration. */
            businessRegistrationFileUrl?: string;
            /** @description A bank statement. */
            bankStatementFileUrl?: string;
            /** @description The memorandum of association. */
            moaFileUrl?: string;
            /** @description Form 24, on the allotment of shares. */
            form24FileUrl?: string;
            /** @description Form 44, on the registered office. */
            form44FileUrl?: string;
            /** @description Form 49, on the directors. */
            form49FileUrl?: string;
            /** @description The section 14 application to incorporate. */
            section14FileUrl?: string;
            /** @description A photo of the premises. */
            businessSitePhotoFileUrl?: string;
            /** @description The e-SSM extract from the companies commission. */
            essmDocumentFileUrl?: string;
            /** @description A letter of consent. */
            letterOfConsentFileUrl?: string;
            /** @description The certificate of registration. Only the Go SDK has this field. */
            certificateOfRegistrationFileUrl?: string;
            /** @description The minutes of a meeting. Only the Go SDK has this field. */
            meetingMinutesFileUrl?: string;
            /** @description The organisation chart. Only the Go SDK has this field. */
            organizationChartFileUrl?: string;
        };
        /** @description Links to the files of one kind of paper. Null when there are none. */
        AccountFileLinks: string[] | null;
        /** @description The same kinds of paper as in `document`, each as a list. Every example has null throughout. */
        AccountDocumentFiles: {
            CTOSFileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            OwnerICFileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            DirectorICFileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            ShareHolderICFileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            BusinessRegistrationFileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            BankStatementFileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            MOAFileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            Form24FileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            Form44FileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            Form49FileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            Section14FileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
            BusinessSitePhotoFileURL?: components<OtherString, OtherNumber>["schemas"]["AccountFileLinks"];
        };
        /** @description A business and the bank account that its takings are paid into. Text that is not filled in is empty. */
        Account: {
            /** @description The account's id. A store names it as `merchantSettlementId`. */
            id: string;
            /** @description The merchant that owns the account. */
            merchantId: string;
            /** @description Whether it is the merchant's main account. */
            isDefault?: boolean;
            /**
             * @description How far its review has come.
             *
             *     Known values:
             *     - `UNVERIFIED`: It has not been submitted.
             *     - `REVIEWING`: Revenue Monster is checking it.
             *     - `VERIFIED`: It passed the checks.
             *     - `REJECTED`: It failed the checks.
             */
            status: ("UNVERIFIED" | "REVIEWING" | "VERIFIED" | "REJECTED" | OtherString);
            /** @description The business's registered name. */
            companyName?: string;
            /** @description Its legal form, such as `SOLE PROPRIETORSHIP`. */
            companyType?: string;
            /** @description Its registration number. */
            registrationNumber?: string;
            /** @description Its line of trade. */
            businessCategory?: string;
            /** @description What it does, in its own words. */
            businessScope?: string;
            /** @description Where its money comes from. */
            sourceOfFunds?: string;
            /** @description Where its customers come from. */
            customerOrigin?: string;
            /**
             * Format: date-time
             * @description When it was founded, or `0001-01-01T00:00:00Z` when that is not filled in.
             */
            establishedAt?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description The first line of the business address. */
            addressLine1?: string;
            /** @description The second line of the business address. */
            addressLine2?: string;
            /** @description The postcode. Requests spell it `postCode`. */
            postcode?: string;
            /** @description The city. */
            city?: string;
            /** @description The state. */
            state?: string;
            /** @description The country's name. */
            country?: string;
            /** @description Whether invoices go to the business address. */
            isSameBusinessAddress?: boolean;
            /** @description Where invoices go. Null until it is filled in. */
            invoiceAddress?: components<OtherString, OtherNumber>["schemas"]["MerchantInvoiceAddress"] | null;
            /** @description The people behind the business. Null until they are filled in. */
            inspectList?: components<OtherString, OtherNumber>["schemas"]["AccountPerson"][] | null;
            /** @description Links to the supporting papers, or null. */
            document?: components<OtherString, OtherNumber>["schemas"]["AccountDocuments"] | null;
            /** @description The same kinds of paper as in `document`, each as a list. Every example has null throughout. */
            documentFile?: components<OtherString, OtherNumber>["schemas"]["AccountDocumentFiles"];
            /**
             * @description Who holds the bank account. Empty until it is filled in.
             *
             *     Known values: `INDIVIDUAL`, `CORPORATE`, `""`.
             */
            bankAccountType?: ("INDIVIDUAL" | "CORPORATE" | "" | OtherString);
            /** @description The name on the bank account. */
            bankAccountHolderName?: string;
            /** @description The bank account's number. */
            bankAccountNo?: string;
            /** @description The bank's short code, such as `HLBB`. */
            bankCode?: string;
            /** @description The bank's name. */
            bankName?: string;
            /** @description The size of a typical sale. */
            averageTicketSize?: number;
            /** @description The takings of a typical month. */
            averageTurnoverPerMonth?: number;
            /**
             * @description Where the business takes payments. It can be empty.
             *
             *     Known values: `ONLINE`, `OFFLINE`, `BOTH`, `""`.
             */
            paymentSubscription?: ("ONLINE" | "OFFLINE" | "BOTH" | "" | OtherString);
            /** @description The rate of the agent behind the account. */
            agentRate?: number;
            /** @description Whether tax details are filled in. */
            hasTaxInfo?: boolean;
            /** @description The business's tax numbers. */
            taxInfo?: {
                /** @description The tax identification number. */
                tin?: string;
                /** @description The sales and service tax number. */
                sstRegNo?: string;
                /** @description The tourism tax number. */
                ttxRegNo?: string;
                /** @description The code in the Malaysia Standard Industrial Classification. */
                msic?: string;
            };
            /**
             * Format: date-time
             * @description When the account was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When the account last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds one settlement account. */
        AccountResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["Account"];
        };
        /** @description A page of settlement accounts. */
        AccountList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The accounts on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["Account"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description Where invoices go, or null. */
        AccountInvoiceAddressInput: {
            /** @description The first line. */
            addressLine1?: string;
            /** @description The second line. */
            addressLine2?: string;
            /** @description The postcode. */
            postCode?: string;
            /** @description The Go SDK's spelling of `postCode`. Send only one. */
            postcode?: string;
            /** @description The city. */
            city?: string;
            /** @description The state. */
            state?: string;
            /** @description The country's name. */
            country?: string;
        } | null;
        /** @description An owner or officer of a business. */
        AccountPersonInput: {
            /** @description The person's name. */
            fullName?: string;
            /** @description Their role, such as `DIRECTOR`. */
            position?: string;
            /** @description Their email address. */
            email?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description Their gender, such as `MALE`. */
            gender?: string;
            /** @description Their date of birth, as an RFC 3339 time. */
            birthday?: string;
            /** @description Their nationality, such as `MALAYSIAN`. */
            nationality?: string;
            /** @description The kind of identity document, such as `IC`. */
            idType?: string;
            /** @description That document's number. */
            idNo?: string;
            /** @description The start of a period that the pages do not explain. */
            beginAt?: string;
            /** @description The end of that period. */
            endAt?: string;
        };
        /** @description Links to a business's supporting papers. A partner gets such links from `partnerMerchants.uploadFile`. */
        AccountDocumentsInput: {
            /** @description The CTOS credit report. */
            ctosFileUrl?: string;
            /** @description The owner's identity card. */
            ownerICFileUrl?: string;
            /** @description A director's identity card. */
            directorICFileUrl?: string;
            /** @description A shareholder's identity card. */
            shareHolderICFileUrl?: string;
            /** @description The business registration. */
            businessRegistrationFileUrl?: string;
            /** @description A bank statement. */
            bankStatementFileUrl?: string;
            /** @description The memorandum of association. */
            moaFileUrl?: string;
            /** @description Form 24, on the allotment of shares. */
            form24FileUrl?: string;
            /** @description Form 44, on the registered office. */
            form44FileUrl?: string;
            /** @description Form 49, on the directors. */
            form49FileUrl?: string;
            /** @description The section 14 application to incorporate. */
            section14FileUrl?: string;
            /** @description A photo of the premises. */
            businessSitePhotoFileUrl?: string;
            /** @description The e-SSM extract from the companies commission. Only the Go SDK sends it. */
            essmDocumentFileUrl?: string;
            /** @description A letter of consent. Only the Go SDK sends it. */
            letterOfConsentFileUrl?: string;
            /** @description The certificate of registration. Only the Go SDK sends it. */
            certificateOfRegistrationFileUrl?: string;
            /** @description The minutes of a meeting. Only the Go SDK sends it. */
            meetingMinutesFileUrl?: string;
            /** @description The organisation chart. Only the Go SDK sends it. */
            organizationChartFileUrl?: string;
        };
        /** @description A business's details and bank account. The page has no table, so the fields are those of its sample. */
        AccountUpdateParams: {
            /** @description The business's registered name. */
            companyName?: string;
            /** @description The name that it trades under. */
            brandName?: string;
            /** @description Its legal form, such as `SOLE PROPRIETORSHIP`, `PRIVATE LIMITED COMPANY (SDN BHD)` or `PUBLIC LISTED COMPANY (BHD)`. */
            companyType?: string;
            /** @description Its registration number. */
            registrationNumber?: string;
            /**
             * Format: date-time
             * @description When it was founded.
             */
            establishedAt?: string;
            /** @description Its line of trade. */
            businessCategory?: string;
            /** @description What it does, in its own words. */
            businessScope?: string;
            /** @description Its website. */
            websiteUrl?: string;
            /** @description The size of a typical sale. */
            averageTicketSize?: number;
            /** @description The takings of a typical month. */
            averageTurnoverPerMonth?: number;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description The first line of the business address. */
            addressLine1?: string;
            /** @description The second line of the business address. */
            addressLine2?: string;
            /** @description The postcode. Replies spell it `postcode`. */
            postCode?: string;
            /** @description The city. */
            city?: string;
            /** @description The state. */
            state?: string;
            /** @description The country's name. */
            country?: string;
            /** @description The latitude of the premises, in degrees. */
            latitude?: number;
            /** @description The longitude of the premises, in degrees. */
            longitude?: number;
            invoiceAddress?: components<OtherString, OtherNumber>["schemas"]["AccountInvoiceAddressInput"];
            /** @description The people behind the business. */
            inspectList?: components<OtherString, OtherNumber>["schemas"]["AccountPersonInput"][] | null;
            document?: components<OtherString, OtherNumber>["schemas"]["AccountDocumentsInput"];
            /**
             * @description Who holds the bank account.
             * @enum {string}
             */
            bankAccountType?: "INDIVIDUAL" | "CORPORATE";
            /** @description The name on the bank account. */
            bankAccountHolderName?: string;
            /** @description The bank account's number. */
            bankAccountNo?: string;
            /** @description The bank's short code, such as `HLBB`. It is not an FPX bank code. */
            bankCode?: string;
        };
        /** @description A business to sign up, and its first user. */
        PartnerMerchantCreateParams: {
            /** @description The business's name. Its first store gets the same one. */
            companyName: string;
            /** @description The user's first name. It comes back in capitals. */
            firstName: string;
            /** @description The user's last name. It comes back in capitals. */
            lastName: string;
            /** @description The user's email address. */
            email: string;
            /** @description The country code of the user's phone, without a plus sign. */
            countryCode: string;
            /** @description The user's phone number, without its country code. */
            phoneNumber: string;
        };
        /** @description A reply that holds a new merchant, with its first store and user. */
        PartnerMerchantCreateResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description What was created. */
            item: {
                merchant: components<OtherString, OtherNumber>["schemas"]["Merchant"];
                store: components<OtherString, OtherNumber>["schemas"]["Store"];
                user: components<OtherString, OtherNumber>["schemas"]["User"];
            };
        };
        /** @description A page of a partner's merchants. */
        PartnerMerchantList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The merchants on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["Merchant"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A reply that holds a partner's merchant, with its settlement account. */
        PartnerMerchantResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The merchant and its account. */
            item: {
                merchant: components<OtherString, OtherNumber>["schemas"]["Merchant"];
                /** @description The settlement account. It is made after the merchant, so it may be null or absent at first. */
                settlement?: components<OtherString, OtherNumber>["schemas"]["Account"] | null;
            };
        };
        /** @description A merchant's business details, bank account and ways to take payments. */
        PartnerMerchantUpdateParams: {
            /** @description The business's registered name. */
            companyName?: string;
            /** @description The name that it trades under. */
            brandName?: string;
            /** @description Its legal form, such as `SOLE PROPRIETORSHIP`, `PRIVATE LIMITED COMPANY (SDN BHD)` or `PUBLIC LISTED COMPANY (BHD)`. */
            companyType?: string;
            /** @description Its registration number. */
            registrationNumber?: string;
            /**
             * Format: date-time
             * @description When it was founded. The Go SDK sends null when this is not set.
             */
            establishedAt?: string | null;
            /** @description Its line of trade. */
            businessCategory?: string;
            /** @description What it does, in its own words. */
            businessScope?: string;
            /** @description Its website. */
            websiteUrl?: string;
            /** @description The size of a typical sale. */
            averageTicketSize?: number;
            /** @description The takings of a typical month. */
            averageTurnoverPerMonth?: number;
            /** @description The phone number's country code, without a plus sign. */
            countryCode?: string;
            /** @description The phone number, without its country code. */
            phoneNumber?: string;
            /** @description The first line of the business address. */
            addressLine1?: string;
            /** @description The second line of the business address. */
            addressLine2?: string;
            /** @description The postcode. Replies spell it `postcode`. */
            postCode?: string;
            /** @description The city. */
            city?: string;
            /** @description The state. */
            state?: string;
            /** @description The country's name. */
            country?: string;
            /** @description The latitude of the premises, in degrees. */
            latitude?: number;
            /** @description The longitude of the premises, in degrees. */
            longitude?: number;
            invoiceAddress?: components<OtherString, OtherNumber>["schemas"]["AccountInvoiceAddressInput"];
            /** @description The people behind the business. */
            inspectList?: components<OtherString, OtherNumber>["schemas"]["AccountPersonInput"][] | null;
            document?: components<OtherString, OtherNumber>["schemas"]["AccountDocumentsInput"];
            /**
             * @description Who holds the bank account.
             * @enum {string}
             */
            bankAccountType?: "INDIVIDUAL" | "CORPORATE";
            /** @description The name on the bank account. */
            bankAccountHolderName?: string;
            /** @description The bank account's number. */
            bankAccountNo?: string;
            /** @description The bank's short code, such as `HLBB`. It is not an FPX bank code. */
            bankCode?: string;
            /**
             * @description Whether the merchant takes payments online, in stores, or both.
             * @enum {string}
             */
            paymentSubscription?: "ONLINE" | "OFFLINE" | "BOTH";
            /** @description Whether it wants e-wallet payments on a terminal. */
            terminalOfflineEWallet?: boolean;
            /** @description Whether it wants card payments on a terminal. */
            terminalOfflineCreditCard?: boolean;
            /** @description Whether it wants card payments online. */
            onlineCreditCard?: boolean;
            /** @description Whether it wants the Visa Offers Platform. Only the Go SDK sends it. */
            vopApi?: boolean;
            /**
             * @deprecated
             * @description The id from the path, which the Go SDK repeats here. Leave it out.
             */
            MerchantID?: string;
        };
        /** @description A file to store. */
        PartnerMerchantUploadFileParams: {
            /** @description The file's content. */
            file: Blob;
            /** @description A name for it. It needs no extension. */
            fileName: string;
        };
        /** @description A reply that holds a stored file. */
        PartnerFileResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The file. */
            item: {
                /** @description The name that you gave it. */
                fileName?: string;
                /** @description Its link. */
                fileUrl: string;
            };
        };
        /** @description An application to create. The page does not say which fields are required. */
        PartnerApplicationCreateParams: {
            /** @description The application's name. */
            name: string;
            /** @description The merchant's user whom the application acts as. */
            userId?: string;
            /** @description The PEM public key that checks the application's request signatures. */
            publicKey?: string;
            /** @description The application's website. */
            homePageUrl?: string;
            /** @description Its logo. */
            logoUrl?: string;
            /** @description Its privacy policy. */
            privacyPolicyUrl?: string;
            /** @description The addresses that an OAuth sign-in may return to. */
            redirectUri?: string[];
            /** @description Whether the application may make calls. */
            isActive?: boolean;
        };
        /** @description A merchant's API application, with its credentials and keys. */
        PartnerApplication: {
            /** @description The client id. */
            clientId: string;
            /** @description The client secret. */
            clientSecret?: string;
            /** @description The application's own key. */
            client?: {
                /** @description The PEM key that checks the application's request signatures. */
                publicKey?: string;
            };
            /** @description The key pair that Revenue Monster uses towards this application. */
            server?: {
                /** @description The PEM key that checks callback signatures. */
                publicKey?: string;
                /** @description The matching PEM private key. Keep it secret. */
                privateKey?: string;
            };
            /** @description The application's name. */
            name?: string;
            /** @description Its website. */
            homePageUrl?: string;
            /** @description Its logo. */
            logoUrl?: string;
            /** @description Its privacy policy. */
            privacyPolicyUrl?: string;
            /** @description The addresses that an OAuth sign-in may return to. */
            redirectUri?: string[] | null;
            /** @description The merchant that owns it. */
            merchantId?: string;
            /** @description The user whom it acts as. */
            userId?: string;
            /** @description The products that it is set up for. */
            oAuthClientProducts?: unknown[] | null;
            /** @description Whether it may make calls. */
            isActive?: boolean;
            /**
             * Format: date-time
             * @description When it was created.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that holds one application. */
        PartnerApplicationResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["PartnerApplication"];
        };
        /** @description A merchant's applications. */
        PartnerApplicationList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The applications. An empty list may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["PartnerApplication"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description An application's details. The page does not say what becomes of a field that is left out, so send them all. */
        PartnerApplicationUpdateParams: {
            /** @description The application's name. */
            name: string;
            /** @description The merchant's user whom the application acts as. */
            userId?: string;
            /** @description The PEM public key that checks the application's request signatures. */
            publicKey?: string;
            /** @description The application's website. */
            homePageUrl?: string;
            /** @description Its logo. */
            logoUrl?: string;
            /** @description Its privacy policy. */
            privacyPolicyUrl?: string;
            /** @description The addresses that an OAuth sign-in may return to. */
            redirectUri?: string[];
            /** @description Whether the application may make calls. */
            isActive?: boolean;
        };
        /** @description A text message and its recipient. */
        MessageSendSmsParams: {
            /** @description The country code, without a plus sign. */
            countryCode: string;
            /** @description The number, without its country code. */
            phoneNumber: string;
            /** @description The text to send. */
            message: string;
            /**
             * @description The kind of message. Both values mean a one-time code.
             * @enum {string}
             */
            type: "VERIFY_CODE" | "TAC";
            /** @description The SMS gateway to use. Only the Go SDK has it, and it lists no values. */
            gateway?: string;
        };
        /** @description A notification for the merchant app. */
        MessageSendPushParams: {
            /** @description The heading. */
            title: string;
            /** @description The text under the heading. */
            body: string;
        };
        /** @description A merchant's prepaid credit with Revenue Monster. */
        Wallet: {
            /** @description The wallet's id. */
            id: string;
            /** @description The wallet's owner, as a rule the merchant's id. */
            referenceId?: string;
            /** @description The credit that is left. */
            credit: number;
        };
        /** @description A reply that holds the wallet. */
        WalletResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["Wallet"];
        };
        /** @description One change to the wallet's credit. */
        WalletEntry: {
            /** @description The entry's id. */
            id: string;
            /** @description The wallet's id. */
            walletId?: string;
            /** @description The wallet's owner, as a rule the merchant's id. */
            referenceId?: string;
            /**
             * @description Which way the credit went.
             *
             *     Known values:
             *     - `TOPUP`: It was added.
             *     - `DEDUCT`: It was taken.
             */
            type: ("TOPUP" | "DEDUCT" | OtherString);
            /**
             * @description What caused the change.
             *
             *     Known values:
             *     - `DELIVERY`: A courier's fee.
             *     - `BILLING`: A bill from Revenue Monster.
             *     - `TOPUP_MANUAL`: A top-up entered by staff.
             *     - `TOPUP_ONLINE`: A top-up paid at a checkout.
             *     - `TOPUP_BANKIN`: A top-up paid into the bank.
             */
            referenceType?: ("DELIVERY" | "BILLING" | "TOPUP_MANUAL" | "TOPUP_ONLINE" | "TOPUP_BANKIN" | OtherString);
            /** @description The cause in words. */
            reference?: string;
            /** @description The size of the change. It is positive either way. */
            credit: number;
            /** @description The credit afterwards. */
            currentCredit?: number;
            /** @description The entry's place in the wallet's history, counting up. */
            sequenceId?: number;
            /**
             * Format: date-time
             * @description When the change was made.
             */
            transactionAt?: string;
        };
        /** @description A page of the wallet's history. */
        WalletEntryList: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description What to send as `cursor` for the next page. It is here, and not under `meta`. */
            cursor?: string;
            /** @description The entries on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["WalletEntry"][] | null;
        };
        /** @description Credit to buy. */
        WalletTopUpParams: {
            /** @description The credit to add. The page gives no unit; other amounts are in minor units (sen). */
            amount: number;
            /** @description Where the payer goes afterwards. */
            redirect: string;
        };
        /** @description A reply that holds the checkout of a top-up. */
        WalletTopUpResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The page where the top-up is paid. */
            item: string;
        };
        /** @description One attempt to add credit to the wallet. */
        WalletTopUp: {
            /** @description The top-up's id. */
            id: string;
            /** @description The wallet's id. */
            walletId?: string;
            /** @description The wallet's owner, as a rule the merchant's id. */
            referenceId?: string;
            /** @description The administrator who entered it. Empty for an online top-up. */
            adminId?: string;
            /** @description A note on the top-up. */
            detail?: string;
            /**
             * @description How it is paid.
             *
             *     Known values: `ONLINE`, `MANUAL`, `BANK_IN`, `BANKIN`.
             */
            method?: ("ONLINE" | "MANUAL" | "BANK_IN" | "BANKIN" | OtherString);
            /**
             * @description Whether it has been paid.
             *
             *     Known values:
             *     - `IN_PROCESS`: It has not been paid.
             *     - `SUCCESS`: The credit was added.
             */
            status: ("IN_PROCESS" | "SUCCESS" | OtherString);
            /** @description The credit that it adds. */
            credit: number;
            /**
             * Format: date-time
             * @description When it was started.
             */
            createdAt?: string;
        };
        /** @description A page of the wallet's top-ups. It has no `code`. */
        WalletTopUpList: {
            /** @description What to send as `cursor` for the next page. It is here, and not under `meta`. */
            cursor?: string;
            /** @description The top-ups on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["WalletTopUp"][] | null;
        };
        /** @description A request for one payment, with a page of its own. */
        Invoice: {
            /** @description The invoice's id. */
            id: string;
            /** @description Your own reference. */
            referenceId: string;
            /** @description The store that gets the money. */
            storeId: string;
            /**
             * @description Where it stands.
             *
             *     Known values:
             *     - `PENDING`: It can be paid.
             *     - `PAID`: It was paid.
             *     - `EXPIRED`: Its time ran out, or it was cancelled.
             *     - `DELETED`: It was deleted.
             */
            invoiceStatus: ("PENDING" | "PAID" | "EXPIRED" | "DELETED" | OtherString);
            /** @description The page on which to pay it. */
            invoiceUrl: string;
            /** @description The three-letter currency code. */
            currency: string;
            /** @description What is asked for, in minor units (sen). */
            amount: number;
            /** @description What was paid, in minor units (sen). */
            paidAmount?: number;
            /** @description The fees on that, in minor units (sen). */
            feesPaidAmount?: number;
            /** @description What is left after the fees, in minor units (sen). */
            netPaidAmount?: number;
            /** @description The transaction that paid it, once there is one. */
            transactionId?: string;
            /** @description What it is for. */
            description: string;
            /** @description Any further text. */
            remarks?: string;
            /** @description The payer's email address. */
            payerEmail: string;
            /** @description The payer's name. */
            payerName?: string;
            /** @description The country code of the payer's phone number. */
            payerCountryCode?: string;
            /** @description The payer's phone number. */
            payerPhoneNumber?: string;
            /** @description Whether the payer gets it by email. */
            shouldSendEmail?: boolean;
            /** @description That email's subject. */
            emailSubject: string;
            /** @description Where the payer goes after paying. */
            redirectUrl?: string;
            /** @description Where your terms stand. */
            tncUrl?: string;
            /** @description The merchant's id. */
            merchantId?: string;
            /** @description The merchant's name. */
            merchantName?: string;
            /** @description Where the merchant's logo is. */
            merchantLogoUrl?: string;
            /** @description Whom Revenue Monster tells of the payment. */
            merchantEmail?: string;
            /** @description The series that it belongs to, if it recurs. */
            recurringInvoiceId?: string;
            /** @description The group that it belongs to, if any. */
            invoiceGroupId?: string;
            /** @description Reserved for fields of your own. */
            customFields?: {
                [key: string]: unknown;
            } | null;
            /**
             * Format: date-time
             * @description When it can no longer be paid.
             */
            expiryAt: string;
            /** @description When it was paid, in RFC 3339. Until then it is absent or empty. */
            paidAt?: string;
            /**
             * Format: date-time
             * @description When it was made.
             */
            createdDateTime: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedDateTime: string;
        };
        /** @description A page of invoices. */
        InvoiceList: {
            /** @description The invoices. */
            items: components<OtherString, OtherNumber>["schemas"]["Invoice"][];
            /** @description Where the next page starts. It is empty on the last. */
            cursor?: string;
        };
        /**
         * Format: date-time
         * @description When the invoice can no longer be paid.
         */
        InvoiceExpiryInput: string;
        /** @description A new invoice. */
        InvoiceCreateParams: {
            /** @description The store that gets the money. */
            storeId: string;
            /** @description Your own reference, unique to this invoice. */
            referenceId: string;
            currency: components<OtherString, OtherNumber>["schemas"]["PaymentCurrencyInput"];
            /** @description What to ask for, in minor units (sen). */
            amount: number;
            /** @description What the invoice is for. */
            description: string;
            /** @description Any further text. */
            remarks?: string;
            expiryDateTime: components<OtherString, OtherNumber>["schemas"]["InvoiceExpiryInput"];
            /** @description The payer's name. */
            payerName: string;
            /** @description The payer's email address. */
            payerEmail: string;
            /** @description Whether Revenue Monster emails the invoice to the payer. */
            shouldSendEmail?: boolean;
            /** @description That email's subject. */
            emailSubject: string;
            /** @description Where the payer goes after paying. */
            redirectUrl?: string;
            /** @description Whom Revenue Monster tells of the payment. */
            merchantEmail?: string;
        };
        /** @description A reply that holds one invoice. */
        InvoiceResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The invoice. */
            item: components<OtherString, OtherNumber>["schemas"]["Invoice"];
        };
        /** @description The whole of an invoice as it is to be, with the fields that stay the same. */
        InvoiceUpdateParams: {
            /** @description The store that gets the money. */
            storeId: string;
            /** @description Your own reference, unique to this invoice. */
            referenceId: string;
            currency: components<OtherString, OtherNumber>["schemas"]["PaymentCurrencyInput"];
            /** @description What to ask for, in minor units (sen). */
            amount: number;
            /** @description What the invoice is for. */
            description: string;
            /** @description Any further text. */
            remarks?: string;
            expiryDateTime: components<OtherString, OtherNumber>["schemas"]["InvoiceExpiryInput"];
            /** @description The payer's name. */
            payerName?: string;
            /** @description The payer's email address. */
            payerEmail: string;
            /** @description Whether Revenue Monster emails the invoice to the payer. */
            shouldSendEmail?: boolean;
            /** @description That email's subject. */
            emailSubject: string;
            /** @description Where the payer goes after paying. */
            redirectUrl?: string;
        };
        /** @description The callback for a checkout that was paid. */
        OnlinePaymentCompletedEvent: {
            /**
             * @description The kind of callback.
             * @constant
             */
            eventType: "PAYMENT_WEB_ONLINE";
            /** @description The payment. Compare its order's id and amount with your own before you deliver. */
            data: components<OtherString, OtherNumber>["schemas"]["Transaction"];
        };
        /** @description The callback for a charge to a customer's bound card. */
        RecurringPaymentChargedEvent: {
            /**
             * @description The kind of callback.
             * @constant
             */
            eventType: "RECURRING_PAYMENT";
            /** @description The charge, and who paid it. */
            data: {
                /** @description The order id of the charge's transaction. */
                orderId: string;
                /** @description The customer who was charged. */
                customerId: string;
                /** @description The merchant that made the charge. */
                merchantId?: string;
                /** @description The store that took the payment. */
                storeId?: string;
                /**
                 * @description How the charge went. Only successful ones are reported.
                 *
                 *     Known values: `SUCCESS`.
                 */
                status: ("SUCCESS" | OtherString);
                /** @description The size of the charge, in minor units (sen). */
                amount: number;
                /** @description The currency of the charge, which today is `MYR`. */
                currency?: string;
                /** @description The customer's name. */
                name?: string;
                /** @description The customer's email address. */
                email?: string;
                /** @description The phone number's country code, without a plus sign. */
                countryCode?: string;
                /** @description The phone number, without its country code. */
                phoneNumber?: string;
                /**
                 * Format: date-time
                 * @description When the order was created.
                 */
                createdAt?: string;
                /**
                 * Format: date-time
                 * @description When the order last changed.
                 */
                updatedAt?: string;
            };
        };
        /** @description The callback about a voucher. It has no `eventType`. */
        VoucherUpdatedEvent: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["Voucher"];
        };
        /** @description A purchase with an enrolled card. It has no `eventType` and no envelope. */
        VisaOfferTransactionEvent: {
            /** @description Revenue Monster's id for the cardholder. */
            userId: string;
            /** @description The card that was used. */
            cardId: string;
            /** @description The purchase's id. */
            transactionId: string;
            /** @description When the purchase was made, in ISO 8601 with no time zone. */
            transactionAt: string;
            /** @description The size of the purchase. The page gives no unit; other amounts are in minor units. */
            amount: number;
            /** @description The currency's three-digit ISO 4217 number, such as `458` for ringgit. */
            currency: string;
            /** @description The four-digit category of the seller. */
            merchantCategoryCode: string;
        };
        /** @description The callback about an à la carte order. Its shape is inferred, and no `eventType` is known for it. */
        AlacarteOrderUpdatedEvent: {
            /** @description The function behind the callback. No source lists its values. */
            function: string;
            /** @description Whom the callback is for. It may be removed before delivery. */
            header?: {
                /** @description The application that asked for callbacks. */
                clientId?: string;
                /** @description The URLs that receive it. */
                notificationUrls?: string[] | null;
            };
            data: components<OtherString, OtherNumber>["schemas"]["AlacarteOrder"];
        };
        /** @description An outlet, physical or online, that takes a merchant's payments. Address fields that were never set are empty. */
        ApiStore: {
            /** @description The store's id. Keep it a string; it is too long for a number. */
            id: string;
            /** @description The settlement account that receives the store's takings. It can be empty or absent. */
            merchantSettlementId?: string;
            /** @description Whether this is the store that was made at sign-up, which cannot be deleted. It can be absent. */
            isDefault?: boolean;
            /** @description The store's name. */
            name: string;
            /** @description The store's picture. It can be absent. */
            imageUrl?: string;
            /** @description The first street line. */
            addressLine1: string;
            /** @description The second street line. */
            addressLine2: string;
            /** @description The postal code. A merchant spells the same field `postcode`. */
            postCode: string;
            /** @description The city or town. */
            city: string;
            /** @description The state or territory. */
            state: string;
            /** @description The country's name. */
            country: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
            /** @description Where the store is. Both values are 0 when no position was set. */
            geoLocation: {
                /** @description Degrees north of the equator. */
                latitude: number;
                /** @description Degrees east of Greenwich. */
                longitude: number;
            };
            /**
             * @description Whether the store is in use.
             *
             *     Known values: `ACTIVE`.
             */
            status: ("ACTIVE" | OtherString);
            /**
             * Format: date-time
             * @description When the store was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the store last changed.
             */
            updatedAt: string;
        };
        /** @description What a payment is for. */
        ApiTransactionOrder: {
            /** @description Your id for the order, or one that Revenue Monster made when it started the payment itself. */
            id: string;
            /** @description A short name for the order. */
            title: string;
            /** @description More about the order. It can be empty. */
            detail: string;
            /** @description Your own text, as you sent it. It can be absent. */
            additionalData?: string;
            /** @description The price before any discount, in minor units (sen). */
            amount: number;
            /** @description The currency of the price. A checkout's order has it; a transaction has it one level up. */
            currencyType?: string;
        };
        /** @description Details that depend on how the payment was made. It can be absent. */
        ApiTransactionExtraInfo: {
            /** @description The card behind a payment. When no card was used, it is `{}` or its fields are empty. */
            card?: components<OtherString, OtherNumber>["schemas"]["TransactionCard"];
            /** @description The bank side of an FPX payment. Null or absent for other methods. */
            onlineBanking?: {
                /** @description The account holder's name. It can be empty. */
                buyerName?: string;
                /** @description The FPX code of the payer's bank. */
                bankId?: string;
            } | null;
            /** @description Points to claim for the spend. It comes when the payment asked for `loyalty` of the type `QRCODE`. */
            loyalty?: {
                /** @description The reward's id. */
                id?: string;
                /** @description The code that claims the points. */
                code?: string;
                /** @description The text to print on the receipt as a QR code, for the payer to scan. */
                qrcode?: string;
            } | null;
            /** @description Details of a refund that Revenue Monster's staff made. Null or absent when there was none. */
            manualRefund?: {
                [key: string]: unknown;
            } | null;
            /** @description Fees added to the order. Null or absent when there were none. */
            extraFee?: components<OtherString, OtherNumber>["schemas"]["TransactionExtraFee"][] | null;
        };
        /** @description One attempt to take a payment, with what became of it. Only `status` says whether money moved. */
        ApiTransaction: {
            /** @description Revenue Monster's id for the transaction. Keep it a string; it is too long for a number. */
            transactionId: string;
            /** @description The id that the wallet, bank or card acquirer gave it. Empty when they gave none. */
            referenceId?: string;
            /** @description The terminal that took the payment. Empty or absent when there was none. */
            terminalId?: string;
            /** @description The store that took the payment. Reversals, card refunds and charges to a bound card can leave it out. */
            store?: components<OtherString, OtherNumber>["schemas"]["ApiStore"];
            order: components<OtherString, OtherNumber>["schemas"]["ApiTransactionOrder"];
            /** @description The person who paid, despite the name. Absent when the payment failed early. */
            payee?: {
                /** @description The payer's id at the wallet. It can be empty. */
                userId?: string;
                /** @description A second id that some wallets give the payer. It can be empty. */
                subUserId?: string;
            };
            /** @description The currency of every amount, which today is `MYR`. */
            currencyType: string;
            /** @description What can still be refunded, in minor units (sen). It is 0 after a failure, a reversal or a full refund. */
            balanceAmount: number;
            /** @description What was due after vouchers and member discounts, in minor units (sen). It can be absent. */
            finalAmount?: number;
            /** @description The discounts that were applied. Null or absent when there were none. */
            voucher?: components<OtherString, OtherNumber>["schemas"]["TransactionVoucher"] | null;
            /**
             * @description Where the payment was started.
             *
             *     Known values:
             *     - `OPEN_API`: Through this API.
             *     - `TERMINAL`: On a Revenue Monster terminal.
             *     - `MOBILE_APP`: In the merchant app.
             *     - `WEB_LOYALTY`: On the loyalty site.
             *     - `PORTAL`: With a QR code made in the merchant portal.
             */
            platform: ("OPEN_API" | "TERMINAL" | "MOBILE_APP" | "WEB_LOYALTY" | "PORTAL" | OtherString);
            /**
             * @description The wallet, bank network or card acquirer that was used, without the region suffix that checkouts add.
             *
             *     Known values: `ABLR`, `ALIPAY`, `ALIPAYPLUS`, `AMBANK`, `ATOME`, `BINFINITE`, `BOOST`, `CARD`, `FAVEPAY`, `FPX`, `GOBIZ`, `GOPAYZ`, `GRABPAY`, `HOOLAH`, `IOUPAY`, `LAZADA`, `MASTERCARD`, `MAYBANK`, `MCASH`, `NETSPAY`, `PAYDEE`, `PRESTO`, `RAZERPAY`, `SARAWAKPAY`, `SENHENGPAY`, `SETEL`, `SHOPEEPAY`, `SPLIT`, `TAPAY`, `TNG`, `TRUEMONEY`, `UNIONPAY`, `WECHATPAY`, `ZAPP`.
             */
            method: components<OtherString, OtherNumber>["schemas"]["TransactionMethod"];
            /**
             * @description The home market of the wallet or bank.
             *
             *     Known values: `MALAYSIA`, `CHINA`, `SINGAPORE`.
             */
            region: components<OtherString, OtherNumber>["schemas"]["TransactionRegion"];
            /**
             * @description How the payment was taken.
             *
             *     Known values:
             *     - `QUICK_PAY`: The merchant scanned the code in the payer's wallet.
             *     - `BANK_CARD`: A card was presented at a terminal.
             *     - `WEB_PAYMENT`: A checkout in a desktop browser.
             *     - `WEB_MOBILE_PAYMENT`: A checkout on a phone.
             *     - `MINI_PROGRAM`: A checkout inside Alipay or WeChat.
             *     - `RECURRING_PAYMENT`: A charge to a bound card.
             *     - `RETAIL_QRPAY`: The payer scanned a retail QR code in the shop.
             *     - `QR_PAY`: The payer scanned a code made for one wallet. It is deprecated.
             *     - `MOBILE_PAYMENT`: The former name of `WEB_MOBILE_PAYMENT`.
             */
            type: components<OtherString, OtherNumber>["schemas"]["TransactionType"];
            /**
             * @description What became of the payment.
             *
             *     Known values:
             *     - `IN_PROCESS`: The payer has not finished, so ask again shortly.
             *     - `SUCCESS`: The money was taken.
             *     - `FAILED`: No money was taken, and `error` says why.
             *     - `PARTIAL_REFUNDED`: Some of the money went back, and `balanceAmount` is the rest.
             *     - `FULL_REFUNDED`: All of the money went back.
             *     - `REVERSED`: The payment was undone, by you or by Revenue Monster after a time-out.
             */
            status: ("IN_PROCESS" | "SUCCESS" | "FAILED" | "PARTIAL_REFUNDED" | "FULL_REFUNDED" | "REVERSED" | OtherString);
            /** @description Why the payment failed. It comes only with the status `FAILED`. */
            error?: {
                /** @description A code for the cause. Only the Go SDK shows this field. */
                code?: string;
                /** @description The cause in words, or the acquirer's own number for it. */
                message?: string;
            };
            /**
             * @description The Revenue Monster product that started the payment, for its own use.
             *
             *     Known values:
             *     - `""`: None did.
             *     - `RECURRING`: A charge to a bound card.
             *     - `ALACARTE`: An order from the à la carte shop.
             */
            source?: ("" | "RECURRING" | "ALACARTE" | OtherString);
            /** @description Details that depend on how the payment was made. It can be absent. */
            extraInfo?: components<OtherString, OtherNumber>["schemas"]["ApiTransactionExtraInfo"];
            /** @description Instalments and promotions. It can be absent. */
            extendInfo?: components<OtherString, OtherNumber>["schemas"]["TransactionExtendInfo"];
            /**
             * Format: date-time
             * @description When the wallet or bank handled the payment. Until then it is absent or `0001-01-01T00:00:00Z`.
             */
            transactionAt?: string;
            /**
             * Format: date-time
             * @description When the transaction was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the transaction last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one transaction. */
        ApiTransactionResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiTransaction"];
        };
        /** @description One payment or refund, with its fee and what is paid out for it. */
        ApiReconciliationLine: {
            /** @description The transaction that the line is for. */
            transactionId: string;
            /** @description That transaction's order. */
            orderId: string;
            /**
             * Format: date-time
             * @description When the money moved.
             */
            transactionAt: string;
            /** @description The merchant that is paid. */
            merchantId: string;
            /** @description That merchant's name. */
            merchantName: string;
            /** @description The store that took the payment. */
            storeId: string;
            /** @description That store's name. */
            storeName: string;
            /**
             * @description Which way the money went.
             *
             *     Known values:
             *     - `PAYMENT`: From the payer to you.
             *     - `REFUND`: From you to the payer.
             */
            transactionType: ("PAYMENT" | "REFUND" | OtherString);
            /**
             * @description How the payment was taken.
             *
             *     Known values:
             *     - `QUICK_PAY`: The merchant scanned the code in the payer's wallet.
             *     - `BANK_CARD`: A card was presented at a terminal.
             *     - `WEB_PAYMENT`: A checkout in a desktop browser.
             *     - `WEB_MOBILE_PAYMENT`: A checkout on a phone.
             *     - `MINI_PROGRAM`: A checkout inside Alipay or WeChat.
             *     - `RECURRING_PAYMENT`: A charge to a bound card.
             *     - `RETAIL_QRPAY`: The payer scanned a retail QR code in the shop.
             *     - `QR_PAY`: The payer scanned a code made for one wallet. It is deprecated.
             *     - `MOBILE_PAYMENT`: The former name of `WEB_MOBILE_PAYMENT`.
             */
            type: components<OtherString, OtherNumber>["schemas"]["TransactionType"];
            /**
             * @description The wallet, bank network or card acquirer that was used, without the region suffix that checkouts add.
             *
             *     Known values: `ABLR`, `ALIPAY`, `ALIPAYPLUS`, `AMBANK`, `ATOME`, `BINFINITE`, `BOOST`, `CARD`, `FAVEPAY`, `FPX`, `GOBIZ`, `GOPAYZ`, `GRABPAY`, `HOOLAH`, `IOUPAY`, `LAZADA`, `MASTERCARD`, `MAYBANK`, `MCASH`, `NETSPAY`, `PAYDEE`, `PRESTO`, `RAZERPAY`, `SARAWAKPAY`, `SENHENGPAY`, `SETEL`, `SHOPEEPAY`, `SPLIT`, `TAPAY`, `TNG`, `TRUEMONEY`, `UNIONPAY`, `WECHATPAY`, `ZAPP`.
             */
            method: components<OtherString, OtherNumber>["schemas"]["TransactionMethod"];
            /**
             * @description The home market of the wallet or bank.
             *
             *     Known values: `MALAYSIA`, `CHINA`, `SINGAPORE`.
             */
            region: components<OtherString, OtherNumber>["schemas"]["TransactionRegion"];
            /** @description The currency of the amounts, which today is `MYR`. */
            currencyType: string;
            /** @description The amount before fees, in ringgit with two decimals. It is not in sen. */
            grossAmount: string;
            /** @description The merchant discount rate, as a percentage with two decimals. */
            mdr: string;
            /** @description The fee, in ringgit with two decimals. It is negative when it is taken from you. */
            serviceFee: string;
            /** @description What is paid out after the fee, in ringgit with two decimals. */
            settlementAmount: string;
        };
        /** @description A page of one day's settlement lines. */
        ApiReconciliationLineList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The lines on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiReconciliationLine"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A page of transactions. */
        ApiTransactionList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The transactions on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiTransaction"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A checkout, which is the session in which a payer settles one order online. */
        ApiOnlinePayment: {
            /** @description The checkout's id. */
            id: string;
            /**
             * @description How the payment was taken.
             *
             *     Known values:
             *     - `QUICK_PAY`: The merchant scanned the code in the payer's wallet.
             *     - `BANK_CARD`: A card was presented at a terminal.
             *     - `WEB_PAYMENT`: A checkout in a desktop browser.
             *     - `WEB_MOBILE_PAYMENT`: A checkout on a phone.
             *     - `MINI_PROGRAM`: A checkout inside Alipay or WeChat.
             *     - `RECURRING_PAYMENT`: A charge to a bound card.
             *     - `RETAIL_QRPAY`: The payer scanned a retail QR code in the shop.
             *     - `QR_PAY`: The payer scanned a code made for one wallet. It is deprecated.
             *     - `MOBILE_PAYMENT`: The former name of `WEB_MOBILE_PAYMENT`.
             */
            type: components<OtherString, OtherNumber>["schemas"]["TransactionType"];
            /**
             * @description Whether the checkout is open, or how it ended.
             *
             *     Known values:
             *     - `IN_PROCESS`: The checkout is open. This name is a guess, taken from transactions, since no page gives one.
             *     - `SUCCESS`: The order was paid.
             *     - `FAILED`: The payment was declined.
             *     - `CANCELLED`: The payer gave up.
             *     - `EXPIRED`: Time ran out.
             */
            status: ("IN_PROCESS" | "SUCCESS" | "FAILED" | "CANCELLED" | "EXPIRED" | OtherString);
            /** @description The checkout's transaction, once there is one. Having one does not mean that it was paid. */
            transactionId?: string;
            order: components<OtherString, OtherNumber>["schemas"]["ApiTransactionOrder"];
            /**
             * @description Where the checkout was created.
             *
             *     Known values: `OPEN_API`.
             */
            platform: ("OPEN_API" | OtherString);
            /** @description The methods on offer, each with its region's suffix, such as `TNG_MY`. */
            method?: string[] | null;
            /** @description Where the payer's browser goes afterwards. */
            redirectUrl: string;
            /** @description Where a successful payment is reported. */
            notifyUrl: string;
            /**
             * Format: date-time
             * @description When the checkout opened.
             */
            startAt?: string;
            /**
             * Format: date-time
             * @description When the checkout expires.
             */
            endAt?: string;
            /**
             * Format: date-time
             * @description When the checkout was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the checkout last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one checkout. */
        ApiOnlinePaymentResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiOnlinePayment"];
        };
        /** @description A reply that holds a link for the payer. */
        ApiDirectCheckoutUrlResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description Where the payer goes next. */
            item: {
                /**
                 * @description What the reply holds.
                 *
                 *     Known values: `URL`.
                 */
                type: ("URL" | OtherString);
                /** @description The page of the wallet, bank or card acquirer. */
                url: string;
                /**
                 * @description What happens on that page. It comes only with some card and device wallet payments.
                 *
                 *     Known values:
                 *     - `3DS_CHALLENGE`: The card's issuer checks the payer.
                 */
                action?: ("3DS_CHALLENGE" | OtherString);
                /** @description The code for the card form. It comes only with `MASTERCARD_MY`. */
                checkoutId?: string;
                /** @description The payment, where one was made at once. */
                transaction?: components<OtherString, OtherNumber>["schemas"]["ApiTransaction"] | null;
            };
        };
        /** @description A link, a QR code or mini program data, as the request's `type` asked. */
        ApiDirectCheckoutResponse: components<OtherString, OtherNumber>["schemas"]["ApiDirectCheckoutUrlResponse"] | components<OtherString, OtherNumber>["schemas"]["DirectCheckoutQrCodeResponse"] | components<OtherString, OtherNumber>["schemas"]["DirectCheckoutMiniProgramResponse"];
        /** @description The transaction that a terminal made. The sources disagree on its wrapper, so both forms are allowed. */
        ApiTerminalPaymentResponse: components<OtherString, OtherNumber>["schemas"]["ApiTransaction"] | components<OtherString, OtherNumber>["schemas"]["ApiTransactionResponse"];
        /** @description What a terminal answers, as the request's `type` asked. */
        ApiTerminalEventResponse: components<OtherString, OtherNumber>["schemas"]["ApiTransactionResponse"] | components<OtherString, OtherNumber>["schemas"]["TerminalSettlementResponse"] | components<OtherString, OtherNumber>["schemas"]["SuccessResponse"];
        /** @description Someone who binds a card for recurring or on-demand charges. A recurring customer's schedule comes either under `recurringPayment` or as top-level fields, so look in both. */
        ApiCustomer: {
            /** @description The customer's id. Keep it a string; it is too long for a number. */
            id: string;
            /** @description The merchant that charges the customer. */
            merchantId: string;
            /** @description The store that takes the payments. */
            storeId: string;
            /** @description The schedule's id, which can be empty. Only the example shows this field. */
            recurringPaymentId?: string;
            /** @description The first six and last four digits of the bound card. Empty until there is one. */
            label?: string;
            /** @description The customer's email address. */
            email: string;
            /** @description The customer's name. */
            name: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
            /** @description Whether the card can be charged. False until a card is bound. */
            isActive: boolean;
            /** @description A key for Revenue Monster's own use. */
            clientKey: string;
            /** @description The schedule. Null or absent for a tokenized customer, and where the schedule is at the top level. */
            recurringPayment?: components<OtherString, OtherNumber>["schemas"]["CustomerSchedule"] | null;
            /** @description The currency of each charge. It can be absent. */
            currency?: string;
            /** @description The size of each charge, in minor units (sen). */
            amount?: number;
            /**
             * @description How often the card is charged.
             *
             *     Known values: `DAILY`, `WEEKLY`, `MONTHLY`.
             */
            recurringInterval?: ("DAILY" | "WEEKLY" | "MONTHLY" | OtherString);
            /** @description The day of the charge. Weekly: `0` (Sunday) to `6`. Monthly: `1` to `28`, `0` for the first day, or `-1` for the last. */
            recurringTarget?: string;
            /** @description How many charges are made in all. It can be absent. */
            recurringRepetition?: number;
            /** @description What the customer pays for. */
            productName?: string;
            /** @description More about what the customer pays for. */
            productDescription?: string;
            /** @description The page where the customer binds a card. */
            paymentUrl: string;
            /** @description Where the customer goes after binding a card. */
            redirectUrl: string;
            /** @description Where Revenue Monster reports each successful charge. */
            notifyUrl: string;
            /**
             * Format: date-time
             * @description When the customer was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the customer last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one customer. */
        ApiCustomerResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiCustomer"];
        };
        /** @description One charge to a customer's card. */
        ApiCustomerOrder: {
            /** @description The order's id. */
            id: string;
            /** @description The merchant that made the charge. */
            merchantId: string;
            /** @description The store that took the payment. */
            storeId: string;
            /** @description The customer who was charged. */
            recurringCustomerId: string;
            /** @description The schedule's id, or `"0"`. */
            recurringPaymentId?: string;
            /** @description A reference for Revenue Monster's own use. */
            recurringReference?: string;
            /** @description The payment's transaction. */
            transactionId?: string;
            /** @description The checkout made for this order. Empty when there is none. */
            checkoutId?: string;
            /** @description The page of that checkout. Empty when there is none. */
            paymentUrl?: string;
            /**
             * @description How the charge went.
             *
             *     Known values:
             *     - `SUCCESS`: The card was charged.
             *     - `FAILED`: The charge was declined or could not be made.
             */
            status: ("SUCCESS" | "FAILED" | OtherString);
            /** @description The size of the charge, in minor units (sen). */
            amount: number;
            /** @description The currency of the charge, which today is `MYR`. */
            currency: string;
            /**
             * Format: date-time
             * @description When the order was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the order last changed.
             */
            updatedAt: string;
        };
        /** @description A page of a customer's orders. */
        ApiCustomerOrderList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The orders on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiCustomerOrder"][] | null;
            /** @description Paging details. The page's table puts `cursor` at the top level, but it comes here. */
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A discount card that one payer holds. */
        ApiMembership: {
            /** @description The id on the payer's card. */
            id: string;
            /** @description The member who holds it. */
            memberId?: string;
            /** @description The kind of card that it is. */
            cardId?: string;
            /** @description The transaction that it was issued under. */
            transactionId?: string;
            /** @description A kind of membership card, with its terms. */
            card?: components<OtherString, OtherNumber>["schemas"]["MembershipCard"];
            /**
             * Format: date-time
             * @description When it stops working.
             */
            expiredAt?: string;
            /**
             * Format: date-time
             * @description When it was issued.
             */
            createdAt?: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt?: string;
        };
        /** @description A reply that confirms a membership card. */
        ApiMembershipResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The card. It may be absent. */
            item?: components<OtherString, OtherNumber>["schemas"]["ApiMembership"];
        };
        /** @description A card that a payer saved during a checkout. */
        ApiCardToken: {
            /** @description The saved card's id. */
            id: string;
            /** @description What to send as `card.no` in `onlinePayments.checkout`, with `card.isToken` true. */
            token: string;
            /** @description A name for the saved card. */
            label: string;
            /**
             * @description The acquirer that holds the card.
             *
             *     Known values: `GOBIZ`.
             */
            provider: ("GOBIZ" | OtherString);
            /** @description The card's country, as a two-letter code. It can be empty. */
            country?: string;
            /** @description What may be shown of the card. */
            card: {
                /** @description The name that the payer typed with the card. */
                name?: string;
                /**
                 * @description The card network.
                 *
                 *     Known values: `VISA`, `MASTER_CARD`, `MASTERCARD`.
                 */
                method?: ("VISA" | "MASTER_CARD" | "MASTERCARD" | OtherString);
                /** @description How the card is funded. It can be empty, and its name is all lower case. */
                fundingtype?: string;
                /** @description The last four digits of the card's number. */
                lastFourNo?: string;
                /** @description The month of expiry, from 1 to 12. */
                expMonth?: number;
                /** @description The year of expiry, in four digits. Its name starts with a capital. */
                ExpYear?: number;
                /** @description Whether the security code is checked. */
                isCvcCheck?: boolean;
            };
            /** @description The billing address, whose fields can be empty. */
            address?: {
                /** @description The first street line. */
                addressLine1?: string;
                /** @description The second street line. */
                addressLine2?: string;
                /** @description The postal code. */
                postCode?: string;
                /** @description The city or town. */
                city?: string;
                /** @description The state or territory. */
                state?: string;
                /** @description The country. */
                country?: string;
            };
            /**
             * Format: date-time
             * @description When the card was saved.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the saved card last changed.
             */
            updatedAt: string;
        };
        /** @description A payer's saved cards. */
        ApiCardTokenList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The cards, under `item` and not `items`. It may be null when there are none. */
            item: components<OtherString, OtherNumber>["schemas"]["ApiCardToken"][] | null;
        };
        /** @description A reply that confirms that a saved card is gone. */
        ApiCardTokenDeleteResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description Saved cards, as the list has them. It may be absent. */
            item?: components<OtherString, OtherNumber>["schemas"]["ApiCardToken"][] | null;
        };
        /** @description A QR code that payers scan to pay a store. */
        ApiTransactionQrCode: {
            /** @description The key that names this QR code. */
            code: string;
            /** @description The link to draw as a QR code. */
            qrCodeUrl: string;
            /** @description The store that is paid. A reply has either this or `store`. */
            storeId?: string;
            /** @description The store that is paid. A reply has either this or `storeId`. */
            store?: components<OtherString, OtherNumber>["schemas"]["ApiStore"];
            /**
             * @description How often the code can be paid.
             *
             *     Known values:
             *     - `STATIC`: Any number of times.
             *     - `DYNAMIC`: Once.
             */
            type: ("STATIC" | "DYNAMIC" | OtherString);
            /**
             * @description Whether the code can still be paid.
             *
             *     Known values:
             *     - `VALID`: It can.
             *     - `REDEEMED`: It was for one payment, which has been made.
             */
            status: ("VALID" | "REDEEMED" | OtherString);
            /** @description Whether the amount is fixed. If not, the payer types one. */
            isPreFillAmount: boolean;
            /** @description The fixed amount, in minor units (sen). */
            amount: number;
            /** @description The currency of the amount, which today is `MYR`. */
            currencyType: string;
            /**
             * @description Where the code was made.
             *
             *     Known values:
             *     - `OPEN_API`: Through this API.
             *     - `PORTAL`: In the merchant portal.
             */
            platform: ("OPEN_API" | "PORTAL" | OtherString);
            /** @description The wallets that can pay, with or without their region's suffix. */
            method: string[] | null;
            /** @description When the code stops working. */
            expiry: {
                /**
                 * @description How the end is set.
                 *
                 *     Known values:
                 *     - `PERMANENT`: There is none.
                 *     - `DYNAMIC`: By a number of days.
                 *     - `FIXED`: By a date.
                 *     - `FIX`: By a date, as some tables spell it.
                 */
                type: ("PERMANENT" | "DYNAMIC" | "FIXED" | "FIX" | OtherString);
                /** @description The number of days for `DYNAMIC`, else 0. */
                day: number;
                /**
                 * Format: date-time
                 * @description The end itself. A permanent code shows the last second of 2050.
                 */
                expiredAt: string;
            };
            /** @description Where the payer goes after paying. It can be absent. */
            redirectUrl?: string;
            /** @description What payments with this code are for. It can be absent. */
            order?: {
                /** @description A short name for the order. */
                title?: string;
                /** @description More about the order. */
                detail?: string;
                /** @description Your own text, as you sent it. */
                additionalData?: string;
            };
            /**
             * Format: date-time
             * @description When the code was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the code last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one payment QR code. */
        ApiTransactionQrCodeResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiTransactionQrCode"];
        };
        /** @description A page of payment QR codes. */
        ApiTransactionQrCodeList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The codes on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiTransactionQrCode"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A page of stores. */
        ApiStoreList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The stores on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiStore"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A reply that holds one store. */
        ApiStoreResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The store. */
            item: components<OtherString, OtherNumber>["schemas"]["ApiStore"];
        };
        /** @description A business with a Revenue Monster account. Text fields that were never set are empty. */
        ApiMerchant: {
            /** @description The merchant's id. Keep it a string; it is too long for a number. */
            id: string;
            /** @description The registered name of the business. */
            companyName: string;
            /** @description The name that the business trades under. It can be absent. */
            brandName?: string;
            /** @description A short form of the name. It can be absent. */
            shortName?: string;
            /** @description The legal form of the business, in words, such as `SOLE PROPRIETORSHIP`. */
            companyType: string;
            /** @description A public link to the logo. */
            companyLogoUrl?: string;
            /** @description The number that the business is registered under. */
            registrationNumber: string;
            /** @description The line of trade, in words. */
            businessCategory: string;
            /** @description What the business sells or does. It can be absent. */
            businessScope?: string;
            /** @description Where the business gets its money. It can be absent. */
            sourceOfFunds?: string;
            /** @description Where its customers come from. It can be absent. */
            customerOrigin?: string;
            /** @description The website of the business. It can be absent. */
            websiteUrl?: string;
            /**
             * Format: date-time
             * @description When the business was founded. It is `0001-01-01T00:00:00Z` when no date was given.
             */
            establishedAt?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
            /** @description The first street line. */
            addressLine1: string;
            /** @description The second street line. */
            addressLine2: string;
            /** @description The postal code. A store spells the same field `postCode`. */
            postcode: string;
            /** @description The city or town. */
            city: string;
            /** @description The state or territory. */
            state: string;
            /** @description The country's name. */
            country: string;
            /** @description Where Revenue Monster's invoices go. Null when none was given. */
            invoiceAddress?: components<OtherString, OtherNumber>["schemas"]["MerchantInvoiceAddress"] | null;
            /** @description False when the account is switched off. */
            isActive: boolean;
            /**
             * @description How far the checks on the business have got.
             *
             *     Known values:
             *     - `UNVERIFIED`: The business has not been sent for review.
             *     - `REVIEWING`: Revenue Monster is checking the business.
             *     - `VERIFIED`: The business passed the checks.
             *     - `REJECTED`: The business failed the checks.
             */
            status: ("UNVERIFIED" | "REVIEWING" | "VERIFIED" | "REJECTED" | OtherString);
            /** @description Whether other merchants can sit under this one. */
            isMasterMerchant: boolean;
            /** @description The master merchant that this one sits under, if any. */
            masterMerchantId?: string;
            /** @description Whether this merchant is a partner, which signs up others. */
            isPartner: boolean;
            /** @description The partner that signed this merchant up, if any. */
            partnerId?: string;
            /** @description The goods and services tax number, if any. */
            gstNo?: string;
            /**
             * @description Where the merchant has asked to take payments. It can be absent.
             *
             *     Known values:
             *     - `""`: It has not said.
             *     - `ONLINE`: On the web.
             *     - `OFFLINE`: In shops.
             *     - `BOTH`: On the web and in shops.
             */
            paymentSubscription?: ("" | "ONLINE" | "OFFLINE" | "BOTH" | OtherString);
            /** @description The ways to pay that the merchant has signed up for. It can be absent. */
            subscription?: {
                /** @description Wallets at a terminal. */
                terminalOfflineEWallet?: boolean;
                /** @description Cards at a terminal. */
                terminalOfflineCreditCard?: boolean;
                /** @description Cards on the web. */
                onlineCreditCard?: boolean;
            };
            /**
             * @description How the merchant signed up. It can be absent.
             *
             *     Known values:
             *     - `OPEN_API`: Through a partner's call to this API.
             */
            registrationSource?: ("OPEN_API" | OtherString);
            /** @description Further details of the business. It can be absent. */
            extraInfo?: {
                /** @description Ways to reach the business. */
                contactInfo?: unknown[] | null;
                /** @description When the business is open. */
                businessHour?: unknown[] | null;
            };
            /**
             * Format: date-time
             * @description When the account was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the account last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one merchant. */
        ApiMerchantResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiMerchant"];
        };
        /** @description A merchant's subscription to one Revenue Monster product. */
        ApiMerchantSubscription: {
            /** @description The product's number: 1000 for loyalty and vouchers, 1001 for payments, 1002 for the marketplace, and 1003 for social media. Unlike other ids, it is an integer. */
            id: number;
            /** @description How many days lie between expiry and termination. */
            gracePeriod: number;
            /**
             * Format: date-time
             * @description When the subscription expires.
             */
            expiryAt: string;
            /**
             * Format: date-time
             * @description When the grace period ends.
             */
            terminateAt: string;
            /**
             * @description Whether the product can be used.
             *
             *     Known values: `ACTIVE`, `PENDING`, `REVIEWING`, `SUSPEND`.
             */
            status: ("ACTIVE" | "PENDING" | "REVIEWING" | "SUSPEND" | OtherString);
        };
        /** @description The merchant's subscriptions. */
        ApiMerchantSubscriptionList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The subscriptions, under `item` and not `items`. It may be null when there are none. */
            item: components<OtherString, OtherNumber>["schemas"]["ApiMerchantSubscription"][] | null;
        };
        /** @description Someone who signs in to the merchant portal. */
        ApiUser: {
            /** @description The user's id. */
            id: string;
            /** @description The user's given name. */
            firstName: string;
            /** @description The user's family name. */
            lastName: string;
            /** @description The user's email address. */
            email: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
            /** @description A public link to the user's picture. */
            avatarUrl?: string;
            /**
             * @description The state of the user's account.
             *
             *     Known values: `ACTIVE`.
             */
            status: ("ACTIVE" | OtherString);
            /** @description False when the account is switched off. */
            isActive: boolean;
            /** @description The stores that the user works with. It is a list despite its name, and may be null when empty. */
            storeId?: string[] | null;
            /** @description The settlement accounts that the user works with. It is a list despite its name, and can be absent. */
            settlementAccountId?: string[] | null;
            /** @description The store that the user has selected. It can be empty or absent. */
            currentStoreId?: string;
            /** @description The user's settings. It can be absent. */
            extraInfo?: {
                /** @description Whether the user is told of each payment. */
                receivePaymentNotification?: boolean;
            };
            /**
             * Format: date-time
             * @description When the user was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the user last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one user. */
        ApiUserResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiUser"];
        };
        /** @description A member's details and balances with one merchant. Text that is not known is empty. */
        ApiLoyaltyProfile: {
            /** @description The profile's id. It is empty in every example, so take a member's id from `loyaltyMembers.list`. */
            id: string;
            /** @description The profile's storage key. */
            key: string | null;
            /** @description The member's name. */
            name: string;
            /** @description The member's email address. */
            email: string;
            /** @description The number of the member's Malaysian identity card. */
            nric?: string;
            /** @description The member's passport number. Only the Go SDK has this field. */
            passport?: string;
            /** @description The member's referral code. Only the Go SDK has this field. */
            referralCode?: string;
            /** @description The date of birth as `YYYY-MM-DD`, or `0001-01-01` when it is not known. */
            birthDate?: string;
            /** @description The member's gender, such as `MALE`. */
            gender?: string;
            /** @description The state where the member lives. */
            state?: string;
            /** @description A member's postal address. A part that is not known is empty or absent. */
            address?: components<OtherString, OtherNumber>["schemas"]["LoyaltyAddress"];
            /** @description The tier that the member has reached, or null. */
            memberTier?: components<OtherString, OtherNumber>["schemas"]["LoyaltyTier"] | null;
            /** @description The points earned in all. */
            totalLoyaltyPoint: number;
            /** @description The points left to spend. */
            loyaltyPointBalance: number;
            /** @description The points spent. */
            spendingPoint: number;
            /** @description The prepaid balance, in minor units (sen). */
            creditBalance: number;
            /** @description Whether the member has set a PIN. */
            hasPinCode: boolean;
            /**
             * @description Whether the membership can be used.
             *
             *     Known values: `ACTIVE`.
             */
            status: ("ACTIVE" | OtherString);
            /**
             * Format: date-time
             * @description When the member joined.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the profile last changed, or `0001-01-01T00:00:00Z` for a new one.
             */
            updatedAt: string;
        };
        /** @description A reply that holds a member's profile. */
        ApiLoyaltyProfileResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiLoyaltyProfile"];
        };
        /** @description A member of the loyalty programme, as the merchant sees them. Text that is not known is empty. */
        ApiLoyaltyMember: {
            /** @description The member's id. */
            id: string;
            /** @description The member's name. */
            name: string;
            /** @description The member's email address. */
            email: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
            /** @description The number of the member's Malaysian identity card. */
            nric?: string;
            /** @description The member's passport number. Only the Go SDK has this field. */
            passport?: string;
            /** @description The member's gender, such as `MALE`. */
            gender?: string;
            /**
             * Format: date-time
             * @description The date of birth, or `0001-01-01T00:00:00Z` when it is not known.
             */
            birthDate?: string;
            /** @description The state where the member lives. */
            state?: string;
            /** @description A member's postal address. A part that is not known is empty or absent. */
            address?: components<OtherString, OtherNumber>["schemas"]["LoyaltyAddress"];
            /** @description The member's picture. */
            profileImageUrl?: string;
            /** @description The member's referral code. Only the Go SDK has this field. */
            referralCode?: string;
            /** @description The member's points. */
            loyaltyPoint: number;
            /** @description The member's prepaid balance, in minor units (sen). It can be absent. */
            credit?: number;
            /** @description Whether the member has set a PIN. */
            hasPinCode?: boolean;
            /** @description The tier that the member has reached, or null. */
            memberTier?: components<OtherString, OtherNumber>["schemas"]["LoyaltyTier"] | null;
            /**
             * @description Whether the membership can be used.
             *
             *     Known values: `ACTIVE`.
             */
            status: ("ACTIVE" | OtherString);
            /**
             * Format: date-time
             * @description When the member joined.
             */
            createdAt: string;
        };
        /** @description A page of members. */
        ApiLoyaltyMemberList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The members on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiLoyaltyMember"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description One row of a bulk sign-up, echoed with its outcome. Empty text is left out. */
        ApiLoyaltyRegistration: {
            /**
             * @description How the row went. The page shows only failed rows.
             *
             *     Known values:
             *     - `FAILED`: The person was not signed up.
             */
            status?: ("FAILED" | OtherString);
            /**
             * @description Why the row failed, such as `MEMBER_REGISTERED`.
             *
             *     Known values:
             *     - `AccessDenied`: The user who would approve access is inactive, or refused.
             *     - `InActiveClient`: The application is switched off in the merchant portal.
             *     - `InternalError`: The OAuth server had a fault.
             *     - `InvalidClient`: No application has this client id and secret.
             *     - `InvalidCode`: The authorization code is wrong or spent.
             *     - `InvalidGrant`: The grant does not hold, often because the redirect address differs.
             *     - `InvalidRequest`: A parameter is missing, repeated or malformed.
             *     - `InvalidScope`: A scope is unknown, or wider than the user's own.
             *     - `TemporaryUnAvailable`: The OAuth server is overloaded or under maintenance.
             *     - `UnAuthorizedClient`: This application may not use this grant.
             *     - `UnSupportedGrantType`: The grant is none of the three that exist.
             *     - `UnSupportedResponseType`: The response type is not `code`.
             *     - `ACCESS_TOKEN_FAIL`: A token could not be obtained.
             *     - `ACCESS_TOKEN_READ_FAIL`: A stored token could not be read.
             *     - `AUTHORIZATION_HEADER_NOT_ALLOWED`: This call takes no `Authorization` header.
             *     - `CLIENT_INVALID`: The application is not recognised.
             *     - `CLIENT_NOT_AUTHORIZE_STORE`: The store is outside the merchant's reach.
             *     - `CLIENT_NOT_FOUND`: There is no such application.
             *     - `CLIENT_NOT_SET_PUBLIC_KEY`: No public key has been uploaded for the application.
             *     - `CLIENT_NO_PERMISSION`: The application lacks the right to make this call.
             *     - `CLIENT_PRODUCT_NOT_SETUP`: The application has not been configured for this product.
             *     - `CLIENT_PRODUCT_SUBSCRIBED`: The application has this product already.
             *     - `GRANT_TYPE_INVALID`: The grant is not one that exists.
             *     - `INSUFFICIENT_PERMISSION_LEVEL`: The caller's rights are too low.
             *     - `INVALID_CLIENT`: The application is not recognised.
             *     - `INVALID_ENCRYPTION`: The encryption is wrong.
             *     - `INVALID_PRIVATE_KEY`: The private key is unusable.
             *     - `INVALID_PUBLIC_KEY`: The public key is unusable.
             *     - `INVALID_REQUEST_SIGNATURE`: The signature does not match the request, and `debug` shows what was expected.
             *     - `INVALID_SCOPE`: The scope is not accepted.
             *     - `INVALID_SIGNATURE`: A signature does not hold.
             *     - `INVALID_TIMESTAMP`: The request's time is too far from the server's clock.
             *     - `NOT_AUTH`: The caller could not be identified.
             *     - `NOT_PERMITTED`: The caller may not do this.
             *     - `NO_ACCESS`: The application is barred.
             *     - `PRIVATE_KEY_READ_FILE`: A private key could not be loaded.
             *     - `SCOPE_NOT_FOUND`: There is no such scope.
             *     - `SIGNATURE_INVALID`: A signature does not hold.
             *     - `SSL_REQUIRED`: The call must use HTTPS.
             *     - `TOKEN_EXPIRED`: The access token has run out or is wrong.
             *     - `TOKEN_INVALID`: The access token was not accepted.
             *     - `TOKEN_SUSPENDED`: The access token has been blocked.
             *     - `UNAUTHORIZED`: The call lacks valid credentials.
             *     - `API_ENDPOINT_NOT_FOUND`: There is no such path.
             *     - `API_INACTIVE`: This version of the API is retired in favour of v3.
             *     - `DOES_NOT_ALLOW_MULTIPLE_BATCH_PROCESSING`: Only one batch can run at a time.
             *     - `EXCEEDED_LIMIT`: Too many calls were made.
             *     - `FILE_NOT_FOUND`: There is no such file.
             *     - `INTERNAL_ERROR`: The server had a fault.
             *     - `INVALID_APP_ID`: The app id is wrong.
             *     - `INVALID_CHARSET`: The character set is not accepted.
             *     - `INVALID_FILE`: The file is not accepted.
             *     - `INVALID_FORMAT`: A value has the wrong form.
             *     - `INVALID_HTTP_METHOD`: The HTTP method is wrong.
             *     - `INVALID_ID`: An id is malformed.
             *     - `INVALID_IMAGE_DIMENSION`: The picture has the wrong size.
             *     - `INVALID_PARAMETER`: A parameter is wrong.
             *     - `INVALID_PARAMETER_ID`: An id among the parameters is wrong.
             *     - `INVALID_REQUEST`: The request is malformed.
             *     - `MAX_VALUE`: A value has too many characters.
             *     - `METHOD_NOT_ALLOWED`: The path does not take this method.
             *     - `NO_APP_ID`: The app id was left out.
             *     - `NO_MERCHANT_ID`: The merchant id was left out.
             *     - `NO_METHOD`: The method was left out.
             *     - `ORIGIN_INVALID`: The kind of origin is unknown.
             *     - `OVERLOAD`: The server has too much work.
             *     - `PAGE_NOT_FOUND`: There is no such page.
             *     - `PLATFORM_NOT_FOUND`: There is no such platform.
             *     - `REPORT_NOT_FOUND`: There is no such report.
             *     - `RESOURCE_GONE`: The thing asked for has been removed.
             *     - `SMS_FAIL`: The text message could not be sent.
             *     - `SPAM`: The activity looks like abuse.
             *     - `SYSTEM_ERROR`: The server ran out of time.
             *     - `TOO_MANY_REQUEST_PER_SECOND`: Too many calls were made within a second.
             *     - `VALIDATION_ERROR`: One or more fields break their rules.
             *     - `AUTH_CODE_EXPIRED`: The payer's code is stale, so scan a new one.
             *     - `AUTH_CODE_INVALID`: The payer's code no longer works, so scan a new one.
             *     - `AUTH_CODE_MIS_MATCH`: What was scanned is not a valid payer's code.
             *     - `AUTH_CODE_USED`: The payer's code has paid once already.
             *     - `BANK_ERROR`: The bank had a fault.
             *     - `BUYER_ACCOUNT_ERROR`: Something is wrong with the payer's account.
             *     - `BUYER_ACCOUNT_IN_ACTIVE`: The payer's account is switched off.
             *     - `CUSTOMER_REACHED_TRANSACTION_LIMIT`: The payer may make no more payments for now.
             *     - `DAILY_PAYMENT_EXCEEDED`: The day's limit on payments is used up.
             *     - `EXPIRY_INVALID`: The kind of expiry is unknown.
             *     - `EXPIRY_MIN`: The expiry is too soon.
             *     - `INSUFFICIENT_CARD_BALANCE`: The payer has too little money.
             *     - `MINIMUM_AMOUNT_REQUIRED`: The amount is under 10 sen.
             *     - `NINE_GRID_MERCHANT_NOT_ALLOW_PAYMENT`: A Nine Grid merchant cannot make payments.
             *     - `OPEN_FAIL`: The payer's open id could not be obtained.
             *     - `ORDER_CANCELLED`: The order or its payment was called off.
             *     - `ORDER_CLOSED`: The order is closed.
             *     - `ORDER_ID_DUPLICATE`: This order id has been used before.
             *     - `ORDER_NOT_EXIST`: There is no such order.
             *     - `ORDER_NOT_PAID`: No payment has been made for the order.
             *     - `ORDER_PAID`: The order has been paid before.
             *     - `PASSWORD_REQUIRED`: The payer has yet to type their password.
             *     - `PAYMENT_AMT_INVALID`: The amount has the wrong form.
             *     - `PAYMENT_CURRENCY_INVALID`: The currency is wrong.
             *     - `PAYMENT_DECIMAL_INVALID`: The amount's decimals are wrong.
             *     - `PAYMENT_EXCEED_AMOUNT_LIMIT_PER_MONTH`: The month's limit on transactions is used up.
             *     - `PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION`: The amount is more than one payment may be.
             *     - `PAYMENT_EXCEED_AMOUNT_PER_DAY`: The amount would pass the day's total limit.
             *     - `PAYMENT_EXCEED_AMOUNT_PER_MONTH`: The amount would pass the month's total limit.
             *     - `PAYMENT_EXCEED_NO_TRANSACTION_PER_DAY`: The day's count of payments is used up.
             *     - `PAYMENT_PARAM_INVALID`: A detail of the payment is wrong.
             *     - `PAYMENT_REDIRECT`: The merchant id and the redirect address are missing.
             *     - `PAYMENT_SCAN_INVALID`: The code was scanned with the wrong app.
             *     - `PAYMENT_TIMEOUT`: The payment was not finished in time.
             *     - `PAYMENT_UNSUPPORTED_CURRENCY_TYPE`: This currency is not taken.
             *     - `QR_INVALID`: The QR code is not valid.
             *     - `QR_REDEEMED`: The QR code has been used.
             *     - `QUICK_PAY_NOT_REGISTERED`: The payer has not signed up for quick pay.
             *     - `RECONCILIATION_NOT_FOUND`: There is no settlement record.
             *     - `TRANSACTIN_STATUS_NOT_SUCCESS`: This needs a successful transaction.
             *     - `TRANSACTION_DUPLICATE`: A transaction has this order id already.
             *     - `TRANSACTION_EXPIRED`: The transaction's time ran out.
             *     - `TRANSACTION_NOT_FOUND`: There is no such transaction.
             *     - `TRANSACTION_PAID`: The transaction has been paid before.
             *     - `TRANSACTION_QR_CODE_NOT_FOUND`: There is no such payment QR code.
             *     - `TRANSACTION_STATUS_FAILED`: The transaction failed.
             *     - `TRANSACTION_STATUS_NOT_IN_PROCESS`: This needs a transaction that is still under way.
             *     - `UNSUPPORTED_JSAPI_METHOD`: This method cannot pay through JSAPI.
             *     - `UNSUPPORTED_JSAPI_REGION`: This region cannot pay through JSAPI.
             *     - `EXCEED_TIME_FOR_REVERSE_TRANSACTION`: It is too late to reverse, so refund instead.
             *     - `FAILED_TO_REVERSE_ORDER`: The reversal did not go through.
             *     - `INSUFFICIENT_MERCHANT_BALANCE`: The merchant has too little money.
             *     - `INSUFFICIENT_REFUND_AMOUNT`: Too little is left to refund.
             *     - `MAYBANK_FAIL_TO_CANCELLED`: Maybank could not cancel the payment.
             *     - `NOT_ALLOW_REFUND`: This payment cannot be refunded.
             *     - `PAYMENT_FULLY_REFUNDED`: All of the payment has gone back already.
             *     - `PAYMENT_REFUNDING`: An earlier refund has not finished.
             *     - `PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY`: The day's refunds would be more than its sales.
             *     - `REFUND_AMT_NOT_SAME_AS_TOTAL_AMOUNT`: The refund differs from the total.
             *     - `REFUND_AMT_NOT_SAME_AS_TRANSACTION`: The refund differs from the transaction's amount.
             *     - `REFUND_PAYMENT_NOT_FOUND`: There is no such payment to refund.
             *     - `REFUND_PIN_INVALID`: The refund PIN is wrong.
             *     - `REFUND_USER_NOT_FOUND`: The user who would allow the refund is unknown.
             *     - `UNSUPPORTED_METHOD_PAYMENT_REFUND`: This method has no refunds.
             *     - `UNSUPPORTED_METHOD_REVERSE`: This method has no reversals.
             *     - `ALIPAY_CHINA_NOT_ACTIVE`: The merchant does not have Alipay China switched on.
             *     - `ALIPAY_CLIENT_DUPLICATE`: This Alipay client exists already.
             *     - `BOOST_MALAYSIA_NOT_ACTIVE`: The merchant does not have Boost switched on.
             *     - `DOES_NOT_HAVE_ACTIVE_WALLET`: The merchant has no wallet switched on.
             *     - `GRABPAY_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no GrabPay id yet.
             *     - `GRABPAY_MALAYSIA_NOT_ACTIVE`: The merchant does not have GrabPay switched on.
             *     - `INVALID_PAYMENT_SUBSCRIPTION_METHOD`: The method to subscribe to is unknown.
             *     - `MAYBANK_KEY_EXPIRED`: The key for Maybank has run out.
             *     - `MAYBANK_KEY_NOT_FOUND`: There is no key for Maybank.
             *     - `MAYBANK_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no Maybank id yet.
             *     - `MAYBANK_MALAYSIA_NOT_ACTIVE`: The merchant does not have Maybank switched on.
             *     - `MERCHANT_MDR_NOT_SET`: The merchant has no fee rate yet.
             *     - `PARTNER_MDR_NOT_SET`: The partner has no fee rate yet.
             *     - `PAYMENT_LIMIT_NOT_SET`: The merchant has no payment limit yet.
             *     - `PAYMENT_SUBSCRIPTION_METHOD_ACTIVE`: The method is switched on already.
             *     - `PRESTO_MALAYSIA_NOT_ACTIVE`: The merchant does not have Presto switched on.
             *     - `PRESTO_MDR_NOT_SET`: The merchant has no fee rate for Presto yet.
             *     - `PRESTO_MERCHANT_ID_NOT_SET`: The merchant has no Presto id yet.
             *     - `TNG_MALAYSIA_NOT_ACTIVE`: The merchant does not have Touch 'n Go switched on.
             *     - `WECHATPAY_CHINA_MDR_NOT_SET`: The merchant has no fee rate for WeChat Pay China yet.
             *     - `WECHATPAY_CHINA_MERCHANT_ID_NOT_SET`: The merchant has no WeChat Pay China id yet.
             *     - `WECHATPAY_CHINA_NOT_ACTIVE`: The merchant does not have WeChat Pay China switched on.
             *     - `WECHATPAY_CLIENT_DUPLICATE`: This WeChat Pay client exists already.
             *     - `WECHATPAY_CLIENT_NOT_FOUND`: There is no such WeChat Pay client.
             *     - `WECHATPAY_MALAYSIA_MDR_NOT_SET`: The merchant has no fee rate for WeChat Pay Malaysia yet.
             *     - `WECHATPAY_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no WeChat Pay Malaysia id yet.
             *     - `WECHATPAY_MALAYSIA_NOT_ACTIVE`: The merchant does not have WeChat Pay Malaysia switched on.
             *     - `APPLICATION_CONTEXT_ERR`: The terminal's app is on a screen that cannot take the request.
             *     - `CANCELLATION_ERROR`: There is no payment to cancel.
             *     - `CANCELLATION_UNSUPPORTED`: A card payment cannot be cancelled.
             *     - `INVALID_TERMINAL_TOKEN`: The terminal's token was not accepted.
             *     - `NOT_TERMNAL_TRANSACTION`: Another terminal took this payment.
             *     - `NO_CARD_PAY`: The terminal does not have cards switched on.
             *     - `NO_TRANSACTION_DETAIL`: The terminal sent back no transaction.
             *     - `ORDER_CANCELLED_ACTIVITY_TIMEOUT`: The payer did nothing for too long.
             *     - `PAYMENT_FAIL`: The terminal does not know this kind of payment.
             *     - `PAYMENT_IN_PROCESS`: The terminal is taking another payment.
             *     - `REFUND_FAILURE`: The terminal could not make the refund.
             *     - `SETTLEMENT_FAILURE`: The terminal could not settle its batch.
             *     - `TERMINAL_ALREADY_REGISTERED`: The terminal has been registered before.
             *     - `TERMINAL_BUSY`: The terminal is handling another request.
             *     - `TERMINAL_INACTIVE`: The terminal is switched off in the account.
             *     - `TERMINAL_NOT_FOUND`: There is no such terminal.
             *     - `TERMINAL_NO_PERMISSION`: The terminal lacks the right to do this.
             *     - `TERMINAL_REFUND_TOKEN_INVALID`: The terminal's token for refunds was not accepted.
             *     - `TERMINAL_RESTARTED`: The terminal's app started over during the request.
             *     - `TERMINAL_SERIAL_ALREADY_EXIST`: Another terminal has this serial number.
             *     - `TERMINAL_SERIAL_NOT_FOUND`: No terminal has this serial number.
             *     - `UNSUPPORTED_REFUND`: The terminal cannot make this kind of refund.
             *     - `AGREEMENT_ALREADY_SIGNED`: The agreement has been signed before.
             *     - `AGREEMENT_NOT_FOUND`: There is no such agreement.
             *     - `AGREMENT_NOT_SIGNED`: The agreement has yet to be signed.
             *     - `ALREADY_MASTER_MERCHANT`: The merchant is a master merchant already.
             *     - `BUSINESS_CATEGORY_NOT_FOUND`: There is no such line of trade.
             *     - `COMPANY_TYPE_NOT_FOUND`: There is no such legal form.
             *     - `INVALID_AGREEMENT_VERSION`: The agreement's version is wrong.
             *     - `MASTER_MERCHANT_CANNOT_SAME_MERCHANT`: A merchant cannot sit under itself.
             *     - `MASTER_MERCHANT_NOT_SUBSCRIBE`: The master merchant lacks this product.
             *     - `MASTER_MERCHANT_SUBSCRIPTION_EXPIRED`: The master merchant's subscription has run out.
             *     - `MASTER_MERCHANT_SUBSCRIPTION_NOT_ACTIVE`: The master merchant's subscription is not in force.
             *     - `MERCHANT_GALLERY_NOT_FOUND`: The merchant has no such gallery.
             *     - `MERCHANT_ID_INVALID`: The merchant's id is malformed.
             *     - `MERCHANT_INACTIVE`: The merchant's account is switched off.
             *     - `MERCHANT_KEY_INVALID`: The merchant's key is malformed.
             *     - `MERCHANT_NOT_ACTIVE`: The merchant's account is not in use.
             *     - `MERCHANT_NOT_FOUND`: There is no such merchant.
             *     - `MERCHANT_NOT_HAVE_MASTER_MERCHANT`: The merchant sits under no master merchant.
             *     - `MERCHANT_NOT_HAVE_PARTNER`: No partner signed this merchant up.
             *     - `MERCHANT_NOT_SAME`: This belongs to another merchant.
             *     - `MERCHANT_NOT_SETUP`: The merchant's set-up is unfinished.
             *     - `MERCHANT_REQUESTED_JOIN`: The merchant has asked to join a master merchant before.
             *     - `MERCHANT_REQUESTED_JOIN_NOT_FOUND`: There is no such request to join.
             *     - `MERCHANT_SUSPENDED`: The merchant has been blocked.
             *     - `MERCHANT_VERIFIED`: The merchant has passed its checks already.
             *     - `NOT_ALLOW_DELETE_APPROVED_JOIN_REQUEST`: An approved request to join cannot be removed.
             *     - `NOT_ALLOW_LINK_PRODUCTION`: This cannot be linked in production.
             *     - `NOT_MASTER_MERCHANT`: This needs a master merchant.
             *     - `NOT_MASTER_MERCHANT_ACCOUNT`: This needs a master merchant's account.
             *     - `NOT_NINER_GRID_MERCHANT`: This needs a Nine Grid merchant.
             *     - `NOT_PARTNER_ACCOUNT`: This needs a partner's account.
             *     - `NOT_SUBSCRIBE`: The merchant lacks this product.
             *     - `ONLY_OWNER_ALLOW_FOR_E_AGREEMENT`: The agreement is for the owner's eyes alone.
             *     - `PARTNER_NOT_FOUND`: There is no such partner.
             *     - `PARTNER_NOT_SAME`: This belongs to another partner.
             *     - `PRODUCT_SUBSCRIPTION_ACTIVE`: The subscription is in force already.
             *     - `SUBSCRIPTION_EXISTS`: The merchant has this product already.
             *     - `SUBSCRIPTION_EXPIRED`: The subscription has run out.
             *     - `SUBSCRIPTION_NOT_ACTIVE`: No subscription to this product is in force.
             *     - `SUBSCRIPTION_NOT_FOUND`: There is no such subscription.
             *     - `DEFAULT_STORE_DELETE_NOT_ALLOWED`: The store that was made at sign-up has to stay.
             *     - `NOT_AUTHORIZE_USER_STORE`: The user has no rights in this store.
             *     - `NOT_USER_STORE`: The store is not one of the user's.
             *     - `STORE_ID_INVALID`: The store's id is malformed.
             *     - `STORE_INVALID_FORMAT`: The store's details have the wrong form.
             *     - `STORE_KEY_INVALID`: The store's key is malformed.
             *     - `STORE_MAXIMUM`: The merchant has its 10 stores already.
             *     - `STORE_NOT_FOUND`: There is no such store.
             *     - `STORE_NOT_SET`: No store has been chosen.
             *     - `ACCOUNT_FROZEN`: The account is frozen until support releases it.
             *     - `ACCOUNT_INACTIVE`: The account is switched off.
             *     - `ACCOUNT_NOT_FOUND`: There is no such account.
             *     - `ACCOUNT_SUSPENDED`: The account is blocked for a time.
             *     - `CANNOT_UPDATE_SAME_PHONE_NUMBER`: The new phone number equals the old one.
             *     - `EMAIL_DUPLICATE`: The email address is taken.
             *     - `EMAIL_NOT_FOUND`: Nobody has this email address.
             *     - `INVALID_OTP_CODE`: The one-time password is wrong.
             *     - `MAX_VALUE_ROLE`: No more roles can be made.
             *     - `OLD_PW_INVALID`: The present password is wrong.
             *     - `OWNER_NOT_ALLOWED_CREATE`: An owner cannot be added.
             *     - `OWNER_NOT_ALLOWED_DELETE`: The owner cannot be removed.
             *     - `OWNER_NOT_ALLOWED_UPDATE`: The owner cannot be changed.
             *     - `PASSWORD_INVALID`: The email address and password do not match.
             *     - `PASSWORD_NOT_STRENGTH`: The password is too weak.
             *     - `PHONE_DUPLICATE`: The phone number is taken.
             *     - `PIN_INVALID`: The PIN is wrong.
             *     - `RESET_KEY_INVALID`: The key for resetting a password is wrong.
             *     - `RESET_LINK_EXPIRED`: The link for resetting a password has run out.
             *     - `ROLE_KEY_INVALID`: The role's key is malformed.
             *     - `ROLE_NOT_FOUND`: There is no such role.
             *     - `TAC_INVALID`: The authorisation code sent by text is wrong.
             *     - `TAC_LIMIT`: Too many authorisation codes were asked for.
             *     - `TAC_REQUIRED`: This needs an authorisation code sent by text.
             *     - `TAC_SENT`: An authorisation code has gone out already.
             *     - `USER_ALREADY_REGISTERED`: The user has signed up before.
             *     - `USER_CANNOT_UPDATE_OWN_ACCOUNT`: Users may not make this change to themselves.
             *     - `USER_CREATE_FAIL`: The caller may not add users.
             *     - `USER_DELETE_FAIL`: The caller may not remove users.
             *     - `USER_DEVICE_NOT_FOUND`: The user has no such device.
             *     - `USER_DUPLICATE`: This user exists already.
             *     - `USER_KEY_INVALID`: The user's key is malformed.
             *     - `USER_NOT_ACTIVE`: The user is switched off.
             *     - `USER_NOT_CREATE_ACCOUNT`: The user may not open an account.
             *     - `USER_NOT_FOUND`: There is no such user.
             *     - `USER_NO_PERMISSION`: The user lacks the right to do this.
             *     - `USER_PIN_CODE_INVALID`: The user's PIN is wrong.
             *     - `USER_PROFILE_NOT_FOUND`: The user has no sign-in profile.
             *     - `USER_SUSPENDED`: The user has been blocked.
             *     - `VERIFICATION_CODE_ALREADY_REQUESTED`: A verification code has gone out already.
             *     - `VERIFICATION_CODE_INVALID`: The verification code is wrong.
             *     - `VERIFICATION_CODE_REACH_DAILY_LIMIT`: No more verification codes can go out today.
             *     - `VERIFICATION_TOKEN_INVALID`: The verification token is wrong.
             *     - `VERIFICATION_TYPE_NOT_FOUND`: There is no such kind of verification.
             *     - `V_EMAIL_NOT_FOUND`: There is no verification email for the user.
             *     - `V_LINK_EXPIRED`: The verification link has run out.
             *     - `CAMPAIGN_NOT_FOUND`: There is no such campaign.
             *     - `CHOP_STAMP_NOT_ACTIVE`: The stamp card is not in use.
             *     - `CHOP_STAMP_NOT_FOUND`: There is no such stamp card.
             *     - `CHOP_STAMP_QUANTITY_EXCEED`: The number of stamp cards is used up.
             *     - `INSUFFICIENT_LOYALTY_BALANCE`: The member has too little credit.
             *     - `INVALID_LOYALTY_CREDIT_CODE`: The code for the member's credit is wrong.
             *     - `LOYALTY_BATCH_ALREADY_GENERATE_CSV`: The batch has its CSV file already.
             *     - `LOYALTY_BATCH_ALREADY_ZIP`: The batch has its archive already.
             *     - `LOYALTY_BIRTHDAY_FIELD_NOT_REQUIRED`: The programme does not ask for a date of birth.
             *     - `LOYALTY_CREDIT_NOT_ENABLED`: The programme does not have credit switched on.
             *     - `LOYALTY_EXPIRED`: The points have run out.
             *     - `LOYALTY_GENERATE_ERROR`: The points could not be made.
             *     - `LOYALTY_INSUFFICIENT`: There are too few points.
             *     - `LOYALTY_MEMBER_REGISTRATION_TOO_MANY`: One call can add at most 1,000 members.
             *     - `LOYALTY_NOT_CORRECT_FORMAT`: The loyalty data has the wrong form.
             *     - `LOYALTY_NOT_FOUND`: There is no such loyalty record.
             *     - `LOYALTY_NOT_SUBSCRIBED`: The merchant lacks the loyalty product.
             *     - `LOYALTY_POINT_ALREADY_REDEEMED`: The points have been claimed before.
             *     - `LOYALTY_POINT_IS_PROCESSING`: The points are still being handled.
             *     - `LOYALTY_POINT_MISSING`: A custom id has no points given for it.
             *     - `LOYALTY_QUANTITY_MAX`: The member can hold no more points.
             *     - `LOYALTY_SPENDING_NOT_ALLOWED`: Points for spending are not on offer.
             *     - `LOYALTY_SPENDING_NOT_FOUND`: There is no such reward for spending.
             *     - `LOYALTY_SSE_ERROR`: The stream of loyalty events had a fault.
             *     - `LOYALTY_STATUS_ERROR`: The status could not be changed.
             *     - `MAX_VALUE_MEMBER_TIER`: No more tiers can be made.
             *     - `MEMBER_NOT_FOUND`: There is no such member.
             *     - `MEMBER_NOT_MERCHANT`: The member belongs to another merchant.
             *     - `MEMBER_PARENT_INVALID`: The member's parent record is wrong.
             *     - `MEMBER_REGISTERED`: This person is a member already.
             *     - `MEMBER_TIER_MAX`: The limit on tiers has been met.
             *     - `MEMBER_TIER_NOT_FOUND`: There is no such tier.
             *     - `MERCHANT_CHOP_STAMP_EXPIRED`: The stamp campaign is over.
             *     - `MERCHANT_CHOP_STAMP_NOT_FOUND`: There is no such stamp campaign.
             *     - `MERCHANT_CHOP_STAMP_NOT_STARTED`: The stamp campaign has yet to begin.
             *     - `MIN_PTS_DUPLICATE`: Another tier starts at the same number of points.
             *     - `MONEY_PACKET_EXPIRED`: The money packet has run out.
             *     - `MONEY_PACKET_NOT_FOUND`: There is no such money packet.
             *     - `MONEY_PACKET_NOT_REDEEMED`: The money packet has been claimed, though the code's name says otherwise.
             *     - `SPENDING_DUPLICATE`: A rule for points on spending exists already.
             *     - `SPENDING_NOT_FOUND`: There is no rule for points on spending.
             *     - `SUB_MERCHANT_DOES_NOT_ALLOWED_LOYALTY`: A merchant under a master merchant cannot use loyalty.
             *     - `UNIQUE_CODE_DUPLICATE`: The unique code is taken.
             *     - `UNIQUE_CODE_EMPTY`: The unique code was left out.
             *     - `UNIQUE_CODE_INVALID`: The unique code is wrong.
             *     - `MARKET_PLACE_VOUCHER_ALREADY_REQUESTED`: The marketplace voucher has been asked for before.
             *     - `MARKET_PLACE_VOUCHER_EXCEED_QUANTITY`: The marketplace has too few of this voucher.
             *     - `MARKET_PLACE_VOUCHER_NOT_FOUND`: The marketplace has no such voucher.
             *     - `REDEMPTION_MERCHANT_INVALID`: The redemption rule has the wrong merchant.
             *     - `REDEMPTION_RULE_KEY_FOUND`: The redemption rule's key is malformed.
             *     - `REDEMPTION_RULE_LIMIT_REACHED`: The member may have no more of this voucher.
             *     - `REDEMPTION_RULE_NOT_FOUND`: There is no such redemption rule.
             *     - `REDEMTION_PARENT_INVALID`: The key of the redemption rule's parent is wrong.
             *     - `VOUCHER_BATCH_EXPIRED`: The batch has run out of time.
             *     - `VOUCHER_BATCH_KEY_INVALID`: The batch's key is malformed.
             *     - `VOUCHER_BATCH_NOT_ENOUGH_QUANTITY`: The batch has too few vouchers left.
             *     - `VOUCHER_BATCH_NOT_FOUND`: There is no such batch.
             *     - `VOUCHER_COMBO_EXPIRED`: The bundle of vouchers has run out of time.
             *     - `VOUCHER_COMBO_NOT_ENOUGH_QUANTITY`: Too few bundles of vouchers are left.
             *     - `VOUCHER_COMBO_NOT_FOUND`: There is no such bundle of vouchers.
             *     - `VOUCHER_INSUFFICIENT`: The batch cannot supply enough vouchers.
             *     - `VOUCHER_NOT_ALLOW_VOID`: This voucher cannot be voided.
             *     - `VOUCHER_NOT_FOUND`: There is no such voucher.
             *     - `VOUCHER_NOT_MERCHANT`: The voucher is another merchant's.
             *     - `VOUCHER_NOT_MINIMUM_AMOUNT`: The spend is too small for the voucher.
             *     - `VOUCHER_NOT_REDEEMED`: Nobody has redeemed the voucher yet.
             *     - `VOUCHER_OWNER_INVALID`: The voucher is someone else's.
             *     - `VOUCHER_REDEEMED`: The voucher has been redeemed before.
             *     - `VOUCHER_REDEEMED_INVALID`: The voucher's redemption does not hold.
             *     - `VOUCHER_REDEEM_MAX`: The voucher can be redeemed no more.
             *     - `VOUCHER_SOLD_OUT`: None of these vouchers is left.
             *     - `GENERIC_TEMPLATE_INVALID`: The generic template is malformed.
             *     - `KEYWORD_DUPLICATE`: The keyword is taken.
             *     - `KEYWORD_KEY_INVALID`: The keyword's key is malformed.
             *     - `KEYWORD_NOT_FOUND`: There is no such keyword.
             *     - `LIST_TEMPLATE_INVALID`: The list template is malformed.
             *     - `MENU_INVALID`: The menu is malformed.
             *     - `MESSAGE_TYPE_NOT_FUND`: There is no such kind of message.
             *     - `MESSENGER_ACCOUNT_EXISTS`: The Messenger account is connected already.
             *     - `MESSENGER_CODE_EXPIRED`: The code from Messenger has run out.
             *     - `MESSENGER_INVALID_TOKEN`: The token for Messenger was not accepted.
             *     - `MESSENGER_MEMBER_DUPLICATE`: The Messenger user is a member already.
             *     - `MESSENGER_OWNER_ALLOW_CONNECT`: Connecting Messenger is for its owner alone.
             *     - `MESSENGER_OWNER_INVALID`: This is not the Messenger account's owner.
             *     - `MESSENGER_PAGE_DUPLICATE`: The Messenger page is connected already.
             *     - `MESSENGER_PAGE_NOT_FOUND`: There is no such Messenger page.
             *     - `TEMPLATE_BODY_INVALID`: The template's body is malformed.
             *     - `TEMPLATE_KEYWORD_DUPLICATE`: The template's keyword is taken or wrong.
             *     - `TEMPLATE_KEY_INVALID`: The template's key is malformed.
             *     - `TEMPLATE_MESSAGE_DRAFT`: The template's message is still a draft.
             *     - `TEMPLATE_MESSAGE_DUPLICATE`: The template's message is taken or wrong.
             *     - `TEMPLATE_NOT_FOUND`: There is no such template.
             *     - `WECHAT_ACCOUNT_DUPLICATE`: The WeChat account is connected already.
             *     - `WECHAT_PAGE_DUPLICATE`: The WeChat page is connected already.
             *     - `WECHAT_PAGE_INVALID`: The WeChat page is not accepted.
             *     - `WECHAT_PAGE_NOT_FOUND`: There is no such WeChat page.
             *     - `WECHAT_PHONE_INVALID`: The phone number for WeChat is wrong.
             *     - `WECHAT_TEMPLATE_MESSAGE_FAILED`: WeChat did not send the template's message.
             *     - `ONLY_FREE_TIER_PLUGIN`: This works for free plugins alone.
             *     - `PLUGIN_ALREADY_INSTALLED`: The plugin has been installed before.
             *     - `PLUGIN_NOT_ALLOW_TO_UPDATE_PRICING`: The plugin's price cannot be changed.
             *     - `PLUGIN_NOT_FOUND`: There is no such plugin.
             *     - `PLUGIN_NOT_INSTALLED`: The plugin has yet to be installed.
             *     - `PLUGIN_NOT_VERIFIED`: The plugin has yet to pass review.
             *     - `PLUGIN_SHOULD_GREATE_THAN_PREVIOUS_VERSION`: The plugin's version must be higher than its last.
             *     - `SHOULD_HAVE_INDEX_FILE`: The upload lacks an `index.html`.
             */
            error?: components<OtherString, OtherNumber>["schemas"]["ErrorCode"];
            /** @description The name that was sent. */
            name?: string;
            /** @description The country code that was sent. */
            countryCode?: string;
            /** @description The phone number that was sent. */
            phoneNumber?: string;
            /** @description The email address that was sent. */
            email?: string;
            /** @description The identity card number that was sent. */
            nric?: string;
            /**
             * Format: date-time
             * @description The date of birth.
             */
            birthDate?: string;
            /** @description The gender that was sent. */
            gender?: string;
            /** @description The state that was sent. */
            state?: string;
            /** @description A member's postal address. A part that is not known is empty or absent. */
            address?: components<OtherString, OtherNumber>["schemas"]["LoyaltyAddress"];
            /** @description The starting points. */
            loyaltyPoint?: number;
        };
        /** @description The outcome of signing up many people. */
        ApiLoyaltyMemberCreateManyResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description One outcome for each row, under `item` and not `items`. */
            item: components<OtherString, OtherNumber>["schemas"]["ApiLoyaltyRegistration"][] | null;
        };
        /** @description A member's sign-in link. Unlike most replies, it has no `code` or `item`. */
        ApiLoyaltyMemberAuthorizeResponse: {
            /** @description The link. Treat it as a secret, since its `accessToken` parameter signs the member in. */
            url: string;
            profile?: components<OtherString, OtherNumber>["schemas"]["ApiLoyaltyProfile"];
        };
        /** @description A reply that holds one member. */
        ApiLoyaltyMemberResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiLoyaltyMember"];
        };
        /** @description One change to a member's points or prepaid balance. */
        ApiLoyaltyHistoryEntry: {
            /** @description The entry's storage key. */
            key: string;
            /** @description The merchant's storage key. */
            merchantKey?: string;
            /**
             * @description What caused the change. The page lists no values; these are the ones in its example.
             *
             *     Known values:
             *     - `QR_CODE_REDEEM`: The member scanned a code for points.
             *     - `VOUCHER_REDEEM`: The member traded points for a voucher.
             *     - `CREDIT_TOP_UP`: The member topped up their balance.
             */
            type: ("QR_CODE_REDEEM" | "VOUCHER_REDEEM" | "CREDIT_TOP_UP" | OtherString);
            /** @description The change in words. */
            description: string;
            /** @description The points gained. Negative for points spent. */
            point: number;
            /** @description The change to the prepaid balance, in minor units (sen). */
            credit: number;
            /** @description The prepaid balance afterwards, in minor units (sen). */
            creditBalance: number;
            /**
             * Format: date-time
             * @description When the change was made.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the entry last changed.
             */
            updatedAt: string;
        };
        /** @description A page of a member's history. */
        ApiLoyaltyHistoryEntryList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The changes on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiLoyaltyHistoryEntry"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A payment from a member's prepaid balance. */
        ApiLoyaltyTransaction: {
            /** @description The payment's id. */
            id: string;
            /** @description A linked payment transaction. Empty when there is none. */
            transactionId: string;
            /** @description An outlet, physical or online, that takes a merchant's payments. Address fields that were never set are empty. */
            store?: components<OtherString, OtherNumber>["schemas"]["ApiStore"];
            /** @description The member who paid. Only the Go SDK has this field. */
            memberProfile?: components<OtherString, OtherNumber>["schemas"]["ApiLoyaltyProfile"];
            order: components<OtherString, OtherNumber>["schemas"]["ApiTransactionOrder"];
            /**
             * @description How it was paid.
             *
             *     Known values: `LOYALTY_CREDIT`.
             */
            method: ("LOYALTY_CREDIT" | OtherString);
            /**
             * @description How it was taken.
             *
             *     Known values: `QUICK_PAY`.
             */
            type: ("QUICK_PAY" | OtherString);
            /**
             * @description How it went.
             *
             *     Known values: `SUCCESS`.
             */
            status: ("SUCCESS" | OtherString);
            /** @description The terminal that took it. Empty when there was none. */
            terminalId?: string;
            /** @description The currency of the order. */
            currencyType: string;
            /**
             * Format: date-time
             * @description When the balance was charged.
             */
            transactionAt?: string;
            /**
             * Format: date-time
             * @description When the payment was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the payment last changed.
             */
            updatedAt: string;
        };
        /** @description A page of payments from prepaid balances. */
        ApiLoyaltyTransactionList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The payments on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiLoyaltyTransaction"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A reply that holds one payment from a prepaid balance. */
        ApiLoyaltyTransactionResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiLoyaltyTransaction"];
        };
        /** @description A voucher, or a bundle of vouchers, that members can buy with points. */
        ApiReward: {
            /** @description The reward's id. */
            id: string;
            /** @description The reward's name. */
            label: string;
            /** @description The reward's picture. It can be empty. */
            imageUrl: string;
            /** @description Its price in points. */
            point: number;
            /** @description Terms and contact details, or null. */
            payload?: components<OtherString, OtherNumber>["schemas"]["VoucherTerms"] | null;
            /** @description Whether it draws on a batch or a bundle. The examples leave it empty, so read `isCombo`. */
            type: string;
            /** @description Whether it is a bundle of vouchers. */
            isCombo?: boolean;
            /** @description Whether goods are sent to the member. */
            isShipping?: boolean;
            /** @description Whether it is on offer. */
            isEnabled: boolean;
            /** @description How many there were at first. */
            quantity: number;
            /** @description How many are left. */
            balanceQuantity: number;
            /** @description How many members have claimed. */
            redeemQuantity?: number;
            /** @description How many have been spent. */
            usedQuantity?: number;
            /** @description How many one member may take. */
            limitPerUser?: number;
            /**
             * @description The state of the reward's stock.
             *
             *     Known values:
             *     - `INPROGRESS`: Its vouchers are being made.
             *     - `COMPLETED`: Its vouchers are ready.
             *     - `FAILED`: Its vouchers could not be made.
             *     - `EXPIRED`: Its time ran out.
             */
            status: ("INPROGRESS" | "COMPLETED" | "FAILED" | "EXPIRED" | OtherString);
            /**
             * Format: date-time
             * @description When the offer ends.
             */
            expiredAt?: string;
            /**
             * Format: date-time
             * @description When the reward was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the reward last changed.
             */
            updatedAt: string;
        };
        /** @description A page of rewards. */
        ApiRewardList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The rewards on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiReward"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A reply that holds one reward. */
        ApiRewardResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiReward"];
        };
        /** @description How long a voucher lasts. */
        ApiVoucherExpiry: {
            /**
             * @description How the end is set.
             *
             *     Known values:
             *     - `DYNAMIC`: It ends `day` days after it is claimed.
             *     - `FIXED`: It ends on a set date.
             *     - `STATIC`: Another name for `FIXED`.
             */
            type: ("DYNAMIC" | "FIXED" | "STATIC" | OtherString);
            /** @description How many days a `DYNAMIC` voucher lasts. */
            day: number;
            /**
             * Format: date-time
             * @description When it ends. A `DYNAMIC` one can show a far-off date until its days start to count.
             */
            expiredAt: string | null;
        };
        /** @description One cash, discount or gift voucher from a batch. A step that it has not reached has the time `0001-01-01T00:00:00Z`. */
        ApiVoucher: {
            /** @description The voucher's storage key. Calls take its `code` instead. */
            key: string | null;
            /** @description What the holder presents. It can contain `@` and `#`. */
            code: string;
            /** @description The name that the merchant gave the voucher. */
            label: string;
            /** @description The key of the batch that it came from. */
            voucherBatchKey: string | null;
            /** @description The key of the bundle that it came in. Null when it came alone. */
            voucherComboKey?: string | null;
            /**
             * @description What a voucher gives its holder.
             *
             *     Known values:
             *     - `CASH`: A fixed sum off the bill.
             *     - `DISCOUNT`: A share off the bill.
             *     - `GIFT`: Something for free.
             */
            type: components<OtherString, OtherNumber>["schemas"]["VoucherType"];
            /** @description The worth of a `CASH` voucher, in minor units (sen). Otherwise 0. */
            amount: number;
            /** @description The rate of a `DISCOUNT` voucher, in hundredths of a percent, so 1000 is 10%. Otherwise 0. */
            discountRate: number;
            /** @description The smallest bill that it applies to, in minor units (sen). */
            minimumSpendAmount: number;
            /**
             * @description Where the voucher codes came from.
             *
             *     Known values:
             *     - `SYSTEM`: Revenue Monster generated them.
             *     - `SELF`: The merchant uploaded them.
             *     - `MARKETPLACE`: Another merchant shared them.
             */
            origin: components<OtherString, OtherNumber>["schemas"]["VoucherOrigin"];
            /**
             * @description How far the voucher has come. Redeeming means claiming it, and voiding means spending it.
             *
             *     Known values:
             *     - `VALID`: It is in its batch, and nobody has it yet.
             *     - `ISSUE`: It has been handed out but not claimed.
             *     - `ISSUED`: Another spelling of `ISSUE`.
             *     - `REDEEMED`: A member has claimed it and can spend it.
             *     - `VOID`: It has been spent.
             *     - `EXPIRED`: Its time ran out.
             *     - `MARKET_PLACE`: It has been shared with another merchant.
             *     - `COMPLETE`: One page lists this state without explaining it.
             */
            status: ("VALID" | "ISSUE" | "ISSUED" | "REDEEMED" | "VOID" | "EXPIRED" | "MARKET_PLACE" | "COMPLETE" | OtherString);
            /** @description The voucher's picture. Empty when it has none. */
            imageUrl: string;
            /** @description The link to show as a QR code, which a customer scans to claim the voucher. It can be empty. */
            qrUrl: string;
            /** @description The member who holds the voucher. Often null, even when somebody does. */
            memberProfile?: components<OtherString, OtherNumber>["schemas"]["ApiLoyaltyMember"] | null;
            /** @description Terms and contact details. Null or absent when there are none. */
            payload?: components<OtherString, OtherNumber>["schemas"]["VoucherTerms"] | null;
            /** @description The key of the reward through which it was claimed. Null or absent otherwise. */
            redemptionRuleKey?: string | null;
            /** @description The rule under which it was claimed. Every example has null or leaves it out. */
            redemptionRule?: {
                [key: string]: unknown;
            } | null;
            /** @description Whether goods are sent to the holder. */
            isShipping: boolean;
            /** @description Where the goods go. Null unless `isShipping` is true. */
            address?: components<OtherString, OtherNumber>["schemas"]["LoyaltyAddress"] | string | null;
            expiry: components<OtherString, OtherNumber>["schemas"]["ApiVoucherExpiry"];
            /** @description True when only the merchant's app can spend it, and false when the holder's own app can too. */
            isDeviceRedeem: boolean;
            /** @description Whether it is offered on the voucher marketplace. */
            isMarketPlace?: boolean;
            /**
             * Format: date-time
             * @description When it was issued.
             */
            assignedAt: string | null;
            /**
             * Format: date-time
             * @description When a member claimed it.
             */
            redeemedAt: string | null;
            /**
             * Format: date-time
             * @description When it was spent.
             */
            usedAt: string | null;
            /**
             * Format: date-time
             * @description When it was created.
             */
            createdAt: string | null;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt: string | null;
        };
        /** @description A page of vouchers. */
        ApiVoucherList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The vouchers on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiVoucher"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A reply that holds one voucher. */
        ApiVoucherResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiVoucher"];
        };
        /** @description A stock of vouchers that share their terms. */
        ApiVoucherBatch: {
            /** @description The batch's id. */
            id: string;
            /** @description What the calls on a batch take. */
            key: string;
            /** @description The name that the merchant gave the vouchers. */
            label: string;
            /**
             * @description What a voucher gives its holder.
             *
             *     Known values:
             *     - `CASH`: A fixed sum off the bill.
             *     - `DISCOUNT`: A share off the bill.
             *     - `GIFT`: Something for free.
             */
            type: components<OtherString, OtherNumber>["schemas"]["VoucherType"];
            /** @description The worth of each `CASH` voucher, in minor units (sen). Absent for other types. */
            amount?: number;
            /** @description The rate of each `DISCOUNT` voucher, in hundredths of a percent. Otherwise 0. */
            discountRate: number;
            /** @description The smallest bill that the vouchers apply to, in minor units (sen). Absent when there is none. */
            minimumSpendAmount?: number;
            /** @description The vouchers' picture. */
            imageUrl: string;
            /** @description How many vouchers the batch was made with. */
            quantity: number;
            /** @description How many are left to issue. */
            balanceQuantity: number;
            /** @description How many have been handed out or spent. */
            usedQuantity: number;
            /**
             * @description How the making of the batch went.
             *
             *     Known values:
             *     - `COMPLETED`: Its vouchers are ready.
             */
            status: ("COMPLETED" | OtherString);
            /** @description Why the batch could not be made. Otherwise empty or absent. */
            reason?: string;
            expiry: components<OtherString, OtherNumber>["schemas"]["ApiVoucherExpiry"];
            /**
             * @description Where the voucher codes came from.
             *
             *     Known values:
             *     - `SYSTEM`: Revenue Monster generated them.
             *     - `SELF`: The merchant uploaded them.
             *     - `MARKETPLACE`: Another merchant shared them.
             */
            origin: components<OtherString, OtherNumber>["schemas"]["VoucherOrigin"];
            /** @description Whether goods are sent to the holders. */
            isShipping: boolean;
            /** @description Whether all the vouchers share one code. */
            isStatic?: boolean;
            /** @description That shared code. */
            staticCode?: string;
            /** @description True when only the merchant's app can spend the vouchers. */
            isDeviceRedeem: boolean;
            /** @description Whether the batch is offered on the voucher marketplace. */
            isMarketPlace?: boolean;
            /** @description An outside source of the codes. The one example that has this field leaves it empty. */
            source?: string;
            /** @description The kind of that source. It can be empty. */
            sourceType?: string;
            /** @description The prefix of that source. It can be empty. */
            sourcePrefix?: string;
            /**
             * Format: date-time
             * @description When the batch was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the batch last changed.
             */
            updatedAt: string;
        };
        /** @description A page of voucher batches. */
        ApiVoucherBatchList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The batches on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiVoucherBatch"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description The vouchers that one call redeemed. */
        ApiVoucherRedeemManyResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The vouchers, under `item` and not `items`. */
            item: components<OtherString, OtherNumber>["schemas"]["ApiVoucher"][] | null;
        };
        /** @description A card enrolled in the Visa Offers Platform. */
        ApiVisaOfferCard: {
            /** @description What later calls and callbacks use as `cardId`. */
            id: string;
            /** @description Revenue Monster's id for the cardholder. */
            userId: string;
            /** @description The name that you gave the card. */
            name: string;
            /** @description The last four digits of the card number. */
            panLastFour: string;
            /**
             * @description The kind of card.
             *
             *     Known values: `CREDIT`.
             */
            type: ("CREDIT" | OtherString);
            /**
             * Format: date-time
             * @description When the card was enrolled.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the enrolment last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds a newly enrolled person and card. */
        ApiVisaOfferEnrollmentResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The enrolment. */
            item: {
                user: components<OtherString, OtherNumber>["schemas"]["VisaOfferUser"];
                card: components<OtherString, OtherNumber>["schemas"]["ApiVisaOfferCard"];
            };
        };
        /** @description A reply that holds one enrolled card. */
        ApiVisaOfferCardResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiVisaOfferCard"];
        };
        /** @description A sum of money. */
        ApiAlacarteMoney: {
            /** @description The sum, in minor units (sen). A rounding can be negative. */
            amount: number;
            /** @description The currency, `MYR`. It can be empty when the amount is 0. */
            currencyType: string;
        };
        /** @description One extra. */
        ApiAlacarteSideItem: {
            /** @description The extra's id. */
            id: string;
            /** @description The menu item that it stands for. Absent when there is none. */
            referenceItemId?: string;
            /** @description Its name. */
            name: string;
            price: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteMoney"];
            /** @description Whether it can be picked. Absent in an order. */
            isAvailable?: boolean;
        };
        /** @description A group of priced extras. In an order, it holds only those that were picked, and no limits. */
        ApiAlacarteSide: {
            /** @description The group's id. It is empty in every example. */
            id: string;
            /** @description The group's name. */
            name: string;
            /** @description The fewest extras that a customer must pick. */
            minChoice?: number;
            /** @description The most extras that a customer may pick. */
            maxChoice?: number;
            /** @description Whether the group is offered. */
            isAvailable?: boolean;
            /** @description The extras. */
            sideItems: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteSideItem"][] | null;
        };
        /** @description A group of choices that cost nothing. In an order, it holds only those that were made, and no limits. */
        ApiAlacartePreference: {
            /** @description The group's id. It is empty in every example. */
            id: string;
            /** @description The group's name. */
            name: string;
            /** @description The fewest choices that a customer must make. */
            minChoice?: number;
            /** @description The most choices that a customer may make. */
            maxChoice?: number;
            /** @description The choices. */
            labels: {
                /** @description The choice's id. */
                id: string;
                /** @description Its name. */
                name: string;
            }[] | null;
        };
        /** @description One item in an order, with the customer's choices. */
        ApiAlacarteOrderLine: {
            /** @description The menu item's id. */
            itemId: string;
            /** @description The item's name. */
            name: string;
            /** @description More about the item. */
            description: string;
            /** @description Links to its pictures. */
            imageUrl: string[] | null;
            /** @description The price of one, without extras. */
            price: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteMoney"];
            /** @description How many were ordered. */
            quantity: number;
            /** @description The customer's note. */
            remark: string;
            /** @description The extras that were picked. */
            sides: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteSide"][] | null;
            /** @description The free choices that were made. */
            preferences: components<OtherString, OtherNumber>["schemas"]["ApiAlacartePreference"][] | null;
        };
        /** @description A fee or tax that is a share of the bill. */
        ApiAlacarteCharge: {
            /** @description The sum, in minor units (sen). */
            amount: number;
            /** @description The currency, `MYR`. It can be empty when the amount is 0. */
            currencyType: string;
            /** @description The rate, in hundredths of a percent, so 600 is 6%. */
            percentage: number;
        };
        /** @description An order's bill. */
        ApiAlacartePayment: {
            /**
             * @description Whether the bill is paid.
             *
             *     Known values: `NOTPAID`, `PENDING`, `PAID`, `REFUNDED`.
             */
            status: ("NOTPAID" | "PENDING" | "PAID" | "REFUNDED" | OtherString);
            /** @description The items and their extras. */
            subTotal: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteMoney"];
            /** @description The service charge. */
            serviceFee: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteCharge"];
            /** @description The service tax. */
            serviceTax: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteCharge"];
            /** @description The delivery fee. */
            deliveryFee: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteMoney"];
            /** @description The sum of the items, fees and tax. */
            totalBeforeRounding: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteMoney"];
            /** @description What is added to round the total. */
            rounding: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteMoney"];
            /** @description What the customer pays. */
            totalAfterRounding: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteMoney"];
        };
        /** @description How an order reaches its customer. */
        ApiAlacarteDelivery: {
            /** @description The delivery's id. */
            id?: string;
            /** @description Its id with whoever delivers. */
            vendorId?: string;
            /**
             * @description Who delivers.
             *
             *     Known values:
             *     - `OWN`: The store's own riders.
             *     - `MRSPEEDY`: The MrSpeedy courier service.
             *     - `GRABEXPRESS`: The GrabExpress courier service.
             */
            method?: components<OtherString, OtherNumber>["schemas"]["AlacarteDeliveryMethod"];
            /** @description How far it goes, in metres. */
            distanceInMeter?: number;
            /** @description Where an order goes. Text that is not known is empty. */
            address?: components<OtherString, OtherNumber>["schemas"]["AlacarteAddress"];
            /** @description The rider. Null until one has a name and a phone number. */
            courier?: components<OtherString, OtherNumber>["schemas"]["AlacarteCourier"] | null;
        };
        /** @description An order placed from a store's online menu. */
        ApiAlacarteOrder: {
            /** @description The order's id. */
            orderId: string;
            /** @description The store that took it. */
            storeId: string;
            /**
             * @description A way for a customer to get an order. An old order can have an empty one.
             *
             *     Known values: `DINEIN`, `DELIVERY`, `PICKUP`, `DRIVE_THRU`, `""`.
             */
            type: components<OtherString, OtherNumber>["schemas"]["AlacarteOrderType"];
            /**
             * @description Whether the order stands. `CANCELED` has one L here, and two in `status`.
             *
             *     Known values: `ACCEPTED`, `REJECTED`, `CANCELED`, `REFUNDED`.
             */
            state: ("ACCEPTED" | "REJECTED" | "CANCELED" | "REFUNDED" | OtherString);
            /**
             * @description How far the order has come.
             *
             *     Known values:
             *     - `EMPTY`: It has no status yet.
             *     - `WAITING_FOR_PAYMENT`: The customer has not paid.
             *     - `WAIT_FOR_CONFIRMATION`: The store has not taken it on.
             *     - `PROGRESSING`: It is being prepared.
             *     - `FINDING_COURIER`: A courier is being sought.
             *     - `WAITING_FOR_COURIER`: A courier is coming to collect it.
             *     - `SHIPPING`: It is on its way.
             *     - `DELAYED`: It is late.
             *     - `COMPLETED`: The customer has it.
             *     - `REJECTED`: The store turned it down.
             *     - `CANCELLED`: It was called off or refunded.
             */
            status: ("EMPTY" | "WAITING_FOR_PAYMENT" | "WAIT_FOR_CONFIRMATION" | "PROGRESSING" | "FINDING_COURIER" | "WAITING_FOR_COURIER" | "SHIPPING" | "DELAYED" | "COMPLETED" | "REJECTED" | "CANCELLED" | OtherString);
            /** @description Its number in the queue, or 0 before it has one. */
            queueNo: number;
            /** @description How many things were ordered. */
            quantity: number;
            /** @description What was ordered. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteOrderLine"][] | null;
            payment: components<OtherString, OtherNumber>["schemas"]["ApiAlacartePayment"];
            /** @description Who ordered. Text that is not known is empty. */
            customer?: {
                /** @description The customer's id in the ordering service. */
                id?: string;
                /** @description Their name. */
                name?: string;
                /** @description Their email address. */
                email?: string;
                /** @description The phone number's country code, without a plus sign. */
                countryCode?: string;
                /** @description The phone number, without its country code. */
                phoneNumber?: string;
            };
            /** @description The table that an order came from. An order to take away has the store's default one. */
            table?: components<OtherString, OtherNumber>["schemas"]["AlacarteTable"];
            /** @description The delivery. Null for other types of order. */
            delivery?: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteDelivery"] | null;
            /** @description The customer's vehicle. Null for other types of order. */
            driveThru?: {
                /** @description Its number plate. */
                vehicleNo?: string;
                /** @description What it looks like. */
                vehicleDescription?: string;
            } | null;
            /**
             * Format: date-time
             * @description When the order is due, or `0001-01-01T00:00:00Z` when no time is set.
             */
            deliveryAt?: string;
            /**
             * Format: date-time
             * @description When the order was placed.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the order last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one order. */
        ApiAlacarteOrderResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteOrder"];
        };
        /** @description A page of orders. */
        ApiAlacarteOrderList: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description How many orders this page holds. */
            count?: number;
            /** @description What to send as `request.cursor` for the next page. */
            cursor?: string;
            /** @description The orders on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteOrder"][] | null;
        };
        /** @description The delivery fee for one band of distance. */
        ApiAlacarteDeliveryCost: {
            /**
             * @description Whether the fee is set or varies.
             *
             *     Known values: `FIXED`, `DYNAMIC`.
             */
            type: ("FIXED" | "DYNAMIC" | OtherString);
            /** @description Where the band starts, in metres. */
            startDistanceInMeter: number;
            /** @description Where the band ends, in metres. */
            endDistanceInMeter: number;
            /** @description The fee, in minor units (sen). */
            amount: number;
        };
        /** @description How a store takes online orders. */
        ApiAlacarteStore: {
            /**
             * Format: date-time
             * @description When the store takes orders again. A past time means that it is not paused.
             */
            closedUntil: string;
            /** @description The types of order that it offers. */
            supportedTypes: components<OtherString, OtherNumber>["schemas"]["AlacarteOrderType"][] | null;
            /** @description How it delivers. */
            delivery: {
                /**
                 * @description Who delivers.
                 *
                 *     Known values:
                 *     - `OWN`: The store's own riders.
                 *     - `MRSPEEDY`: The MrSpeedy courier service.
                 *     - `GRABEXPRESS`: The GrabExpress courier service.
                 */
                method: components<OtherString, OtherNumber>["schemas"]["AlacarteDeliveryMethod"];
                /** @description The fee for each band of distance. */
                cost: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteDeliveryCost"][] | null;
            };
            /**
             * Format: date-time
             * @description When the settings last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds a store's ordering settings. */
        ApiAlacarteStoreResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteStore"];
        };
        /** @description A section of a store's menu. */
        ApiAlacarteCategory: {
            /** @description The category's id. */
            categoryId: string;
            /** @description The store whose menu has it. */
            storeId: string;
            /** @description Its name. */
            name: string;
            /**
             * @description Whether it is in use.
             *
             *     Known values: `ACTIVE`, `INACTIVE`.
             */
            status: ("ACTIVE" | "INACTIVE" | OtherString);
            /** @description Its place on the menu, from 0. */
            position: number;
            /** @description The items in it. Null when there are none. */
            itemIds: string[] | null;
            /**
             * Format: date-time
             * @description When it was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one category. */
        ApiAlacarteCategoryResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteCategory"];
        };
        /** @description A page of categories. */
        ApiAlacarteCategoryList: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description How many categories this page holds. */
            count?: number;
            /** @description Where the next page starts. The examples end a list with an empty one or with `"0"`. */
            cursor?: string;
            /** @description The categories on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteCategory"][] | null;
        };
        /** @description Something on a store's menu. */
        ApiAlacarteItem: {
            /** @description The item's id. */
            itemId: string;
            /** @description One category that shows it. It can be empty in the reply to a change. */
            categoryId: string;
            /** @description That category's name. It can be empty in the reply to a change. */
            categoryName: string;
            /** @description The item's name. */
            name: string;
            /** @description More about it. */
            description: string;
            /** @description Your own stock code. Absent when there is none. */
            sku?: string;
            /** @description Links to its pictures. */
            imageUrl: string[] | null;
            price: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteMoney"];
            /** @description Whether it can be ordered. */
            isAvailable: boolean;
            /** @description How many are in stock. Null when no count is set. */
            quantity: number | null;
            /** @description Its place on the menu, from 0. */
            position: number;
            /** @description Its groups of extras. */
            sides: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteSide"][] | null;
            /** @description Its groups of free choices. */
            preferences: components<OtherString, OtherNumber>["schemas"]["ApiAlacartePreference"][] | null;
            /** @description The periods in which it is sold. Null when none is set. */
            schedules: string[][] | null;
            /**
             * Format: date-time
             * @description When it was created. Most examples have `0001-01-01T00:00:00Z`.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one menu item. */
        ApiAlacarteItemResponse: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteItem"];
        };
        /** @description A page of menu items. */
        ApiAlacarteItemList: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description How many items this page holds. */
            count?: number;
            /** @description Where the next page starts. Empty on the last. */
            cursor?: string;
            /** @description The items on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteItem"][] | null;
        };
        /** @description The reply of any function. The request's `function` decides which one comes. */
        ApiServiceCallResponse: components<OtherString, OtherNumber>["schemas"]["ApiAlacarteOrderResponse"] | components<OtherString, OtherNumber>["schemas"]["ApiAlacarteOrderList"] | components<OtherString, OtherNumber>["schemas"]["ApiAlacarteStoreResponse"] | components<OtherString, OtherNumber>["schemas"]["ApiAlacarteCategoryResponse"] | components<OtherString, OtherNumber>["schemas"]["ApiAlacarteCategoryList"] | components<OtherString, OtherNumber>["schemas"]["ApiAlacarteItemResponse"] | components<OtherString, OtherNumber>["schemas"]["ApiAlacarteItemList"] | components<OtherString, OtherNumber>["schemas"]["AlacarteNotificationResponse"] | components<OtherString, OtherNumber>["schemas"]["EkycMykadSubmitResponse"] | components<OtherString, OtherNumber>["schemas"]["EkycMykadResponse"] | components<OtherString, OtherNumber>["schemas"]["EkycFaceComparisonResponse"] | components<OtherString, OtherNumber>["schemas"]["EkycResultResponse"] | components<OtherString, OtherNumber>["schemas"]["EkycLandmarksResponse"];
        /** @description A business and the bank account that its takings are paid into. Text that is not filled in is empty. */
        ApiAccount: {
            /** @description The account's id. A store names it as `merchantSettlementId`. */
            id: string;
            /** @description The merchant that owns the account. */
            merchantId: string;
            /** @description Whether it is the merchant's main account. */
            isDefault: boolean;
            /**
             * @description How far its review has come.
             *
             *     Known values:
             *     - `UNVERIFIED`: It has not been submitted.
             *     - `REVIEWING`: Revenue Monster is checking it.
             *     - `VERIFIED`: It passed the checks.
             *     - `REJECTED`: It failed the checks.
             */
            status: ("UNVERIFIED" | "REVIEWING" | "VERIFIED" | "REJECTED" | OtherString);
            /** @description The business's registered name. */
            companyName: string;
            /** @description Its legal form, such as `SOLE PROPRIETORSHIP`. */
            companyType: string;
            /** @description Its registration number. */
            registrationNumber: string;
            /** @description Its line of trade. */
            businessCategory: string;
            /** @description What it does, in its own words. */
            businessScope?: string;
            /** @description Where its money comes from. */
            sourceOfFunds?: string;
            /** @description Where its customers come from. */
            customerOrigin?: string;
            /**
             * Format: date-time
             * @description When it was founded, or `0001-01-01T00:00:00Z` when that is not filled in.
             */
            establishedAt?: string;
            /** @description The phone number's country code, without a plus sign. */
            countryCode: string;
            /** @description The phone number, without its country code. */
            phoneNumber: string;
            /** @description The first line of the business address. */
            addressLine1: string;
            /** @description The second line of the business address. */
            addressLine2: string;
            /** @description The postcode. Requests spell it `postCode`. */
            postcode: string;
            /** @description The city. */
            city: string;
            /** @description The state. */
            state: string;
            /** @description The country's name. */
            country: string;
            /** @description Whether invoices go to the business address. */
            isSameBusinessAddress?: boolean;
            /** @description Where invoices go. Null until it is filled in. */
            invoiceAddress?: components<OtherString, OtherNumber>["schemas"]["MerchantInvoiceAddress"] | null;
            /** @description The people behind the business. Null until they are filled in. */
            inspectList?: components<OtherString, OtherNumber>["schemas"]["AccountPerson"][] | null;
            /** @description Links to the supporting papers, or null. */
            document?: components<OtherString, OtherNumber>["schemas"]["AccountDocuments"] | null;
            /** @description The same kinds of paper as in `document`, each as a list. Every example has null throughout. */
            documentFile?: components<OtherString, OtherNumber>["schemas"]["AccountDocumentFiles"];
            /**
             * @description Who holds the bank account. Empty until it is filled in.
             *
             *     Known values: `INDIVIDUAL`, `CORPORATE`, `""`.
             */
            bankAccountType: ("INDIVIDUAL" | "CORPORATE" | "" | OtherString);
            /** @description The name on the bank account. */
            bankAccountHolderName: string;
            /** @description The bank account's number. */
            bankAccountNo: string;
            /** @description The bank's short code, such as `HLBB`. */
            bankCode: string;
            /** @description The bank's name. */
            bankName: string;
            /** @description The size of a typical sale. */
            averageTicketSize?: number;
            /** @description The takings of a typical month. */
            averageTurnoverPerMonth?: number;
            /**
             * @description Where the business takes payments. It can be empty.
             *
             *     Known values: `ONLINE`, `OFFLINE`, `BOTH`, `""`.
             */
            paymentSubscription?: ("ONLINE" | "OFFLINE" | "BOTH" | "" | OtherString);
            /** @description The rate of the agent behind the account. */
            agentRate?: number;
            /** @description Whether tax details are filled in. */
            hasTaxInfo?: boolean;
            /** @description The business's tax numbers. */
            taxInfo?: {
                /** @description The tax identification number. */
                tin?: string;
                /** @description The sales and service tax number. */
                sstRegNo?: string;
                /** @description The tourism tax number. */
                ttxRegNo?: string;
                /** @description The code in the Malaysia Standard Industrial Classification. */
                msic?: string;
            };
            /**
             * Format: date-time
             * @description When the account was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the account last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one settlement account. */
        ApiAccountResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiAccount"];
        };
        /** @description A page of settlement accounts. */
        ApiAccountList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The accounts on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiAccount"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A reply that holds a new merchant, with its first store and user. */
        ApiPartnerMerchantCreateResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description What was created. */
            item: {
                merchant: components<OtherString, OtherNumber>["schemas"]["ApiMerchant"];
                store: components<OtherString, OtherNumber>["schemas"]["ApiStore"];
                user: components<OtherString, OtherNumber>["schemas"]["ApiUser"];
            };
        };
        /** @description A page of a partner's merchants. */
        ApiPartnerMerchantList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The merchants on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiMerchant"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description A reply that holds a partner's merchant, with its settlement account. */
        ApiPartnerMerchantResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The merchant and its account. */
            item: {
                merchant: components<OtherString, OtherNumber>["schemas"]["ApiMerchant"];
                /** @description The settlement account. It is made after the merchant, so it may be null or absent at first. */
                settlement?: components<OtherString, OtherNumber>["schemas"]["ApiAccount"] | null;
            };
        };
        /** @description A merchant's API application, with its credentials and keys. */
        ApiPartnerApplication: {
            /** @description The client id. */
            clientId: string;
            /** @description The client secret. */
            clientSecret?: string;
            /** @description The application's own key. */
            client?: {
                /** @description The PEM key that checks the application's request signatures. */
                publicKey?: string;
            };
            /** @description The key pair that Revenue Monster uses towards this application. */
            server?: {
                /** @description The PEM key that checks callback signatures. */
                publicKey?: string;
                /** @description The matching PEM private key. Keep it secret. */
                privateKey?: string;
            };
            /** @description The application's name. */
            name: string;
            /** @description Its website. */
            homePageUrl?: string;
            /** @description Its logo. */
            logoUrl?: string;
            /** @description Its privacy policy. */
            privacyPolicyUrl?: string;
            /** @description The addresses that an OAuth sign-in may return to. */
            redirectUri?: string[] | null;
            /** @description The merchant that owns it. */
            merchantId: string;
            /** @description The user whom it acts as. */
            userId?: string;
            /** @description The products that it is set up for. */
            oAuthClientProducts?: unknown[] | null;
            /** @description Whether it may make calls. */
            isActive: boolean;
            /**
             * Format: date-time
             * @description When it was created.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updatedAt: string;
        };
        /** @description A reply that holds one application. */
        ApiPartnerApplicationResponse: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            item: components<OtherString, OtherNumber>["schemas"]["ApiPartnerApplication"];
        };
        /** @description A merchant's applications. */
        ApiPartnerApplicationList: {
            code: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description The applications. An empty list may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiPartnerApplication"][] | null;
            meta?: components<OtherString, OtherNumber>["schemas"]["PageMeta"];
        };
        /** @description One change to the wallet's credit. */
        ApiWalletEntry: {
            /** @description The entry's id. */
            id: string;
            /** @description The wallet's id. */
            walletId: string;
            /** @description The wallet's owner, as a rule the merchant's id. */
            referenceId: string;
            /**
             * @description Which way the credit went.
             *
             *     Known values:
             *     - `TOPUP`: It was added.
             *     - `DEDUCT`: It was taken.
             */
            type: ("TOPUP" | "DEDUCT" | OtherString);
            /**
             * @description What caused the change.
             *
             *     Known values:
             *     - `DELIVERY`: A courier's fee.
             *     - `BILLING`: A bill from Revenue Monster.
             *     - `TOPUP_MANUAL`: A top-up entered by staff.
             *     - `TOPUP_ONLINE`: A top-up paid at a checkout.
             *     - `TOPUP_BANKIN`: A top-up paid into the bank.
             */
            referenceType: ("DELIVERY" | "BILLING" | "TOPUP_MANUAL" | "TOPUP_ONLINE" | "TOPUP_BANKIN" | OtherString);
            /** @description The cause in words. */
            reference: string;
            /** @description The size of the change. It is positive either way. */
            credit: number;
            /** @description The credit afterwards. */
            currentCredit: number;
            /** @description The entry's place in the wallet's history, counting up. */
            sequenceId: number;
            /**
             * Format: date-time
             * @description When the change was made.
             */
            transactionAt: string;
        };
        /** @description A page of the wallet's history. */
        ApiWalletEntryList: {
            code?: components<OtherString, OtherNumber>["schemas"]["SuccessCode"];
            /** @description What to send as `cursor` for the next page. It is here, and not under `meta`. */
            cursor?: string;
            /** @description The entries on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiWalletEntry"][] | null;
        };
        /** @description One attempt to add credit to the wallet. */
        ApiWalletTopUp: {
            /** @description The top-up's id. */
            id: string;
            /** @description The wallet's id. */
            walletId: string;
            /** @description The wallet's owner, as a rule the merchant's id. */
            referenceId: string;
            /** @description The administrator who entered it. Empty for an online top-up. */
            adminId?: string;
            /** @description A note on the top-up. */
            detail?: string;
            /**
             * @description How it is paid.
             *
             *     Known values: `ONLINE`, `MANUAL`, `BANK_IN`, `BANKIN`.
             */
            method: ("ONLINE" | "MANUAL" | "BANK_IN" | "BANKIN" | OtherString);
            /**
             * @description Whether it has been paid.
             *
             *     Known values:
             *     - `IN_PROCESS`: It has not been paid.
             *     - `SUCCESS`: The credit was added.
             */
            status: ("IN_PROCESS" | "SUCCESS" | OtherString);
            /** @description The credit that it adds. */
            credit: number;
            /**
             * Format: date-time
             * @description When it was started.
             */
            createdAt: string;
        };
        /** @description A page of the wallet's top-ups. It has no `code`. */
        ApiWalletTopUpList: {
            /** @description What to send as `cursor` for the next page. It is here, and not under `meta`. */
            cursor?: string;
            /** @description The top-ups on this page. An empty page may be null. */
            items: components<OtherString, OtherNumber>["schemas"]["ApiWalletTopUp"][] | null;
        };
    };
    responses: {
        /** @description A failure. A body with a top-level `error` is one under any status. A proxy may answer with text. */
        Failure: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ErrorResponse"];
                "text/*": string;
            };
        };
    };
    parameters: {
        /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
        Cursor: string;
        /** @description The most items to put on a page. No page states a default or a maximum. */
        Limit: number;
        /** @description The id that `onlinePayments.create` returned. */
        CheckoutId: string;
        /** @description The id that came back when the recurring or tokenized customer was created. */
        CustomerId: string;
        /** @description The QR code's `code`. */
        TransactionQrCodeKey: string;
        /** @description The member's id, as `loyaltyMembers.list` gives it. */
        MemberId: string;
        /** @description The country code of the member's phone number, without a plus sign. */
        MemberCountryCode: string;
        /** @description The member's phone number, without its country code. It alone picks the member, since the call carries the merchant's token, so check that your user owns the number. */
        MemberPhoneNumber: string;
        /** @description The reward's id. */
        RewardId: string;
        /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
        VoucherCode: string;
        /** @description The batch's `key`, not its `id`. */
        VoucherBatchKey: string;
        /** @description The settlement account's id. */
        AccountId: string;
        /** @description The id of a merchant that you signed up as a partner. */
        PartnerMerchantId: string;
        /** @description The top-level `cursor` of the page before. Leave it out for the first page. */
        WalletCursor: string;
        /** @description The invoice's id. */
        InvoiceId: string;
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
                "application/json": components<string, number>["schemas"]["TokenCreateParams"];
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
            /** @description A failure, such as a wrong id or secret, an application that is switched off, a spent code, or a redirect address that differs from the registered one. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.quickPay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentQuickPayParams"];
            };
        };
        responses: {
            /** @description The transaction. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionResponse"];
                };
            };
            /** @description A failure, such as a stale or spent code (`AUTH_CODE_EXPIRED`, `AUTH_CODE_USED`), a used order id (`ORDER_ID_DUPLICATE`), too little in the wallet (`INSUFFICIENT_CARD_BALANCE`) or a wallet that you do not have switched on. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.refund": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentRefundParams"];
            };
        };
        responses: {
            /** @description The original transaction, with its new status and balance. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionResponse"];
                };
            };
            /** @description A failure, such as nothing left to refund (`PAYMENT_FULLY_REFUNDED`), a refund still under way (`PAYMENT_REFUNDING`), refunds above the day's sales (`PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY`) or a method without refunds (`UNSUPPORTED_METHOD_PAYMENT_REFUND`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.reverse": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentReverseParams"];
            };
        };
        responses: {
            /** @description The reversed transaction. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionResponse"];
                };
            };
            /** @description A failure, such as no payment for the order (`TRANSACTION_NOT_FOUND`), too late a call (`EXCEED_TIME_FOR_REVERSE_TRANSACTION`) or a method without reversals (`UNSUPPORTED_METHOD_REVERSE`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.reconcile": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentReconcileParams"];
            };
        };
        responses: {
            /** @description A page of lines. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiReconciliationLineList"];
                };
            };
            /** @description A failure, such as no record for the day (`RECONCILIATION_NOT_FOUND`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transactions.list": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
                /** @description The most items to put on a page. No page states a default or a maximum. */
                limit?: components<string, number>["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of transactions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transactions.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Revenue Monster's id for the transaction. */
                transactionId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The transaction. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionResponse"];
                };
            };
            /** @description A failure, such as an unknown id (`TRANSACTION_NOT_FOUND`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transactions.getByOrder": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The `order.id` that the payment was started with. */
                orderId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The transaction. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionResponse"];
                };
            };
            /** @description A failure, such as no transaction for the order (`TRANSACTION_NOT_FOUND`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "onlinePayments.get": {
        parameters: {
            query: {
                /** @description The id that `onlinePayments.create` returned. */
                checkoutId: components<string, number>["parameters"]["CheckoutId"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The checkout. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiOnlinePaymentResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "onlinePayments.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["OnlinePaymentCreateParams"];
            };
        };
        responses: {
            /** @description The checkout's id and page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["OnlinePaymentLinkResponse"];
                };
            };
            /** @description A failure, such as a used order id (`ORDER_ID_DUPLICATE`), an amount under 10 sen (`MINIMUM_AMOUNT_REQUIRED`) or an unknown store (`STORE_NOT_FOUND`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "onlinePayments.checkout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["OnlinePaymentCheckoutParams"];
            };
        };
        responses: {
            /** @description What the payer needs to go on. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiDirectCheckoutResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "onlinePayments.listFpxBanks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The banks, by code. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["FpxBankList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "onlinePayments.getQrCode": {
        parameters: {
            query: {
                /** @description The id that `onlinePayments.create` returned. */
                checkoutId: components<string, number>["parameters"]["CheckoutId"];
                /** @description The wallet that will scan the code. */
                method: components<string, number>["schemas"]["CheckoutMethodInput"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The QR code. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["OnlinePaymentQrCodeResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "terminals.quickPay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["TerminalQuickPayParams"];
            };
        };
        responses: {
            /** @description The transaction, bare or under `item`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTerminalPaymentResponse"];
                };
            };
            /** @description A failure, such as a terminal that is in use (`TERMINAL_BUSY`, `PAYMENT_IN_PROCESS`), a payer who gave up or took too long (`ORDER_CANCELLED`, `ORDER_CANCELLED_ACTIVITY_TIMEOUT`) or no card module (`NO_CARD_PAY`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "terminals.sendEvent": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["TerminalSendEventParams"];
            };
        };
        responses: {
            /** @description The refunded transaction, the settled batch, or only a code. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTerminalEventResponse"];
                };
            };
            /** @description A failure, such as a terminal that is in use (`TERMINAL_BUSY`), a wrong PIN (`REFUND_PIN_INVALID`), a refused refund or settlement (`REFUND_FAILURE`, `SETTLEMENT_FAILURE`), nothing to cancel (`CANCELLATION_ERROR`) or a card payment, which cannot be cancelled (`CANCELLATION_UNSUPPORTED`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "recurringPayments.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["RecurringPaymentCreateParams"];
            };
        };
        responses: {
            /** @description The new customer, who is inactive until a card is bound. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCustomerResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "tokenizedPayments.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["TokenizedPaymentCreateParams"];
            };
        };
        responses: {
            /** @description The new customer, who is inactive until a card is bound. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCustomerResponse"];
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
                /** @description The id that came back when the recurring or tokenized customer was created. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The customer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCustomerResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.toggleStatus": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id that came back when the recurring or tokenized customer was created. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The customer, in its new state. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCustomerResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.createOrder": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id that came back when the recurring or tokenized customer was created. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["CustomerOrderCreateParams"];
            };
        };
        responses: {
            /** @description The transaction, successful or not. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.listOrders": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /** @description The id that came back when the recurring or tokenized customer was created. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of orders. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCustomerOrderList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "recurringPayments.listOrders": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /** @description The id that came back when the recurring or tokenized customer was created. */
                customerId: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of orders. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCustomerOrderList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "memberships.verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["MembershipVerifyParams"];
            };
        };
        responses: {
            /** @description The card is good. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiMembershipResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "cardTokens.list": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Your own id for the payer, as sent in a checkout's `customer.userId`. It is not the id of a `Customer`. */
                customerId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The saved cards. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCardTokenList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "cardTokens.delete": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Your own id for the payer, as sent in a checkout's `customer.userId`. It is not the id of a `Customer`. */
                customerId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["CardTokenDeleteParams"];
            };
        };
        responses: {
            /** @description The card is gone. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiCardTokenDeleteResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transactionQrCodes.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["TransactionQrCodeCreateParams"];
            };
        };
        responses: {
            /** @description The new code. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionQrCodeResponse"];
                };
            };
            /** @description A failure, such as a bad expiry (`EXPIRY_INVALID`, `EXPIRY_MIN`) or an amount under 10 sen (`MINIMUM_AMOUNT_REQUIRED`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transactionQrCodes.list": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
                /** @description The most items to put on a page. No page states a default or a maximum. */
                limit?: components<string, number>["parameters"]["Limit"];
                /** @description A JSON object, as text, of the values that fields must have. A dot reaches into `expiry`. */
                filter?: string;
                /** @description The fields to sort by. */
                "order[]"?: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of codes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionQrCodeList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transactionQrCodes.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The QR code's `code`. */
                code: components<string, number>["parameters"]["TransactionQrCodeKey"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The code. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionQrCodeResponse"];
                };
            };
            /** @description A failure, such as an unknown code (`TRANSACTION_QR_CODE_NOT_FOUND`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transactionQrCodes.listTransactions": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
                /** @description A JSON object, as text, of the values that fields must have. */
                filter?: string;
            };
            header?: never;
            path: {
                /** @description The QR code's `code`. */
                code: components<string, number>["parameters"]["TransactionQrCodeKey"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of transactions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionList"];
                };
            };
            /** @description A failure, such as an unknown code (`TRANSACTION_QR_CODE_NOT_FOUND`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stores.list": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
                /** @description A JSON object, as text, of conditions on fields. With `$gte` on `updatedAt`, it finds recent changes. */
                filter?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of stores. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiStoreList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stores.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["StoreCreateParams"];
            };
        };
        responses: {
            /** @description The new store. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiStoreResponse"];
                };
            };
            /** @description A failure, such as a merchant that already has its 10 stores (`STORE_MAXIMUM`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stores.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The store's id. */
                storeId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The store. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiStoreResponse"];
                };
            };
            /** @description A failure, such as a malformed or unknown id (`STORE_ID_INVALID`, `STORE_NOT_FOUND`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stores.delete": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The store's id. */
                storeId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The store is gone. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SuccessResponse"];
                };
            };
            /** @description A failure, such as an unknown id (`STORE_NOT_FOUND`) or the merchant's default store (`DEFAULT_STORE_DELETE_NOT_ALLOWED`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stores.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The store's id. */
                storeId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["StoreUpdateParams"];
            };
        };
        responses: {
            /** @description The changed store. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiStoreResponse"];
                };
            };
            /** @description A failure, such as a malformed or unknown id (`STORE_ID_INVALID`, `STORE_NOT_FOUND`). */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "merchant.get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The merchant. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiMerchantResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "merchant.listSubscriptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The subscriptions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiMerchantSubscriptionList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "user.get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiUserResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyMembers.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LoyaltyMemberCreateParams"];
            };
        };
        responses: {
            /** @description The new member's profile. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiLoyaltyProfileResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_REGISTERED` for a phone number that has joined, or `LOYALTY_NOT_SUBSCRIBED`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyMembers.list": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of members. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiLoyaltyMemberList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyMembers.createMany": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LoyaltyMemberCreateManyParams"];
            };
        };
        responses: {
            /** @description What became of each row. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiLoyaltyMemberCreateManyResponse"];
                };
            };
            /** @description A failure, such as `LOYALTY_MEMBER_REGISTRATION_TOO_MANY` for more than 1,000 rows. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyMembers.check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LoyaltyMemberPhoneParams"];
            };
        };
        responses: {
            /** @description The answer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["LoyaltyMemberCheckResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyMembers.authorize": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LoyaltyMemberPhoneParams"];
            };
        };
        responses: {
            /** @description The link and the member's profile. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiLoyaltyMemberAuthorizeResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyMembers.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The member's id, as `loyaltyMembers.list` gives it. */
                memberId: components<string, number>["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The member. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiLoyaltyMemberResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`, or `MEMBER_NOT_MERCHANT` for another merchant's member. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyMembers.listHistory": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /** @description The member's id, as `loyaltyMembers.list` gives it. */
                memberId: components<string, number>["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of changes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiLoyaltyHistoryEntryList"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyMembers.getProfile": {
        parameters: {
            query: {
                /** @description The country code of the member's phone number, without a plus sign. */
                countryCode: components<string, number>["parameters"]["MemberCountryCode"];
                /** @description The member's phone number, without its country code. It alone picks the member, since the call carries the merchant's token, so check that your user owns the number. */
                phoneNumber: components<string, number>["parameters"]["MemberPhoneNumber"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The profile. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiLoyaltyProfileResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyPoints.give": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LoyaltyPointGiveParams"];
            };
        };
        responses: {
            /** @description The points were given, or wait behind a QR code. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["LoyaltyPointGiveResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`, `LOYALTY_QUANTITY_MAX` or `LOYALTY_NOT_SUBSCRIBED`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyPoints.deduct": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LoyaltyPointDeductParams"];
            };
        };
        responses: {
            /** @description The points were taken. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SuccessResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND` or `LOYALTY_INSUFFICIENT`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "spendingRewards.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["SpendingRewardCreateParams"];
            };
        };
        responses: {
            /** @description The points were given, or wait behind a QR code. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["LoyaltyPointGiveResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`, `LOYALTY_SPENDING_NOT_ALLOWED` or `SPENDING_NOT_FOUND`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "spendingRewards.calculate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["SpendingRewardCalculateParams"];
            };
        };
        responses: {
            /** @description The points. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SpendingRewardCalculateResponse"];
                };
            };
            /** @description A failure, such as `SPENDING_NOT_FOUND`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "spendingRewards.cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["SpendingRewardCancelParams"];
            };
        };
        responses: {
            /** @description The reward was withdrawn. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SuccessResponse"];
                };
            };
            /** @description A failure, such as `LOYALTY_NOT_FOUND` or `LOYALTY_POINT_ALREADY_REDEEMED`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyBalances.topUpOnline": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The member's id, as `loyaltyMembers.list` gives it. */
                memberId: components<string, number>["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LoyaltyBalanceTopUpOnlineParams"];
            };
        };
        responses: {
            /** @description The checkout's link. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["LoyaltyBalanceTopUpOnlineResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND` or `LOYALTY_CREDIT_NOT_ENABLED`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyBalances.topUpOffline": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The member's id, as `loyaltyMembers.list` gives it. */
                memberId: components<string, number>["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LoyaltyBalanceTopUpOfflineParams"];
            };
        };
        responses: {
            /** @description The payment. Read its `status`, since it can have failed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiTransactionResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`, `LOYALTY_CREDIT_NOT_ENABLED`, or one of those of quick pay. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyBalances.list": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of payments. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiLoyaltyTransactionList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "loyaltyBalances.spend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LoyaltyBalanceSpendParams"];
            };
        };
        responses: {
            /** @description The payment. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiLoyaltyTransactionResponse"];
                };
            };
            /** @description A failure, such as `INSUFFICIENT_LOYALTY_BALANCE`, `INVALID_LOYALTY_CREDIT_CODE` or `LOYALTY_CREDIT_NOT_ENABLED`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "memberRewards.list": {
        parameters: {
            query: {
                /** @description The country code of the member's phone number, without a plus sign. */
                countryCode: components<string, number>["parameters"]["MemberCountryCode"];
                /** @description The member's phone number, without its country code. It alone picks the member, since the call carries the merchant's token, so check that your user owns the number. */
                phoneNumber: components<string, number>["parameters"]["MemberPhoneNumber"];
                /** @description The most items to put on a page. No page states a default or a maximum. */
                limit?: components<string, number>["parameters"]["Limit"];
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of rewards. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiRewardList"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "memberRewards.get": {
        parameters: {
            query: {
                /** @description The country code of the member's phone number, without a plus sign. */
                countryCode: components<string, number>["parameters"]["MemberCountryCode"];
                /** @description The member's phone number, without its country code. It alone picks the member, since the call carries the merchant's token, so check that your user owns the number. */
                phoneNumber: components<string, number>["parameters"]["MemberPhoneNumber"];
            };
            header?: never;
            path: {
                /** @description The reward's id. */
                rewardId: components<string, number>["parameters"]["RewardId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The reward. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiRewardResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "memberRewards.redeem": {
        parameters: {
            query: {
                /** @description The country code of the member's phone number, without a plus sign. */
                countryCode: components<string, number>["parameters"]["MemberCountryCode"];
                /** @description The member's phone number, without its country code. It alone picks the member, since the call carries the merchant's token, so check that your user owns the number. */
                phoneNumber: components<string, number>["parameters"]["MemberPhoneNumber"];
            };
            header?: never;
            path: {
                /** @description The reward's id. */
                rewardId: components<string, number>["parameters"]["RewardId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The points were traded. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SuccessResponse"];
                };
            };
            /** @description A failure, such as `LOYALTY_INSUFFICIENT`, `REDEMPTION_RULE_LIMIT_REACHED` or `VOUCHER_SOLD_OUT`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "memberVouchers.list": {
        parameters: {
            query: {
                /** @description The country code of the member's phone number, without a plus sign. */
                countryCode: components<string, number>["parameters"]["MemberCountryCode"];
                /** @description The member's phone number, without its country code. It alone picks the member, since the call carries the merchant's token, so check that your user owns the number. */
                phoneNumber: components<string, number>["parameters"]["MemberPhoneNumber"];
                /** @description The most items to put on a page. No page states a default or a maximum. */
                limit?: components<string, number>["parameters"]["Limit"];
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of vouchers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVoucherList"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "memberVouchers.get": {
        parameters: {
            query: {
                /** @description The country code of the member's phone number, without a plus sign. */
                countryCode: components<string, number>["parameters"]["MemberCountryCode"];
                /** @description The member's phone number, without its country code. It alone picks the member, since the call carries the merchant's token, so check that your user owns the number. */
                phoneNumber: components<string, number>["parameters"]["MemberPhoneNumber"];
            };
            header?: never;
            path: {
                /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
                code: components<string, number>["parameters"]["VoucherCode"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The voucher. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVoucherResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`, `VOUCHER_NOT_FOUND` or `VOUCHER_OWNER_INVALID`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "memberVouchers.redeem": {
        parameters: {
            query: {
                /** @description The country code of the member's phone number, without a plus sign. */
                countryCode: components<string, number>["parameters"]["MemberCountryCode"];
                /** @description The member's phone number, without its country code. It alone picks the member, since the call carries the merchant's token, so check that your user owns the number. */
                phoneNumber: components<string, number>["parameters"]["MemberPhoneNumber"];
            };
            header?: never;
            path: {
                /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
                code: components<string, number>["parameters"]["VoucherCode"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The spent voucher. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVoucherResponse"];
                };
            };
            /** @description A failure, such as `MEMBER_NOT_FOUND`, `VOUCHER_NOT_FOUND` or `VOUCHER_OWNER_INVALID`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "chopStamps.scan": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ChopStampScanParams"];
            };
        };
        responses: {
            /** @description The card, with its new stamp. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ChopStampCardResponse"];
                };
            };
            /** @description A failure, such as `CHOP_STAMP_NOT_FOUND`, `CHOP_STAMP_NOT_ACTIVE`, `CHOP_STAMP_QUANTITY_EXCEED`, `MERCHANT_CHOP_STAMP_NOT_STARTED` or `MERCHANT_CHOP_STAMP_EXPIRED`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "voucherBatches.list": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
                /** @description A JSON object as text. It can hold a `status`, and `isStatic` set to true for batches that share one code. */
                filter?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of batches. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVoucherBatchList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "voucherBatches.listVouchers": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /** @description The batch's `key`, not its `id`. */
                batchKey: components<string, number>["parameters"]["VoucherBatchKey"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of vouchers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVoucherList"];
                };
            };
            /** @description A failure, such as `VOUCHER_BATCH_KEY_INVALID` or `VOUCHER_BATCH_NOT_FOUND`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "voucherBatches.issue": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The batch's `key`, not its `id`. */
                batchKey: components<string, number>["parameters"]["VoucherBatchKey"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The voucher's code and link. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["VoucherIssueResponse"];
                };
            };
            /** @description A failure, such as `VOUCHER_BATCH_NOT_FOUND`, `VOUCHER_BATCH_EXPIRED` or `VOUCHER_SOLD_OUT`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "vouchers.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
                code: components<string, number>["parameters"]["VoucherCode"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The voucher. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVoucherResponse"];
                };
            };
            /** @description A failure, such as `VOUCHER_NOT_FOUND`, or `VOUCHER_NOT_MERCHANT` for another merchant's voucher. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "vouchers.void": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
                code: components<string, number>["parameters"]["VoucherCode"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components<string, number>["schemas"]["VoucherVoidParams"];
            };
        };
        responses: {
            /** @description The spent voucher. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVoucherResponse"];
                };
            };
            /** @description A failure, such as `VOUCHER_NOT_FOUND`, `VOUCHER_NOT_REDEEMED` or `VOUCHER_NOT_ALLOW_VOID`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "vouchers.reinstate": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL. */
                code: components<string, number>["parameters"]["VoucherCode"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["VoucherReinstateParams"];
            };
        };
        responses: {
            /** @description The voucher, usable again. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVoucherResponse"];
                };
            };
            /** @description A failure, such as `VOUCHER_NOT_FOUND` or a wrong PIN. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "vouchers.redeemMany": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["VoucherRedeemManyParams"];
            };
        };
        responses: {
            /** @description The vouchers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVoucherRedeemManyResponse"];
                };
            };
            /** @description A failure, such as `VOUCHER_NOT_FOUND` or `VOUCHER_REDEEMED`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "visaOffers.enrollUser": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["VisaOfferEnrollUserParams"];
            };
        };
        responses: {
            /** @description The enrolled user and card. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVisaOfferEnrollmentResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "visaOffers.unenrollUser": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["VisaOfferUnenrollUserParams"];
            };
        };
        responses: {
            /** @description The user was removed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SuccessResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "visaOffers.enrollCard": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["VisaOfferEnrollCardParams"];
            };
        };
        responses: {
            /** @description The enrolled card. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiVisaOfferCardResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "visaOffers.unenrollCard": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["VisaOfferUnenrollCardParams"];
            };
        };
        responses: {
            /** @description The card was removed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SuccessResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "services.call": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ServiceCallParams"];
            };
        };
        responses: {
            /** @description The function's reply. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiServiceCallResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accounts.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The blank account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiAccountResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accounts.list": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of accounts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiAccountList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accounts.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The settlement account's id. */
                accountId: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiAccountResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accounts.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The settlement account's id. */
                accountId: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["AccountUpdateParams"];
            };
        };
        responses: {
            /** @description The changed account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiAccountResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accounts.submit": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The settlement account's id. */
                accountId: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components<string, number>["schemas"]["AccountUpdateParams"];
            };
        };
        responses: {
            /** @description The account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiAccountResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "partnerMerchants.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PartnerMerchantCreateParams"];
            };
        };
        responses: {
            /** @description The merchant, its store and its user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiPartnerMerchantCreateResponse"];
                };
            };
            /** @description A failure, such as `NOT_PARTNER_ACCOUNT`, or `USER_DUPLICATE` for a user who exists. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "partnerMerchants.list": {
        parameters: {
            query?: {
                /** @description The `meta.cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of merchants. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiPartnerMerchantList"];
                };
            };
            /** @description A failure, such as `NOT_PARTNER_ACCOUNT`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "partnerMerchants.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a merchant that you signed up as a partner. */
                merchantId: components<string, number>["parameters"]["PartnerMerchantId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The merchant and its account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiPartnerMerchantResponse"];
                };
            };
            /** @description A failure, such as `MERCHANT_NOT_FOUND`, or `PARTNER_NOT_SAME` for another partner's merchant. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "partnerMerchants.submit": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a merchant that you signed up as a partner. */
                merchantId: components<string, number>["parameters"]["PartnerMerchantId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The merchant's settlement account, now under review. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiAccountResponse"];
                };
            };
            /** @description A failure, such as `MERCHANT_NOT_FOUND`, `PARTNER_NOT_SAME` or `MERCHANT_VERIFIED`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "partnerMerchants.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a merchant that you signed up as a partner. */
                merchantId: components<string, number>["parameters"]["PartnerMerchantId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PartnerMerchantUpdateParams"];
            };
        };
        responses: {
            /** @description The merchant's settlement account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiAccountResponse"];
                };
            };
            /** @description A failure, such as `MERCHANT_NOT_FOUND`, `PARTNER_NOT_SAME` or `MERCHANT_VERIFIED`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "partnerMerchants.uploadFile": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components<string, number>["schemas"]["PartnerMerchantUploadFileParams"];
            };
        };
        responses: {
            /** @description The stored file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PartnerFileResponse"];
                };
            };
            /** @description A failure, such as `INVALID_FILE` or `NOT_PARTNER_ACCOUNT`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "partnerApplications.create": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a merchant that you signed up as a partner. */
                merchantId: components<string, number>["parameters"]["PartnerMerchantId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PartnerApplicationCreateParams"];
            };
        };
        responses: {
            /** @description The new application. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiPartnerApplicationResponse"];
                };
            };
            /** @description A failure, such as `MERCHANT_NOT_FOUND` or `PARTNER_NOT_SAME`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "partnerApplications.list": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a merchant that you signed up as a partner. */
                merchantId: components<string, number>["parameters"]["PartnerMerchantId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The applications. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiPartnerApplicationList"];
                };
            };
            /** @description A failure, such as `MERCHANT_NOT_FOUND` or `PARTNER_NOT_SAME`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "partnerApplications.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a merchant that you signed up as a partner. */
                merchantId: components<string, number>["parameters"]["PartnerMerchantId"];
                /** @description The application's client id. */
                clientId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PartnerApplicationUpdateParams"];
            };
        };
        responses: {
            /** @description The changed application. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiPartnerApplicationResponse"];
                };
            };
            /** @description A failure, such as `CLIENT_NOT_FOUND`, `MERCHANT_NOT_FOUND` or `PARTNER_NOT_SAME`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "messages.sendSms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["MessageSendSmsParams"];
            };
        };
        responses: {
            /** @description The message was accepted. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SuccessResponse"];
                };
            };
            /** @description A failure, such as `SMS_FAIL`. */
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "messages.sendPush": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["MessageSendPushParams"];
            };
        };
        responses: {
            /** @description The notification was accepted. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SuccessResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "wallet.get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The wallet. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["WalletResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "wallet.listHistory": {
        parameters: {
            query?: {
                /** @description The top-level `cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["WalletCursor"];
                /** @description The start and the end of a period. The page does not say how the list is written, so its key is repeated for each time. */
                transactionAt?: string[];
                /** @description Keeps only the entries with this cause. */
                referenceType?: "DELIVERY" | "BILLING" | "TOPUP_MANUAL" | "TOPUP_ONLINE" | "TOPUP_BANKIN";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of entries. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiWalletEntryList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "wallet.topUp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["WalletTopUpParams"];
            };
        };
        responses: {
            /** @description The checkout's link. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["WalletTopUpResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "wallet.listTopUps": {
        parameters: {
            query?: {
                /** @description The top-level `cursor` of the page before. Leave it out for the first page. */
                cursor?: components<string, number>["parameters"]["WalletCursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of top-ups. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ApiWalletTopUpList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.list": {
        parameters: {
            query?: {
                /** @description Keeps only this store's invoices. */
                storeId?: string;
                /** @description Keeps only invoices with one of these statuses. */
                status?: ("PENDING" | "PAID" | "EXPIRED" | "DELETED")[];
                /** @description Keeps only invoices made at this time or later. */
                start?: string;
                /** @description Keeps only invoices made up to this time. */
                end?: string;
                /** @description The most items to put on a page. No page states a default or a maximum. */
                limit?: components<string, number>["parameters"]["Limit"];
                /** @description The `cursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of invoices. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["InvoiceList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["InvoiceCreateParams"];
            };
        };
        responses: {
            /** @description The new invoice. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["InvoiceResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The invoice's id. */
                invoiceId: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The invoice. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["InvoiceResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The invoice's id. */
                invoiceId: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["InvoiceUpdateParams"];
            };
        };
        responses: {
            /** @description The changed invoice. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["InvoiceResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The invoice's id. */
                invoiceId: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The cancelled invoice. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["InvoiceResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
}
