// Generated from specs/ by `npm run generate`. Do not edit.
export interface paths {
    "/v1/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List orders
         * @description Lists the account's orders, newest first, a page at a time.
         */
        get: operations["orders.list"];
        put?: never;
        /**
         * Create an order
         * @description Fixes the amount that a customer is to pay. Pass the order's id to Checkout or to a payment call. The same call can register a mandate (`token`), announce a recurring debit (`notification`), restrict the paying account (`bank_account`), split the money (`transfers`), describe a cart (`line_items`) or start the payment (`payment`).
         */
        post: operations["orders.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/orders/{order_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The order's id, which starts with `order_`. */
                order_id: components<string, number>["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        /**
         * Get an order
         * @description Reads one order by id.
         */
        get: operations["orders.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update an order
         * @description Changes an order's notes, or adds the facts about the customer that a screening asked for.
         */
        patch: operations["orders.update"];
        trace?: never;
    };
    "/v1/orders/{order_id}/payments": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The order's id, which starts with `order_`. */
                order_id: components<string, number>["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        /**
         * List an order's payments
         * @description Lists the attempts to pay an order, failed ones included, in one reply.
         */
        get: operations["orders.listPayments"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/orders/{order_id}/rto_review": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The order's id, which starts with `order_`. */
                order_id: components<string, number>["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get an order's return risk
         * @description Rates the risk that a cash-on-delivery parcel comes back undelivered (return to origin). The order must have been created with `rto_review`.
         */
        post: operations["orders.getRtoReview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/orders/{order_id}/fulfillment": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The order's id, which starts with `order_`. */
                order_id: components<string, number>["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report an order's delivery
         * @description Tells Razorpay how an order was paid and what became of its parcel, which informs later risk ratings.
         */
        post: operations["orders.updateFulfillment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payments
         * @description Lists the account's payments in any state, newest first, a page at a time.
         */
        get: operations["payments.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        /**
         * Get a payment
         * @description Reads one payment by id.
         */
        get: operations["payments.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a payment's notes
         * @description Changes a payment's notes.
         */
        patch: operations["payments.update"];
        trace?: never;
    };
    "/v1/payments/{payment_id}/capture": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Capture a payment
         * @description Takes the money that an authorised payment holds. A payment that is not captured in time goes back to the customer.
         */
        post: operations["payments.capture"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}/card": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        /**
         * Get a payment's card
         * @description Reads the card that a payment was made with.
         */
        get: operations["payments.getCard"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/create/json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a payment from your server
         * @description Starts a payment without Razorpay's Checkout, by any method. The reply says what the customer must do next. The account needs the server-to-server feature.
         */
        post: operations["payments.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/create/upi": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a UPI payment from your server
         * @description Starts a UPI payment or registers a UPI mandate. The customer approves it in their app, so learn the result from a webhook or from `payments.get`.
         */
        post: operations["payments.createUpi"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/create/recurring": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Charge a mandate
         * @description Debits a card, UPI or bank mandate without the customer. Create a new order for each debit. The payment can stay `created` for days, until the notice period has passed and the bank has answered.
         */
        post: operations["payments.createRecurring"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/create/nach/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Upload a signed paper mandate
         * @description Creates the payment that registers a paper NACH mandate, from a picture of the signed form.
         */
        post: operations["payments.createNach"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}/otp_generate": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a payment's one-time password
         * @description Has the card's bank send the customer a password, which they enter on your own page. Call it when the payment's `next` offers `otp_generate`.
         */
        post: operations["payments.generateOtp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}/otp/submit": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Submit a payment's one-time password
         * @description Passes the customer's password to their bank, which authorises the payment if it is right.
         */
        post: operations["payments.submitOtp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}/otp/resend": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Resend a payment's one-time password
         * @description Has the card's bank send the password again. The bank limits how often it will.
         */
        post: operations["payments.resendOtp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/validate/vpa": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check a UPI address
         * @description Finds out whether a UPI address exists, before you collect from it. Since 28 February 2026 the collect flow is open only to exempt businesses.
         */
        post: operations["payments.validateVpa"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the account's payment methods
         * @description Tells which methods, banks, wallets and instalment plans your customers can pay with.
         */
        get: operations["payments.listMethods"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}/refund": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Refund a payment
         * @description Sends back all or part of a captured payment. With no body it refunds the whole payment. A repeat with the same key and body returns the first refund instead of making a second.
         */
        post: operations["payments.refund"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        /**
         * List a payment's refunds
         * @description Lists the refunds of one payment, a page at a time.
         */
        get: operations["payments.listRefunds"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}/refunds/{refund_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
                /** @description The refund's id, which starts with `rfnd_`. */
                refund_id: components<string, number>["parameters"]["RefundId"];
            };
            cookie?: never;
        };
        /**
         * Get a payment's refund
         * @description Reads one refund of a given payment.
         */
        get: operations["payments.getRefund"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List refunds
         * @description Lists the account's refunds, newest first, a page at a time.
         */
        get: operations["refunds.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/refunds/{refund_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The refund's id, which starts with `rfnd_`. */
                refund_id: components<string, number>["parameters"]["RefundId"];
            };
            cookie?: never;
        };
        /**
         * Get a refund
         * @description Reads one refund by id.
         */
        get: operations["refunds.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a refund's notes
         * @description Changes a refund's notes, which are all that can change.
         */
        patch: operations["refunds.update"];
        trace?: never;
    };
    "/v1/cards/{card_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The card's id, which starts with `card_`. */
                card_id: string;
            };
            cookie?: never;
        };
        /**
         * Get a card
         * @description Reads the card behind a payment's `card_id`.
         */
        get: operations["cards.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/cards/fingerprints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a card's fingerprint
         * @description Asks the card's network for a reference that is the same for a card and all of its tokens, so that you can recognise the card without keeping its number.
         */
        post: operations["cards.getFingerprint"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/iins/{iin}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The first six to eight digits of a card's number, or the first nine of a network token's. */
                iin: string;
            };
            cookie?: never;
        };
        /**
         * Look up a card's leading digits
         * @description Tells the network, issuer and abilities of the cards that start with an issuer identification number (IIN). The account needs this feature.
         */
        get: operations["iins.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/iins/list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the leading digits of a kind of card
         * @description Lists the issuer identification numbers that match a filter, in one reply. Give `flow` or `sub_type`.
         */
        get: operations["iins.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/downtimes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List downtimes
         * @description Lists the current and planned outages of payment methods, in one reply.
         */
        get: operations["downtimes.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/downtimes/{downtime_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The downtime's id, which starts with `down_`. */
                downtime_id: string;
            };
            cookie?: never;
        };
        /**
         * Get a downtime
         * @description Reads one downtime by id, for instance when its webhook is late.
         */
        get: operations["downtimes.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payment_links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payment links
         * @description Lists standard and UPI links, a page at a time.
         */
        get: operations["paymentLinks.list"];
        put?: never;
        /**
         * Create a payment link
         * @description Makes a standard link, or a UPI link with `upi_link`, and sends it on the channels in `notify`. Through `options` it can reword the page, limit the ways to pay, carry offers, split the payment or demand one bank account.
         */
        post: operations["paymentLinks.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payment_links/{payment_link_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The link's id, which starts with `plink_`. */
                payment_link_id: components<string, number>["parameters"]["PaymentLinkId"];
            };
            cookie?: never;
        };
        /**
         * Get a payment link
         * @description Reads one standard or UPI link by id, with the payments captured through it.
         */
        get: operations["paymentLinks.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a payment link
         * @description Changes a link that is `created` or `partially_paid`. Its amount is fixed.
         */
        patch: operations["paymentLinks.update"];
        trace?: never;
    };
    "/v1/payment_links/{payment_link_id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The link's id, which starts with `plink_`. */
                payment_link_id: components<string, number>["parameters"]["PaymentLinkId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a payment link
         * @description Closes a link on which nothing has been paid.
         */
        post: operations["paymentLinks.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payment_links/{payment_link_id}/notify_by/{medium}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The link's id, which starts with `plink_`. */
                payment_link_id: components<string, number>["parameters"]["PaymentLinkId"];
                /** @description The channel to send the message on. */
                medium: components<string, number>["parameters"]["NotifyMedium"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a payment link
         * @description Sends the link to its customer by SMS or email. Each call sends another message.
         */
        post: operations["paymentLinks.notifyBy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/invoices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List invoices
         * @description Lists invoices a page at a time, those of subscriptions and registration links among them.
         */
        get: operations["invoices.list"];
        put?: never;
        /**
         * Create an invoice
         * @description Makes an invoice and, unless it is a draft, issues it and sends it to the customer. Tax rates and HSN or SAC codes cannot be set here, so a GST invoice needs the Dashboard.
         */
        post: operations["invoices.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/invoices/{invoice_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the invoice or registration link, which starts with `inv_`. */
                invoice_id: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        /**
         * Get an invoice
         * @description Reads one invoice or registration link by id.
         */
        get: operations["invoices.get"];
        put?: never;
        post?: never;
        /**
         * Delete an invoice
         * @description Removes a draft. An invoice that was issued can only be cancelled.
         */
        delete: operations["invoices.delete"];
        options?: never;
        head?: never;
        /**
         * Update an invoice
         * @description Changes an invoice. A draft can change in every way, and later states allow less.
         */
        patch: operations["invoices.update"];
        trace?: never;
    };
    "/v1/invoices/{invoice_id}/issue": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the invoice or registration link, which starts with `inv_`. */
                invoice_id: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Issue an invoice
         * @description Makes a draft payable, which gives it an order and a `short_url`.
         */
        post: operations["invoices.issue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/invoices/{invoice_id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the invoice or registration link, which starts with `inv_`. */
                invoice_id: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel an invoice
         * @description Withdraws an unpaid invoice, or a registration link that is still `issued`.
         */
        post: operations["invoices.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/invoices/{invoice_id}/notify_by/{medium}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the invoice or registration link, which starts with `inv_`. */
                invoice_id: components<string, number>["parameters"]["InvoiceId"];
                /** @description The channel to send the message on. */
                medium: components<string, number>["parameters"]["NotifyMedium"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send an invoice
         * @description Sends the customer the URL of an invoice or a registration link. Each call sends another message.
         */
        post: operations["invoices.notifyBy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/items": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List items
         * @description Lists the items in your catalogue, a page at a time.
         */
        get: operations["items.list"];
        put?: never;
        /**
         * Create an item
         * @description Adds an item to your catalogue, so that an invoice can bill it by id.
         */
        post: operations["items.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/items/{item_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The item's id, which starts with `item_`. */
                item_id: components<string, number>["parameters"]["ItemId"];
            };
            cookie?: never;
        };
        /**
         * Get an item
         * @description Reads one item by id.
         */
        get: operations["items.get"];
        put?: never;
        post?: never;
        /**
         * Delete an item
         * @description Removes an item from your catalogue.
         */
        delete: operations["items.delete"];
        options?: never;
        head?: never;
        /**
         * Update an item
         * @description Changes an item's name, description or price, or takes it out of use.
         */
        patch: operations["items.update"];
        trace?: never;
    };
    "/v1/plans": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List plans
         * @description Lists the account's plans, a page at a time.
         */
        get: operations["plans.list"];
        put?: never;
        /**
         * Create a plan
         * @description Sets a price and a billing cycle for subscriptions to use.
         */
        post: operations["plans.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/plans/{plan_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The plan's id, which starts with `plan_`. */
                plan_id: components<string, number>["parameters"]["PlanId"];
            };
            cookie?: never;
        };
        /**
         * Get a plan
         * @description Reads one plan by id.
         */
        get: operations["plans.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/subscriptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List subscriptions
         * @description Lists the account's subscriptions, a page at a time.
         */
        get: operations["subscriptions.list"];
        put?: never;
        /**
         * Create a subscription
         * @description Makes a subscription for the customer to authorise, in Checkout or at its `short_url`. With `notify_info`, Razorpay sends them that link.
         */
        post: operations["subscriptions.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/subscriptions/{subscription_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        /**
         * Get a subscription
         * @description Reads one subscription by id. For its invoices, call `invoices.list` with `subscription_id`.
         */
        get: operations["subscriptions.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a subscription
         * @description Changes an `authenticated` or `active` subscription, at once or when its cycle ends. A change at once can charge or refund the difference in price.
         */
        patch: operations["subscriptions.update"];
        trace?: never;
    };
    "/v1/subscriptions/{subscription_id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a subscription
         * @description Ends a subscription for good, at once or when its current cycle runs out. Its `status` does not show a cancellation that is set for the cycle's end.
         */
        post: operations["subscriptions.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/subscriptions/{subscription_id}/pause": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pause a subscription
         * @description Stops billing an `active` subscription. Take care, since an `authenticated` one is cancelled instead.
         */
        post: operations["subscriptions.pause"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/subscriptions/{subscription_id}/resume": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Resume a subscription
         * @description Starts billing a `paused` subscription again.
         */
        post: operations["subscriptions.resume"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/subscriptions/{subscription_id}/retrieve_scheduled_changes": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        /**
         * Get a subscription's scheduled changes
         * @description Shows the update that waits for the current cycle to end.
         */
        get: operations["subscriptions.getScheduledChanges"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/subscriptions/{subscription_id}/cancel_scheduled_changes": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a subscription's scheduled changes
         * @description Drops the update that waits for the current cycle to end. The subscription itself carries on.
         */
        post: operations["subscriptions.cancelScheduledChanges"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/subscriptions/{subscription_id}/addons": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create an add-on
         * @description Puts a one-off charge on the next invoice of a subscription that is paid by card.
         */
        post: operations["subscriptions.createAddon"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/subscriptions/{subscription_id}/{offer_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
                /** @description The offer's id, which starts with `offer_`. */
                offer_id: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a subscription's offer
         * @description Takes an offer off a subscription, so that later cycles are billed at the full price.
         */
        delete: operations["subscriptions.deleteOffer"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/addons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List add-ons
         * @description Lists the add-ons of all subscriptions, a page at a time.
         */
        get: operations["addons.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/addons/{addon_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The add-on's id, which starts with `ao_`. */
                addon_id: components<string, number>["parameters"]["AddonId"];
            };
            cookie?: never;
        };
        /**
         * Get an add-on
         * @description Reads one add-on by id.
         */
        get: operations["addons.get"];
        put?: never;
        post?: never;
        /**
         * Delete an add-on
         * @description Withdraws an add-on before an invoice bills it.
         */
        delete: operations["addons.delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/subscription_registration/auth_links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a registration link
         * @description Makes a page on which a customer approves recurring debits by card, UPI, e-mandate or paper NACH. The link is an invoice, so the invoice methods read, resend and cancel it, and `invoice.paid` reports the approval.
         */
        post: operations["registrationLinks.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/customers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List customers
         * @description Lists the account's customers, a page at a time.
         */
        get: operations["customers.list"];
        put?: never;
        /**
         * Create a customer
         * @description Saves a customer. If one with the same details exists, the call fails, unless `fail_existing` is `"0"`.
         */
        post: operations["customers.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/customers/{customer_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * Get a customer
         * @description Reads one customer by id.
         */
        get: operations["customers.get"];
        /**
         * Update a customer
         * @description Changes the fields that you send. No two customers may share both an email address and a phone number.
         */
        put: operations["customers.update"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/customers/{customer_id}/bank_account": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add a bank account to a customer
         * @description Saves a bank account under the customer.
         */
        post: operations["customers.addBankAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/customers/{customer_id}/bank_account/{bank_account_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
                /** @description The bank account's id, which starts with `ba_`. */
                bank_account_id: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete a customer's bank account
         * @description Removes a saved bank account from the customer.
         */
        delete: operations["customers.deleteBankAccount"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/customers/{customer_id}/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        /**
         * List a customer's tokens
         * @description Lists the cards, UPI addresses and mandates saved for a customer.
         */
        get: operations["customers.listTokens"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/customers/{customer_id}/tokens/{token_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
                /** @description The token's id, which starts with `token_`. */
                token_id: components<string, number>["parameters"]["TokenId"];
            };
            cookie?: never;
        };
        /**
         * Get a customer's token
         * @description Reads one saved method, with the state of its mandate.
         */
        get: operations["customers.getToken"];
        put?: never;
        post?: never;
        /**
         * Delete a customer's token
         * @description Removes the token from Razorpay. A UPI mandate stays in force at the customer's bank, so end it first with `customers.cancelToken`.
         */
        delete: operations["customers.deleteToken"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/customers/{customer_id}/tokens/{token_id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
                /** @description The token's id, which starts with `token_`. */
                token_id: components<string, number>["parameters"]["TokenId"];
            };
            cookie?: never;
        };
        get?: never;
        /**
         * Cancel a customer's mandate
         * @description Asks the payment network to end the token's mandate, which also frees any money that UPI Reserve Pay has blocked. The `token.cancelled` webhook confirms it.
         */
        put: operations["customers.cancelToken"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/customers/eligibility": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check a customer's eligibility for credit
         * @description Asks lenders whether a customer can pay an amount by debit card EMI, cardless EMI or Pay Later. A lender that is slow to answer comes back as `pending`; read it later with `customers.getEligibility`. Razorpay enables this call on request.
         */
        post: operations["customers.checkEligibility"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/customers/eligibility/{eligibility_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The `eligibility_req_id` of an earlier check, which starts with `elig_`. */
                eligibility_id: string;
            };
            cookie?: never;
        };
        /**
         * Get an eligibility check
         * @description Reads the lenders' latest answers to an earlier check.
         */
        get: operations["customers.getEligibility"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Tokenise a card
         * @description Saves a card with its network or issuer, once the holder has agreed and passed authentication at any processor. Only businesses that are token requestors may call it. A second call for the same card can make a second token.
         */
        post: operations["tokens.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tokens/fetch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a card token
         * @description Reads a token's state and what is known of its card. The id goes in the body.
         */
        post: operations["tokens.get"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tokens/delete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Delete a card token
         * @description Removes a token. A token that a partner's accounts share is gone for all of them. The id goes in the body.
         */
        post: operations["tokens.delete"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tokens/service_provider_tokens/token_transactional_data": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get the data to charge a token elsewhere
         * @description Gives the token's number with a cryptogram or CVV for one payment through another gateway. Treat the reply as card data. It does not serve Diners Club cards; their references come from `tokens.get`.
         */
        post: operations["tokens.getTransactionalData"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/qr_codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List QR codes
         * @description Lists your QR codes, a page at a time.
         */
        get: operations["qrCodes.list"];
        put?: never;
        /**
         * Create a QR code
         * @description Makes a code that customers scan to pay, once or many times. Razorpay enables QR codes on request.
         */
        post: operations["qrCodes.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/qr_codes/{qr_code_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The QR code's id, which starts with `qr_`. */
                qr_code_id: components<string, number>["parameters"]["QrCodeId"];
            };
            cookie?: never;
        };
        /**
         * Get a QR code
         * @description Reads one QR code, with what it has collected.
         */
        get: operations["qrCodes.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a QR code
         * @description Changes a QR code's notes. Nothing else about it can change.
         */
        patch: operations["qrCodes.update"];
        trace?: never;
    };
    "/v1/payments/qr_codes/{qr_code_id}/close": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The QR code's id, which starts with `qr_`. */
                qr_code_id: components<string, number>["parameters"]["QrCodeId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a QR code
         * @description Stops a QR code from taking payments.
         */
        post: operations["qrCodes.close"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/qr_codes/{qr_code_id}/payments": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The QR code's id, which starts with `qr_`. */
                qr_code_id: components<string, number>["parameters"]["QrCodeId"];
            };
            cookie?: never;
        };
        /**
         * List a QR code's payments
         * @description Lists the payments made by scanning one code, a page at a time.
         */
        get: operations["qrCodes.listPayments"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/settlements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List settlements
         * @description Lists the transfers of your balance to your bank account, a page at a time.
         */
        get: operations["settlements.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/settlements/{settlement_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The settlement's id, which starts with `setl_`. */
                settlement_id: string;
            };
            cookie?: never;
        };
        /**
         * Get a settlement
         * @description Reads one settlement by id.
         */
        get: operations["settlements.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/settlements/recon/combined": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List settled transactions for reconciliation
         * @description Lists the payments, refunds, transfers and adjustments that were settled in a month, or on one day of it.
         */
        get: operations["settlements.listTransactions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/settlements/ondemand": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List on-demand settlements
         * @description Lists the instant settlements that you asked for, a page at a time.
         */
        get: operations["settlements.listOnDemand"];
        put?: never;
        /**
         * Settle on demand
         * @description Makes an instant settlement, which sends part or all of your balance to your bank now, for a fee.
         */
        post: operations["settlements.createOnDemand"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/settlements/ondemand/{settlement_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The on-demand settlement's id, which starts with `setlod_`. */
                settlement_id: string;
            };
            cookie?: never;
        };
        /**
         * Get an on-demand settlement
         * @description Reads one instant settlement by id.
         */
        get: operations["settlements.getOnDemand"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/disputes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List disputes
         * @description Lists the disputes against your payments, a page at a time.
         */
        get: operations["disputes.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/disputes/{dispute_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The dispute's id, which starts with `disp_`. */
                dispute_id: components<string, number>["parameters"]["DisputeId"];
            };
            cookie?: never;
        };
        /**
         * Get a dispute
         * @description Reads one dispute, with the evidence saved so far.
         */
        get: operations["disputes.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/disputes/{dispute_id}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The dispute's id, which starts with `disp_`. */
                dispute_id: components<string, number>["parameters"]["DisputeId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept a dispute
         * @description Gives up an open dispute. It becomes `lost`, and its amount leaves your balance. This cannot be undone.
         */
        post: operations["disputes.accept"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/disputes/{dispute_id}/contest": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The dispute's id, which starts with `disp_`. */
                dispute_id: components<string, number>["parameters"]["DisputeId"];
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
         * Contest a dispute
         * @description Saves evidence against an open dispute. Nothing reaches the bank until you send `action: submit` with at least one document; a draft is never submitted for you. Upload the files first with `documents.create`.
         */
        patch: operations["disputes.contest"];
        trace?: never;
    };
    "/v1/documents": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Upload a document
         * @description Stores a file and gives it an id, which `disputes.contest` takes as evidence.
         */
        post: operations["documents.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/documents/{document_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The document's id, which starts with `doc_`. */
                document_id: components<string, number>["parameters"]["DocumentId"];
            };
            cookie?: never;
        };
        /**
         * Get a document
         * @description Reads a document's name, type and size. `documents.getContent` gives the file itself.
         */
        get: operations["documents.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/documents/{document_id}/content": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The document's id, which starts with `doc_`. */
                document_id: components<string, number>["parameters"]["DocumentId"];
            };
            cookie?: never;
        };
        /**
         * Download a document
         * @description Gives the bytes of an uploaded file. Razorpay does not say under which media type they come.
         */
        get: operations["documents.getContent"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/bills": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a bill
         * @description Records a sale's receipt and gives a link to its digital form.
         */
        post: operations["bills.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/bills/{bill_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The bill's id, which starts with `bill_`. */
                bill_id: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete a bill
         * @description Removes a bill.
         */
        delete: operations["bills.delete"];
        options?: never;
        head?: never;
        /**
         * Update a bill
         * @description Corrects a bill. Its receipt number, business type and category stay as they are.
         */
        patch: operations["bills.update"];
        trace?: never;
    };
    "/v1/virtual_accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List virtual accounts
         * @description Lists active and closed virtual accounts, a page at a time.
         */
        get: operations["virtualAccounts.list"];
        put?: never;
        /**
         * Create a virtual account
         * @description Opens an account number, a UPI id or both for one payer. Give `allowed_payers` to accept money from known bank accounts only. Smart Collect 2.0 needs a bank account among the receivers.
         */
        post: operations["virtualAccounts.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/virtual_accounts/{virtual_account_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
            cookie?: never;
        };
        /**
         * Get a virtual account
         * @description Reads one virtual account by id.
         */
        get: operations["virtualAccounts.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a virtual account
         * @description Changes the closing time, description or notes of an active virtual account.
         */
        patch: operations["virtualAccounts.update"];
        trace?: never;
    };
    "/v1/virtual_accounts/{virtual_account_id}/close": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a virtual account
         * @description Stops the account from taking payments, for good.
         */
        post: operations["virtualAccounts.close"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/virtual_accounts/{virtual_account_id}/receivers": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add a receiver
         * @description Gives a virtual account a kind of receiver that it lacks. An existing receiver cannot be replaced.
         */
        post: operations["virtualAccounts.addReceiver"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/virtual_accounts/{virtual_account_id}/allowed_payers": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add an allowed payer
         * @description Lets one more bank account pay into a virtual account that uses third-party validation.
         */
        post: operations["virtualAccounts.addAllowedPayer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/virtual_accounts/{virtual_account_id}/allowed_payers/{allowed_payer_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
                /** @description The allowed payer's id, which starts with `ba_`. */
                allowed_payer_id: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete an allowed payer
         * @description Takes one bank account off the list of those that may pay.
         */
        delete: operations["virtualAccounts.deleteAllowedPayer"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/virtual_accounts/{virtual_account_id}/payments": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
            cookie?: never;
        };
        /**
         * List a virtual account's payments
         * @description Lists the payments made into one virtual account, a page at a time.
         */
        get: operations["virtualAccounts.listPayments"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}/bank_transfer": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        /**
         * Get a payment's bank transfer
         * @description Reads who sent a payment into a virtual bank account, and over which network.
         */
        get: operations["payments.getBankTransfer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}/upi_transfer": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        /**
         * Get a payment's UPI transfer
         * @description Reads who sent a payment to a virtual UPI id.
         */
        get: operations["payments.getUpiTransfer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/contacts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List contacts
         * @description Lists the contacts that match the filters, a page at a time.
         */
        get: operations["contacts.list"];
        put?: never;
        /**
         * Create a contact
         * @description Saves someone to pay. If a contact has the same `name`, `email`, `contact`, `type` and `reference_id`, that one is returned instead.
         */
        post: operations["contacts.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/contacts/{contact_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The contact's id, which starts with `cont_`. */
                contact_id: string;
            };
            cookie?: never;
        };
        /**
         * Get a contact
         * @description Reads one contact by id.
         */
        get: operations["contacts.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a contact
         * @description Changes the fields that you send. Set `active` to false to block payouts to the contact.
         */
        patch: operations["contacts.update"];
        trace?: never;
    };
    "/v1/fund_accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List fund accounts
         * @description Lists the fund accounts of RazorpayX contacts or, with `customer_id`, those of one customer.
         */
        get: operations["fundAccounts.list"];
        put?: never;
        /**
         * Create a fund account
         * @description Saves where a contact or a customer is paid. If the contact has a fund account with the same details, that one is returned instead. The details cannot be changed later.
         */
        post: operations["fundAccounts.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/fund_accounts/{fund_account_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The fund account's id, which starts with `fa_`. */
                fund_account_id: string;
            };
            cookie?: never;
        };
        /**
         * Get a fund account
         * @description Reads one fund account by id.
         */
        get: operations["fundAccounts.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Activate or deactivate a fund account
         * @description Allows or blocks payouts to a fund account. Nothing else about it can change.
         */
        patch: operations["fundAccounts.update"];
        trace?: never;
    };
    "/v1/fund_accounts/validations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List fund account validations
         * @description Lists the validations charged to one of your accounts, a page at a time.
         */
        get: operations["fundAccountValidations.list"];
        put?: never;
        /**
         * Validate a fund account
         * @description Checks that a bank account or UPI id exists, and learns its holder's name. The result can come later, by webhook or from `fundAccountValidations.get`. It works in live mode only, from RazorpayX Lite and an allowlisted IP address.
         */
        post: operations["fundAccountValidations.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/fund_accounts/validations/{validation_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The validation's id, which starts with `fav_`. */
                validation_id: string;
            };
            cookie?: never;
        };
        /**
         * Get a fund account validation
         * @description Reads one validation by id.
         */
        get: operations["fundAccountValidations.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payouts
         * @description Lists the payouts made from one of your accounts, a page at a time.
         */
        get: operations["payouts.list"];
        put?: never;
        /**
         * Create a payout
         * @description Sends money from your account to a saved fund account, or to a contact and fund account given in the same call. The call must come from an allowlisted IP address. The final state arrives later, by webhook.
         */
        post: operations["payouts.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts/{payout_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout's id, which starts with `pout_`. */
                payout_id: components<string, number>["parameters"]["PayoutId"];
            };
            cookie?: never;
        };
        /**
         * Get a payout
         * @description Reads one payout by id. To follow its state, Razorpay advises webhooks over polling.
         */
        get: operations["payouts.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts/{payout_id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout's id, which starts with `pout_`. */
                payout_id: components<string, number>["parameters"]["PayoutId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a payout
         * @description Withdraws a payout that is still `queued`.
         */
        post: operations["payouts.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts/{payout_id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout's id, which starts with `pout_`. */
                payout_id: components<string, number>["parameters"]["PayoutId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve a payout
         * @description Approves a `pending` payout, which is sent once its workflow is complete. It is open to technology partners that use OAuth, after Razorpay enables it.
         */
        post: operations["payouts.approve"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts/{payout_id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout's id, which starts with `pout_`. */
                payout_id: components<string, number>["parameters"]["PayoutId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject a payout
         * @description Refuses a `pending` payout. It is open to technology partners that use OAuth, after Razorpay enables it.
         */
        post: operations["payouts.reject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payout-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payout links
         * @description Lists the payout links that match the filters, a page at a time.
         */
        get: operations["payoutLinks.list"];
        put?: never;
        /**
         * Create a payout link
         * @description Offers money to someone whose account you do not know. They open the link and choose where it goes. The call must come from an allowlisted IP address.
         */
        post: operations["payoutLinks.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payout-links/{payout_link_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout link's id, which starts with `poutlk_`. */
                payout_link_id: components<string, number>["parameters"]["PayoutLinkId"];
            };
            cookie?: never;
        };
        /**
         * Get a payout link
         * @description Reads one payout link by id.
         */
        get: operations["payoutLinks.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payout-links/{payout_link_id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout link's id, which starts with `poutlk_`. */
                payout_link_id: components<string, number>["parameters"]["PayoutLinkId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a payout link
         * @description Withdraws a link that is still `issued`, so that it cannot be claimed.
         */
        post: operations["payoutLinks.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/transactions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List transactions
         * @description Lists the credits and debits of one of your RazorpayX accounts, a page at a time.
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
    "/v1/transactions/{transaction_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The transaction's id, which starts with `txn_`. */
                transaction_id: string;
            };
            cookie?: never;
        };
        /**
         * Get a transaction
         * @description Reads one credit or debit by id.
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
    "/v1/banking_balances": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List banking balances
         * @description Lists the balances of your RazorpayX accounts, the most recently refreshed first.
         */
        get: operations["bankingBalances.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/transfers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List transfers
         * @description Lists your transfers, a page at a time. It can narrow them to one settlement, or attach each one's settlement.
         */
        get: operations["transfers.list"];
        put?: never;
        /**
         * Create a direct transfer
         * @description Moves money from your balance to a linked account or a customer's wallet, with no payment behind it. Razorpay's support must turn the feature on first.
         */
        post: operations["transfers.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/transfers/{transfer_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The transfer's id, which starts with `trf_`. */
                transfer_id: components<string, number>["parameters"]["TransferId"];
            };
            cookie?: never;
        };
        /**
         * Get a transfer
         * @description Reads one transfer by id.
         */
        get: operations["transfers.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Hold or release a transfer
         * @description Puts a transfer's settlement on hold, moves the end of a hold, or lifts it. Once a hold is lifted and the linked account's schedule has run, the money goes out by the next working day.
         */
        patch: operations["transfers.update"];
        trace?: never;
    };
    "/v1/transfers/{transfer_id}/reversals": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The transfer's id, which starts with `trf_`. */
                transfer_id: components<string, number>["parameters"]["TransferId"];
            };
            cookie?: never;
        };
        /**
         * List a transfer's reversals
         * @description Lists each amount that was taken back from one transfer.
         */
        get: operations["transfers.listReversals"];
        put?: never;
        /**
         * Reverse a transfer
         * @description Moves all or part of a transfer from the linked account's balance back to yours. A transfer can be reversed in several parts. A reply with an id means that the money has moved.
         */
        post: operations["transfers.reverse"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{payment_id}/transfers": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        /**
         * List a payment's transfers
         * @description Lists the transfers that one payment funded.
         */
        get: operations["payments.listTransfers"];
        put?: never;
        /**
         * Share out a payment
         * @description Splits a captured payment among linked accounts, or credits it to one customer's wallet. The transfers are queued, and `transfer.processed` or `transfer.failed` tells how each one ends. It takes no idempotency key, and it is refused once a refund of the payment has begun.
         */
        post: operations["payments.createTransfers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/beta/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List linked accounts
         * @description Lists the accounts that you can send transfers to. The page names no query parameters, so these are the ones that Razorpay's lists share.
         */
        get: operations["linkedAccounts.list"];
        put?: never;
        /**
         * Create a linked account
         * @description Creates a linked account and its bank account in one call. This is the beta API; the current one is `accounts.create` with `type` set to `route`.
         */
        post: operations["linkedAccounts.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/beta/accounts/{account_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        /**
         * Get a linked account
         * @description Reads one linked account by id, with the state of its bank check.
         */
        get: operations["linkedAccounts.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/beta/accounts/{account_id}/bank_account": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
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
         * Change a linked account's bank account
         * @description Replaces the bank account that a linked account is settled to. With penny testing on, Razorpay checks it with a small deposit and reports the result in `account.updated`.
         */
        patch: operations["linkedAccounts.updateBankAccount"];
        trace?: never;
    };
    "/v2/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create an account
         * @description Creates a partner's sub-merchant or, with `type` set to `route`, a linked account. To activate it, add a stakeholder and request a product. An emoji in any field gives a 500.
         */
        post: operations["accounts.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/accounts/{account_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        /**
         * Get an account
         * @description Reads one sub-merchant or linked account by id.
         */
        get: operations["accounts.get"];
        put?: never;
        post?: never;
        /**
         * Delete an account
         * @description Takes a sub-merchant out of use. Razorpay keeps the account and marks it as suspended.
         */
        delete: operations["accounts.delete"];
        options?: never;
        head?: never;
        /**
         * Update an account
         * @description Changes any detail but the email address and the business type. A sub-merchant is locked while under review and once activated, and when Razorpay asks for a clarification only the fields in question can change. Supplying the last missing detail can start the review, so a repeat may be refused. Send one update of an account, its stakeholders or its products at a time.
         */
        patch: operations["accounts.update"];
        trace?: never;
    };
    "/v2/accounts/{account_id}/documents": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        /**
         * List an account's documents
         * @description Lists the business's KYC documents, grouped by what they prove.
         */
        get: operations["accounts.listDocuments"];
        put?: never;
        /**
         * Upload an account's document
         * @description Adds one KYC document for the business. The product's `requirements` name the documents that are still needed.
         */
        post: operations["accounts.uploadDocument"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/accounts/{account_id}/stakeholders": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        /**
         * List an account's stakeholders
         * @description Lists all the owners and signatories of one account, in one reply.
         */
        get: operations["stakeholders.list"];
        put?: never;
        /**
         * Create a stakeholder
         * @description Adds an owner or signatory to an account, for its KYC. A linked account can have only one.
         */
        post: operations["stakeholders.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/accounts/{account_id}/stakeholders/{stakeholder_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The stakeholder's id, which starts with `sth_`. */
                stakeholder_id: components<string, number>["parameters"]["StakeholderId"];
            };
            cookie?: never;
        };
        /**
         * Get a stakeholder
         * @description Reads one stakeholder of an account.
         */
        get: operations["stakeholders.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a stakeholder
         * @description Changes a stakeholder's details. The limits of `accounts.update` hold here too: the state of the review decides what can change, a repeat may be refused, and updates of one account must not overlap.
         */
        patch: operations["stakeholders.update"];
        trace?: never;
    };
    "/v2/accounts/{account_id}/stakeholders/{stakeholder_id}/documents": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The stakeholder's id, which starts with `sth_`. */
                stakeholder_id: components<string, number>["parameters"]["StakeholderId"];
            };
            cookie?: never;
        };
        /**
         * List a stakeholder's documents
         * @description Lists a stakeholder's KYC documents, grouped by what they prove.
         */
        get: operations["stakeholders.listDocuments"];
        put?: never;
        /**
         * Upload a stakeholder's document
         * @description Adds one KYC document for a stakeholder. A proof of address takes two calls, for the front and the back.
         */
        post: operations["stakeholders.uploadDocument"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/accounts/{account_id}/products": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Request a product
         * @description Asks Razorpay to turn on a product for an account. The reply's `requirements` say what activation still needs. The payment gateway and payment links share their requirements, so meeting one's meets the other's.
         */
        post: operations["products.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/accounts/{account_id}/products/{product_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The id of the product's configuration, which starts with `acc_prd_`. */
                product_id: string;
            };
            cookie?: never;
        };
        /**
         * Get a product
         * @description Reads a product's settings and activation state, and what it still needs.
         */
        get: operations["products.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Update a product
         * @description Sets the bank account and other settings, accepts the terms, or asks for a way to pay. The limits of `accounts.update` hold here too: the state of the review decides what can change, a repeat may be refused, and updates of one account must not overlap.
         */
        patch: operations["products.update"];
        trace?: never;
    };
    "/v2/products/{product_name}/tnc": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The family of products. `payments` covers the payment gateway and payment links. */
                product_name: "payments";
            };
            cookie?: never;
        };
        /**
         * Get a product's terms
         * @description Gives the links to show a sub-merchant before you send `tnc_accepted` on its behalf.
         */
        get: operations["products.getTerms"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your webhooks
         * @description Lists the endpoints that get your own account's events, in the key's mode. Razorpay has no page for this call; its SDKs and shop plugins use it.
         */
        get: operations["webhooks.list"];
        put?: never;
        /**
         * Create a webhook
         * @description Registers an endpoint for your own account's events. Razorpay has no page for this call; its SDKs and shop plugins use it.
         */
        post: operations["webhooks.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks/{webhook_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The webhook's id, which has 14 characters and no prefix. */
                webhook_id: components<string, number>["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        get?: never;
        /**
         * Update a webhook
         * @description Replaces the settings of one of your own webhooks. Send each event that should stay on. Razorpay has no page for this call; its SDKs and shop plugins use it.
         */
        put: operations["webhooks.update"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/accounts/{account_id}/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        /**
         * List a sub-merchant's webhooks
         * @description Lists the endpoints that get one sub-merchant's events, a page at a time.
         */
        get: operations["accountWebhooks.list"];
        put?: never;
        /**
         * Create a sub-merchant's webhook
         * @description Registers an endpoint for one sub-merchant's events. An account can have 30.
         */
        post: operations["accountWebhooks.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/accounts/{account_id}/webhooks/{webhook_id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The webhook's id, which has 14 characters and no prefix. */
                webhook_id: components<string, number>["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        /**
         * Get a sub-merchant's webhook
         * @description Reads one webhook of a sub-merchant.
         */
        get: operations["accountWebhooks.get"];
        put?: never;
        post?: never;
        /**
         * Delete a sub-merchant's webhook
         * @description Removes a webhook, so that its endpoint gets no more events.
         */
        delete: operations["accountWebhooks.delete"];
        options?: never;
        head?: never;
        /**
         * Update a sub-merchant's webhook
         * @description Changes a sub-merchant's webhook. The events that you send replace the old list.
         */
        patch: operations["accountWebhooks.update"];
        trace?: never;
    };
    "/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get an access token
         * @description Trades an authorisation code or a refresh token for a sub-merchant's tokens, or your client's credentials for a token of your own. A code or a refresh token works once, so store the reply at once.
         */
        post: operations["oauth.createToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke a token
         * @description Ends an access token or a refresh token before its time.
         */
        post: operations["oauth.revokeToken"];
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
        /**
         * @description The class of failure.
         *
         *     Known values:
         *     - `BAD_REQUEST_ERROR`: The request or the credentials are at fault.
         *     - `GATEWAY_ERROR`: A bank, wallet or card network failed.
         *     - `RATE_LIMIT_EXCEEDED`: A quota is used up, such as test mode's 30 payment links. Waiting may not free it.
         *     - `SERVER_ERROR`: Razorpay failed.
         *     - `UNAUTHORISED`: The credentials do not allow this call.
         */
        ErrorCode: ("BAD_REQUEST_ERROR" | "GATEWAY_ERROR" | "RATE_LIMIT_EXCEEDED" | "SERVER_ERROR" | "UNAUTHORISED" | OtherString);
        /** @description What Razorpay sends in place of an object that has no members. */
        EmptyList: unknown[];
        /** @description Why a call failed. */
        ErrorDetail: {
            /**
             * @description The class of failure.
             *
             *     Known values:
             *     - `BAD_REQUEST_ERROR`: The request or the credentials are at fault.
             *     - `GATEWAY_ERROR`: A bank, wallet or card network failed.
             *     - `RATE_LIMIT_EXCEEDED`: A quota is used up, such as test mode's 30 payment links. Waiting may not free it.
             *     - `SERVER_ERROR`: Razorpay failed.
             *     - `UNAUTHORISED`: The credentials do not allow this call.
             */
            code: components<OtherString, OtherNumber>["schemas"]["ErrorCode"];
            /** @description The failure in words. The wording can change, so branch on `reason`. */
            description: string;
            /** @description The request field at fault. */
            field?: string | null;
            /** @description Who caused the failure, such as `business`, `customer` or `gateway`. */
            source?: string | null;
            /** @description The stage that failed, such as `payment_initiation`. */
            step?: string | null;
            /** @description A cause that a program can branch on, such as `input_validation_failed`. */
            reason?: string | null;
            /**
             * @description What the customer can do about a refused one-time password.
             *
             *     Known values:
             *     - `RETRY`: They can enter it again.
             */
            action?: ("RETRY" | OtherString);
            /** @description The HTTP status, which a few services repeat here. */
            status_code?: number;
            /** @description The entities that the failure concerns. */
            metadata?: {
                /** @description The payment that failed. */
                payment_id?: string | null;
                /** @description The order that the payment was for. */
                order_id?: string | null;
            } | null;
        };
        /** @description The body of a failed call. */
        ErrorResponse: {
            error: components<OtherString, OtherNumber>["schemas"]["ErrorDetail"];
            /** @description The actions that are still open after a one-time password was refused. */
            next?: ("otp_submit" | "otp_resend" | OtherString)[];
        } | {
            /** @description Why the gateway refused the call. */
            message: string;
        };
        /** @description Your own key-value pairs, as you stored them. */
        Notes: {
            [key: string]: unknown;
        } | null;
        /** @description An offer on a payment or an order. On a payment it holds only its id. */
        AppliedOffer: {
            /** @description The offer's id, which starts with `offer_`. */
            id: string;
            /** @description The kind of entity. */
            entity?: string;
            /**
             * @description Whether the offer was used.
             *
             *     Known values: `redeemed`.
             */
            status?: ("redeemed" | OtherString);
            /** @description What the customer gained. */
            benefits?: {
                /** @description The kind of benefit, such as `instant_discount`. */
                offer_type?: string;
                /** @description What `value` measures, such as `percentage`. */
                unit?: string;
                /** @description The size of the benefit, as the offer defines it. */
                value?: number;
                /** @description How the benefit is capped, such as `flat`. */
                limit_type?: string;
                /** @description The cap, in the currency's smallest unit. */
                max_discount?: number;
                /** @description What the benefit came to, in the currency's smallest unit. */
                calculated_benefit_value?: number;
            }[];
        };
        /** @description The offers on a payment or an order. */
        AppliedOfferList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity?: "collection";
            /** @description How many offers there are. */
            count?: number;
            /** @description The offers. */
            items?: components<OtherString, OtherNumber>["schemas"]["AppliedOffer"][];
        };
        /** @description A customer's bank account, as an order or its mandate names it. */
        OrderBankAccount: {
            /** @description The account holder's name. */
            name?: string | null;
            /** @description The account number, which can be masked. */
            account_number?: string;
            /** @description The branch's IFSC code. */
            ifsc?: string;
            /** @description The bank's name. */
            bank_name?: string | null;
            /**
             * @description The kind of account.
             *
             *     Known values: `savings`, `current`, `cc`, `nre`, `nro`.
             */
            account_type?: ("savings" | "current" | "cc" | "nre" | "nro" | OtherString | null);
            /** @description The account holder's email address. */
            beneficiary_email?: string | null;
            /** @description The account holder's phone number. */
            beneficiary_mobile?: string | null;
        };
        /** @description A delivery or billing address on an order. */
        OrderAddress: {
            /** @description The id of the address, if the customer saved it in Magic Checkout. */
            id?: string;
            /**
             * @description What the address was saved for.
             *
             *     Known values: `billing_address`, `shipping_address`.
             */
            type?: ("billing_address" | "shipping_address" | OtherString);
            /** @description The addressee. */
            name?: string | null;
            /** @description The addressee's phone number. */
            contact?: string | null;
            /** @description The first street line. */
            line1?: string | null;
            /** @description The second street line. */
            line2?: string | null;
            /** @description A well-known place nearby. */
            landmark?: string | null;
            /** @description The city or town. */
            city?: string | null;
            /** @description The state or province. */
            state?: string | null;
            /** @description The postal code. */
            zipcode?: string | null;
            /** @description The country, as a code of two or three letters. */
            country?: string | null;
            /** @description The customer's label for the address, such as `Home`. */
            tag?: string | null;
            /** @description The latitude, in decimal degrees. */
            latitude?: number | string | null;
            /** @description The longitude, in decimal degrees. */
            longitude?: number | string | null;
        };
        /** @description The buyer behind an order. */
        OrderCustomerDetails: {
            /** @description The customer's name. */
            name?: string | null;
            /** @description The customer's phone number. */
            contact?: string | null;
            /** @description The customer's email address. */
            email?: string | null;
            /** @description Where the goods go. */
            shipping_address?: components<OtherString, OtherNumber>["schemas"]["OrderAddress"] | null;
            /** @description Where the bill goes. */
            billing_address?: components<OtherString, OtherNumber>["schemas"]["OrderAddress"] | null;
            /**
             * @description Whether the buyer is a person or a company.
             *
             *     Known values: `individual`, `company`.
             */
            business_type?: ("individual" | "company" | OtherString);
            /** @description The facts that tell a person apart from others of the same name in screening. */
            individual?: {
                /** @description When the person was born. */
                date_of_birth?: {
                    /** @description The day of the month. */
                    day?: number;
                    /** @description The month, from 1 to 12. */
                    month?: number;
                    /** @description The year, in four digits. */
                    year?: number;
                };
                /** @description Where the person was born. */
                place_of_birth?: string;
                /** @description The person's tax numbers. */
                tax_identity?: {
                    /** @description The kind of number, such as `PAN`. */
                    name?: string;
                    /** @description The number. */
                    value?: string;
                }[];
            };
            /** @description What you told Razorpay of your history with the customer. */
            insights?: {
                /** @description How many orders they have placed. */
                order_count?: number | string;
                /** @description How many chargebacks they have raised. */
                chargeback_count?: number | string;
                /** @description Their level in your loyalty scheme. */
                tier?: string;
                /** @description Who makes their bookings. */
                booking_channel?: string;
                /** @description Whether they have an account with you. */
                has_account?: boolean;
                /** @description When they opened it, in Unix seconds. */
                registered_at?: number;
            } | null;
        };
        /** @description The terms of a mandate that is not yet registered. The token's id comes with the payment. */
        OrderToken: {
            /**
             * @description What the mandate debits.
             *
             *     Known values: `card`, `emandate`, `nach`, `upi`.
             */
            method?: ("card" | "emandate" | "nach" | "upi" | OtherString | null);
            /** @description The mandate's currency, as an ISO 4217 code. */
            currency?: string;
            /** @description The most that one debit can take, in the currency's smallest unit. */
            max_amount?: number | null;
            /** @description What is debited once the mandate is confirmed, in the currency's smallest unit. */
            first_payment_amount?: number | null;
            /**
             * @description How often the mandate can be debited.
             *
             *     Known values: `as_presented`, `one_time`, `daily`, `weekly`, `fortnightly`, `bimonthly`, `monthly`, `quarterly`, `half_yearly`, `yearly`.
             */
            frequency?: ("as_presented" | "one_time" | "daily" | "weekly" | "fortnightly" | "bimonthly" | "monthly" | "quarterly" | "half_yearly" | "yearly" | OtherString | null);
            /** @description When the mandate ends, in Unix seconds. Null when the default applies. */
            expire_at?: number | null;
            /**
             * @description How the customer approves a bank mandate. Null when they choose, and for other methods.
             *
             *     Known values: `netbanking`, `debitcard`, `aadhaar`, `physical`.
             */
            auth_type?: ("netbanking" | "debitcard" | "aadhaar" | "physical" | OtherString | null);
            /**
             * @description How far registration has come. Null before it starts.
             *
             *     Known values: `initiated`, `confirmed`, `rejected`, `paused`, `cancelled`.
             */
            recurring_status?: ("initiated" | "confirmed" | "rejected" | "paused" | "cancelled" | OtherString | null);
            /** @description Why registration failed. Null without a failure. */
            failure_reason?: string | null;
            /** @description The account that a bank mandate debits. */
            bank_account?: components<OtherString, OtherNumber>["schemas"]["OrderBankAccount"] | null;
            /** @description The form for a paper mandate. */
            nach?: {
                /** @description Whether Razorpay fills in the form. */
                create_form?: boolean;
                /** @description Your first reference on the form. */
                form_reference1?: string | null;
                /** @description Your second reference on the form. */
                form_reference2?: string | null;
                /** @description Your text on the page that the customer sees. */
                description?: string | null;
                /** @description Where to download the form for signing. */
                prefilled_form?: string | null;
                /** @description A short-lived link to the same form. */
                prefilled_form_transient?: string | null;
                /** @description Where the customer uploads the signed form. */
                upload_form_url?: string | null;
            };
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
        };
        /** @description The notice that a customer must get before a mandate is debited. */
        OrderNotification: {
            /** @description The notice's id, which starts with `notification_`. */
            id: string;
            /**
             * @description The kind of entity. It comes in webhooks.
             * @constant
             */
            entity?: "notification";
            /** @description The order that will be debited. It comes in webhooks. */
            order_id?: string;
            /** @description The mandate that will be debited. */
            token_id?: string;
            /**
             * @description Whether the notice reached the customer. It is absent on a new order.
             *
             *     Known values: `created`, `delivered`, `failed`.
             */
            status?: ("created" | "delivered" | "failed" | OtherString);
            /** @description When the notice reached the customer, in Unix seconds. Null if it has not. */
            delivered_at?: number | null;
            /** @description The earliest time for the debit, in Unix seconds. */
            payment_after?: number | null;
        };
        /** @description An address saved for a customer. */
        CustomerAddress: {
            /** @description The address's id, which starts with `addr_`. */
            id?: string;
            /**
             * @description What the address is used for.
             *
             *     Known values: `billing_address`, `shipping_address`.
             */
            type?: ("billing_address" | "shipping_address" | OtherString);
            /** @description Whether this is the default address of its type. */
            primary?: boolean;
            /** @description Who receives deliveries here. Null when no name was given. */
            name?: string | null;
            /** @description The recipient's phone number. Null when none was given. */
            contact?: string | null;
            /** @description The customer's label for the address, such as `home`. Null when there is none. */
            tag?: string | null;
            /** @description The first street line. */
            line1?: string | null;
            /** @description The second street line. */
            line2?: string | null;
            /** @description A well-known place nearby. Null when none was given. */
            landmark?: string | null;
            /** @description The postal code. */
            zipcode?: string | null;
            /** @description The city or town. */
            city?: string | null;
            /** @description The state or province. */
            state?: string | null;
            /** @description The country, as a two-letter code in lower case. */
            country?: string | null;
        };
        /** @description A person or business that pays you. */
        Customer: {
            /** @description The customer's id, which starts with `cust_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "customer";
            /** @description The customer's name. Null when none was given. */
            name?: string | null;
            /** @description The customer's email address. Null when none was given. */
            email?: string | null;
            /** @description The customer's phone number, with or without a country code. Null when none was given. */
            contact?: string | null;
            /** @description The customer's Indian GST number. Null when none was given. */
            gstin?: string | null;
            /** @description Your own key-value pairs. The page types them as a string; they are an object. */
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description The customer's saved delivery addresses. The page does not list this field. */
            shipping_address?: components<OtherString, OtherNumber>["schemas"]["CustomerAddress"][];
            /** @description When the customer was created, in Unix seconds. */
            created_at: number;
        };
        /** @description A card, without its full number. Inside a token it has no `id`. */
        Card: {
            /** @description The card's id, which starts with `card_`. */
            id?: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity?: "card";
            /** @description The cardholder's name. It is empty for cards issued in India, where it counts as sensitive. */
            name?: string | null;
            /** @description The last four digits of the card's number. */
            last4: string;
            /** @description The card's number, with all but the last four digits masked. It comes in some subscription webhooks. */
            number?: string;
            /**
             * @description The card network's name, or its code in some subscription webhooks.
             *
             *     Known values: `American Express`, `Bajaj Finserv`, `Diners Club`, `Discover`, `JCB`, `Maestro`, `MasterCard`, `RuPay`, `Union Pay`, `Unknown`, `Visa`, `AMEX`, `BAJAJ`, `DICL`, `MAES`, `MC`, `RUPAY`, `VISA`.
             */
            network: ("American Express" | "Bajaj Finserv" | "Diners Club" | "Discover" | "JCB" | "Maestro" | "MasterCard" | "RuPay" | "Union Pay" | "Unknown" | "Visa" | "AMEX" | "BAJAJ" | "DICL" | "MAES" | "MC" | "RUPAY" | "VISA" | OtherString);
            /** @description A display colour for the card, as a hex code. It comes in some subscription webhooks. */
            color?: string;
            /**
             * @description How the card is funded.
             *
             *     Known values: `credit`, `debit`, `prepaid`, `unknown`.
             */
            type?: ("credit" | "debit" | "prepaid" | "unknown" | OtherString | null);
            /**
             * @description Whether the card was issued to a person or to a company.
             *
             *     Known values: `consumer`, `business`, `unknown`.
             */
            sub_type?: ("consumer" | "business" | "unknown" | OtherString | null);
            /** @description The issuing bank's four-character code. Null or empty when the bank is foreign or not known. */
            issuer?: string | null;
            /** @description Whether the card was issued abroad. */
            international?: boolean | null;
            /** @description Whether the card can pay in monthly instalments. */
            emi?: boolean | null;
            /** @description The first six digits of the card's number, or `999999` where they are withheld. */
            iin?: string | null;
            /** @description The leading digits of the network token that stands for the card, or null. Test mode can give the card's own first nine digits, so a value does not prove that the card has a token. */
            token_iin?: string | null;
            /**
             * @deprecated
             * @description A hash that identifies the card. Only payments from 2020 are known to hold it.
             */
            global_fingerprint?: string | null;
            /** @description The month of expiry, from 1 to 12. A tokenised card shows a dummy value. */
            expiry_month?: number | string | null;
            /** @description The year of expiry. A tokenised card shows a dummy value, such as 2099. */
            expiry_year?: number | string | null;
            /** @description What the card supports. It comes with saved cards. */
            flows?: {
                /** @description Whether the one-time password can be entered on your own page. */
                otp?: boolean;
                /** @description Whether the card allows recurring charges. */
                recurring?: boolean;
                /** @description Whether the bank's authentication page can open in a frame. */
                iframe?: boolean;
                /** @description Whether the cardholder can authenticate with the ATM PIN. */
                pin?: boolean;
            };
            /** @description The brand that shares the card with its issuer. Null when there is none. */
            cobranding_partner?: string | null;
        };
        /** @description A saved UPI address, in its two parts. */
        TokenVpa: {
            /** @description The part before the `@`. */
            username?: string | null;
            /** @description The part after the `@`. */
            handle?: string | null;
            /** @description The account holder's name. Null when the bank gave none. */
            name?: string | null;
            /**
             * @description The result of the last check of the address. Null when there is none.
             *
             *     Known values: `valid`.
             */
            status?: ("valid" | OtherString | null);
            /** @description When Razorpay received the address's details, in Unix seconds. */
            received_at?: number | null;
        };
        /** @description The bank account behind a mandate. */
        TokenBankDetails: {
            /** @description The account holder's name. */
            beneficiary_name?: string | null;
            /** @description The account's number. */
            account_number?: string | null;
            /** @description The IFSC of the account's branch. */
            ifsc?: string | null;
            /**
             * @description The kind of account.
             *
             *     Known values: `savings`, `current`, `cc`, `nre`, `nro`.
             */
            account_type?: ("savings" | "current" | "cc" | "nre" | "nro" | OtherString | null);
        };
        /** @description The state of a token's mandate. */
        TokenRecurringDetails: {
            /**
             * @description Where the mandate stands. Null for a saved card that has none.
             *
             *     Known values:
             *     - `initiated`: The bank has yet to answer.
             *     - `confirmed`: The mandate is registered, and you can debit it.
             *     - `rejected`: The registration failed.
             *     - `paused`: The customer has stopped debits for now.
             *     - `resumed`: The customer has lifted a pause.
             *     - `cancellation_initiated`: Cancellation was asked for and is not yet confirmed.
             *     - `cancelled`: The mandate has ended.
             *     - `not_applicable`: The token is a saved UPI address with no mandate.
             */
            status?: ("initiated" | "confirmed" | "rejected" | "paused" | "resumed" | "cancellation_initiated" | "cancelled" | "not_applicable" | OtherString | null);
            /** @description Why the mandate failed or ended, in words. Otherwise null. */
            failure_reason?: string | null;
            /** @description What a UPI Reserve Pay mandate set aside in the customer's account, in minor units. */
            amount_blocked?: number;
            /** @description How much of `amount_blocked` has been taken so far, in minor units. */
            amount_debited?: number;
        };
        /** @description What a provider says about its token. */
        ServiceProviderTokenData: {
            /** @description The provider's reference for the token. */
            token_reference_number?: string | null;
            /** @description The provider's reference for the card. All of a network's tokens for one card share it. */
            payment_account_reference?: string | null;
            /** @description A reference for the card that can come in place of `payment_account_reference`. */
            card_reference_number?: string | null;
            /** @description Your id as a token requestor at the issuer. Only Diners Club tokens have it. */
            token_requestor_id?: string | null;
            /** @description The leading digits of the token's number. */
            token_iin?: string | null;
            /** @description The month in which the token expires, from 1 to 12. */
            token_expiry_month?: number | string | null;
            /** @description The year in which the token expires, in four digits or two. */
            token_expiry_year?: number | string | null;
            /** @description When an aggregator's token expires, in Unix seconds. */
            expired_at?: number;
            /** @description An empty member that webhooks add. The card is in the Razorpay token. */
            card?: components<OtherString, OtherNumber>["schemas"]["EmptyList"];
        };
        /** @description Why a card could not be tokenised. */
        TokenError: {
            /** @description The class of failure, such as `BAD_REQUEST_ERROR`. */
            code?: string | null;
            /** @description The failure in words. */
            description?: string | null;
            /** @description The request field at fault, if one is. */
            field?: string | null;
            /** @description Who caused the failure, such as `bank` or `internal`. */
            source?: string | null;
            /** @description The stage that failed, such as `token_creation`. */
            step?: string | null;
            /** @description A cause that a program can branch on, such as `invalid_cvv`. */
            reason?: string | null;
            /** @description More about the failure. It is empty in every known sample. */
            metadata?: {
                [key: string]: unknown;
            } | string;
        };
        /** @description The token that one network, issuer or aggregator holds for a card. */
        ServiceProviderToken: {
            /** @description The provider token's id, which starts with `spt_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity?: "service_provider_token";
            /**
             * @description What kind of party made the token.
             *
             *     Known values:
             *     - `network`: A card network.
             *     - `issuer`: The bank that issued the card.
             *     - `aggregator`: Razorpay itself.
             */
            provider_type?: ("network" | "issuer" | "aggregator" | OtherString);
            /** @description The party's name, such as `visa` or `hdfc`. Its case varies. */
            provider_name?: string;
            /** @description Whether other acquirers can charge the token. */
            interoperable?: boolean;
            /**
             * @description The token's state at this provider.
             *
             *     Known values:
             *     - `initiated`: The provider has yet to answer.
             *     - `active`: The token can be charged.
             *     - `activated`: Another spelling of `active`.
             *     - `suspended`: The issuer has blocked the token for now.
             *     - `deactivated`: The token has ended for good.
             *     - `failed`: The provider made no token.
             */
            status?: ("initiated" | "active" | "activated" | "suspended" | "deactivated" | "failed" | OtherString);
            /**
             * @description Why the token was deactivated. Null in other states.
             *
             *     Known values: `expired`, `deactivated_by_bank`.
             */
            status_reason?: ("expired" | "deactivated_by_bank" | OtherString | null);
            provider_data?: components<OtherString, OtherNumber>["schemas"]["ServiceProviderTokenData"];
            /** @description The Razorpay terminal that asked for the token. It comes in webhooks. */
            tokenised_terminal_id?: string | null;
            error?: components<OtherString, OtherNumber>["schemas"]["TokenError"];
        };
        /** @description A saved way to pay: a tokenised card, a UPI address, or a mandate for recurring debits. Which fields come depends on `method`, and the `tokens` methods return fewer of them than a customer's tokens have. */
        Token: {
            /** @description The token's id, which starts with `token_`. Send it as `token` to charge the saved method. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "token";
            /** @description A second reference to the saved method, with no prefix. */
            token?: string;
            /**
             * @description The payment method that was saved.
             *
             *     Known values:
             *     - `card`: A credit, debit or prepaid card.
             *     - `upi`: A UPI address or mandate.
             *     - `emandate`: A bank mandate that the customer approved online.
             *     - `nach`: A bank mandate that the customer signed on paper.
             *     - `wallet`: A wallet.
             */
            method?: ("card" | "upi" | "emandate" | "nach" | "wallet" | OtherString);
            /** @description The customer who owns the token. Null or absent when it was saved without one. */
            customer_id?: string | null;
            /** @description The owner in full. It comes with shared and pushed tokens, and in some webhooks. */
            customer?: components<OtherString, OtherNumber>["schemas"]["Customer"];
            /** @description The code of the bank that holds a mandate. Null for most other methods. */
            bank?: string | null;
            /** @description The wallet's code. Null for other methods. */
            wallet?: string | null;
            /** @description The saved card. Once it is tokenised, the name is empty and the expiry is a dummy, January 2099. */
            card?: components<OtherString, OtherNumber>["schemas"]["Card"] | null;
            /** @description The saved UPI address. Null or absent for other methods. */
            vpa?: components<OtherString, OtherNumber>["schemas"]["TokenVpa"] | null;
            /** @description The account that a bank mandate debits. */
            bank_details?: components<OtherString, OtherNumber>["schemas"]["TokenBankDetails"] | null;
            /** @description The billing address saved with a card. Null when there is none. */
            billing_address?: components<OtherString, OtherNumber>["schemas"]["CustomerAddress"] | null;
            /** @description Whether the token is for debits that the customer does not attend. */
            recurring?: boolean;
            recurring_details?: components<OtherString, OtherNumber>["schemas"]["TokenRecurringDetails"];
            /**
             * @description How the customer approved the mandate. Usually null for cards and UPI.
             *
             *     Known values: `netbanking`, `debitcard`, `aadhaar`, `physical`, `card`, `upi`.
             */
            auth_type?: ("netbanking" | "debitcard" | "aadhaar" | "physical" | "card" | "upi" | OtherString | null);
            /** @description The gateway's reference for the mandate. Null when it gave none. */
            mrn?: string | null;
            /** @description The most that one debit may take, in minor units. Null when there is no mandate. */
            max_amount?: number | null;
            /**
             * @description The state of a card's tokenisation, over all its providers. Null for a card that is not tokenised. A mandate's state is in `recurring_details`.
             *
             *     Known values:
             *     - `initiated`: Razorpay has asked the providers for a token.
             *     - `active`: At least one provider's token can be charged.
             *     - `activated`: Another spelling of `active`.
             *     - `suspended`: None can be charged now, but one may come back.
             *     - `deactivated`: The token has ended for good.
             *     - `failed`: The card could not be tokenised.
             */
            status?: ("initiated" | "active" | "activated" | "suspended" | "deactivated" | "failed" | OtherString | null);
            /**
             * @description Why the token was deactivated. Null in other states.
             *
             *     Known values: `expired`, `deactivated_by_bank`.
             */
            status_reason?: ("expired" | "deactivated_by_bank" | OtherString | null);
            /**
             * @description Who began the tokenisation.
             *
             *     Known values:
             *     - `business`: The customer saved the card with you.
             *     - `issuer`: The customer pushed the card to you from their bank.
             */
            source?: ("business" | "issuer" | OtherString | null);
            /** @description Whether the card is stored as the Reserve Bank of India's tokenisation rules demand. */
            compliant_with_tokenisation_guidelines?: boolean;
            /** @description The tokens that networks and issuers hold for the card. Only for PCI DSS businesses that ask for them. */
            service_provider_tokens?: components<OtherString, OtherNumber>["schemas"]["ServiceProviderToken"][];
            /** @description Whether the card can pay in its own currency, through dynamic currency conversion. */
            dcc_enabled?: boolean;
            /** @description The unprefixed id of the entity that the token was made for. Usually null. */
            entity_id?: string | null;
            error?: components<OtherString, OtherNumber>["schemas"]["TokenError"];
            /** @description The class of failure when tokenisation failed. Otherwise null. */
            error_code?: string | null;
            /** @description That failure in words. Otherwise null. */
            error_description?: string | null;
            /** @description Razorpay's finer code for that failure. Otherwise null. */
            internal_error_code?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description The card's expiry month, from 1 to 12. It can come when the token is expanded in a payment. */
            expiry_month?: number;
            /** @description The card's expiry year. It can come when the token is expanded in a payment. */
            expiry_year?: number;
            /** @description When a UPI mandate begins, in Unix seconds. Null for a plain saved address. */
            start_time?: number | null;
            /** @description When the token last paid, in Unix seconds. Null before its first use. */
            used_at?: number | null;
            /** @description When the token expires, in Unix seconds. Despite the name, it is usually in the future. */
            expired_at?: number | null;
            /** @description When the token was created, in Unix seconds. */
            created_at?: number;
        };
        /** @description Money sent back for all or part of a payment. */
        Refund: {
            /** @description The refund's id, which starts with `rfnd_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "refund";
            /** @description The amount sent back, in the currency's smallest unit. */
            amount: number;
            /** @description The payment's currency, as an ISO 4217 code. */
            currency: string;
            /** @description The amount in the smallest unit of your settlement currency. */
            base_amount?: number;
            /** @description The payment that is refunded. */
            payment_id: string;
            /**
             * @description How far the refund has come.
             *
             *     Known values:
             *     - `pending`: Razorpay is still working on it.
             *     - `processed`: The money has left for the customer's account.
             *     - `failed`: It could not be made, for instance because the payment is over six months old.
             */
            status?: ("pending" | "processed" | "failed" | OtherString);
            /**
             * @description The speed that you asked for, or your account's default.
             *
             *     Known values:
             *     - `normal`: Through the original payment route, in five to seven working days.
             *     - `optimum`: At once where possible, else at normal speed.
             */
            speed_requested?: ("normal" | "optimum" | OtherString | null);
            /**
             * @description The speed that applies.
             *
             *     Known values:
             *     - `normal`: Through the original payment route, in five to seven working days.
             *     - `instant`: By an immediate funds transfer.
             *     - `optimum`: The requested speed, which some examples repeat here.
             */
            speed_processed?: ("normal" | "instant" | "optimum" | OtherString | null);
            /** @description Your own reference. Null when none was given. */
            receipt?: string | null;
            /** @description The bulk upload that made the refund. Null for a single refund. */
            batch_id?: string | null;
            /** @description The reference with which the customer can trace the refund at their bank. */
            acquirer_data?: {
                /** @description The acquirer reference number. Null until the bank gives one. */
                arn?: string | null;
                /** @description The retrieval reference number, mostly for UPI. Null until the bank gives one. */
                rrn?: string | null;
                /** @description The unique transaction reference of a bank transfer. Null until the bank gives one. */
                utr?: string | null;
            };
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description When the refund was created, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of refunds. */
        RefundList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The refunds on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Refund"][];
        };
        /** @description How a cardholder passed their bank's check. */
        PaymentAuthentication: {
            /**
             * @description Where the check took place.
             *
             *     Known values: `browser`, `app`.
             */
            authentication_channel?: ("browser" | "app" | OtherString | null);
            /** @description The version of the check's protocol. No page describes it, and each known payment has it empty. */
            version?: string | null;
        };
        /** @description The terms on which a card payment is split into monthly instalments. */
        PaymentEmiPlan: {
            /** @description The code of the bank that lends the money. */
            issuer?: string | null;
            /**
             * @description The kind of card that the plan is for.
             *
             *     Known values: `credit`, `debit`.
             */
            type?: ("credit" | "debit" | OtherString | null);
            /** @description The yearly interest, in hundredths of a percent. */
            rate?: number;
            /** @description How many months the plan runs. */
            duration?: number;
        };
        /** @description The bank account that an ACH payment debits. */
        PaymentBankAccount: {
            /** @description The account holder's name. */
            name?: string;
            /** @description The account number, with all but the last four digits masked. */
            last_4?: string;
            /**
             * @description The kind of account.
             *
             *     Known values: `personal_savings`, `personal_checking`, `business_savings`, `business_checking`.
             */
            account_type?: ("personal_savings" | "personal_checking" | "business_savings" | "business_checking" | OtherString);
            /** @description The bank's name. */
            bank_name?: string;
            /** @description The code that identifies the bank. */
            bank_code?: string;
            /**
             * @description What kind of code `bank_code` is.
             *
             *     Known values: `routing_number`.
             */
            bank_code_category?: ("routing_number" | OtherString);
        };
        /** @description How a UPI payment was made. */
        PaymentUpi: {
            /**
             * @description What funded the payment. It is absent or null until the customer's app reports it.
             *
             *     Known values: `bank_account`, `credit_card`, `credit_line`, `wallet`.
             */
            payer_account_type?: ("bank_account" | "credit_card" | "credit_line" | "wallet" | OtherString | null);
            /** @description The customer's UPI address. Null until it is known. */
            vpa?: string | null;
            /**
             * @description How the request reached the customer.
             *
             *     Known values:
             *     - `collect`: A request was sent to their UPI address.
             *     - `intent`: A link or QR code opened their UPI app.
             *     - `in_app`: They paid inside your app, with Turbo UPI.
             */
            flow?: ("collect" | "intent" | "in_app" | OtherString | null);
        };
        /** @description References for tracing a payment. Each method has its own, and each is null until the bank gives it. */
        PaymentAcquirerData: {
            /** @description The card issuer's approval code. */
            auth_code?: string | null;
            /** @description The acquirer reference number of a card payment. */
            arn?: string | null;
            /** @description The retrieval reference number of a UPI or card payment. */
            rrn?: string | null;
            /** @description The reference of a RuPay card's authentication. */
            authentication_reference_number?: string | null;
            /** @description The bank's reference for a netbanking payment. */
            bank_transaction_id?: string | null;
            /** @description The UPI network's id for the payment. */
            upi_transaction_id?: string | null;
            /** @description The wallet's or lender's reference. */
            transaction_id?: string | null;
        };
        /** @description One transfer of your Razorpay balance to your bank account. */
        Settlement: {
            /** @description The settlement's id, which starts with `setl_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "settlement";
            /** @description What is sent to the bank account, in minor units. */
            amount: number;
            /**
             * @description How far the settlement has come.
             *
             *     Known values:
             *     - `created`: The money has not been sent yet.
             *     - `processed`: The money was sent. It can take three hours more to show in the account.
             *     - `failed`: The money could not be sent.
             */
            status: ("created" | "processed" | "failed" | OtherString);
            /** @description What the settlement cost, in minor units. A scheduled settlement costs 0. */
            fees?: number | null;
            /** @description The tax on `fees`, in minor units. */
            tax?: number | null;
            /** @description The bank's reference, which also shows on your statement. Null until the bank gives one. */
            utr?: string | null;
            /** @description When the settlement was created, in Unix seconds. */
            created_at: number;
        };
        /** @description The entry that a payment made in your Razorpay balance. Amounts are in the currency's smallest unit. */
        PaymentTransaction: {
            /** @description The entry's id, which starts with `txn_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity?: "transaction";
            /** @description The payment that caused the entry. */
            entity_id?: string;
            /** @description The kind of entity that caused the entry, here `payment`. */
            type?: string;
            /** @description The payment's amount. */
            amount?: number;
            /** @description The balance's currency, as an ISO 4217 code. */
            currency?: string;
            /** @description What left the balance. */
            debit?: number;
            /** @description What reached the balance, after the fee. */
            credit?: number;
            /** @description The kind of credits that covered the fee, or `default`. */
            credit_type?: string | null;
            /** @description Razorpay's fee, with tax. */
            fee?: number;
            /** @description The part of `fee` that is tax. */
            tax?: number | null;
            /** @description Whether settlement is held back. */
            on_hold?: boolean;
            /** @description Whether the money has been paid out to you. */
            settled?: boolean;
            /** @description When the entry was or will be settled, in Unix seconds. */
            settled_at?: number | null;
            /** @description When the entry was posted, in Unix seconds. */
            posted_at?: number | null;
            /** @description The settlement that paid it out. Null until then. */
            settlement_id?: string | null;
            /** @description The settlement behind `settlement_id`. It comes with `expand[]=transaction.settlement`. */
            settlement?: components<OtherString, OtherNumber>["schemas"]["Settlement"] | null;
            /** @description When the entry was made, in Unix seconds. */
            created_at?: number;
        };
        /** @description One attempt to collect money from a customer. Which fields come depends on the method, on the account's features, and on whether the payment was fetched or sent in a webhook. */
        Payment: {
            /** @description The payment's id, which starts with `pay_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "payment";
            /** @description The amount, in the currency's smallest unit. It is 0 for a payment that only registers a bank mandate. */
            amount: number;
            /** @description The currency that the customer paid in, as an ISO 4217 code. */
            currency: string;
            /** @description The amount in the smallest unit of your settlement currency. */
            base_amount?: number | null;
            /** @description Your settlement currency. It comes when the customer paid in another one. */
            base_currency?: string | null;
            /**
             * @description How far the payment has come.
             *
             *     Known values:
             *     - `created`: The customer has started to pay.
             *     - `pending`: The customer will pay cash on delivery.
             *     - `authenticated`: The customer has passed the bank's check, and the money is not yet held.
             *     - `authorized`: The money is held, and goes back to the customer unless you capture it.
             *     - `captured`: The money is yours, and will be settled.
             *     - `refunded`: All of the money has gone back.
             *     - `failed`: The attempt did not succeed. A late reply from the bank can still make it `authorized`.
             */
            status: ("created" | "pending" | "authenticated" | "authorized" | "captured" | "refunded" | "failed" | OtherString);
            /**
             * @description How the customer paid.
             *
             *     Known values:
             *     - `card`: A credit, debit or prepaid card.
             *     - `netbanking`: The bank's own website.
             *     - `wallet`: A prepaid wallet.
             *     - `upi`: India's Unified Payments Interface.
             *     - `emi`: Monthly instalments on a card.
             *     - `cardless_emi`: Monthly instalments from a lender.
             *     - `paylater`: Short-term credit from a lender.
             *     - `app`: A payment app, such as CRED.
             *     - `emandate`: A debit under an electronic bank mandate.
             *     - `nach`: A debit under a paper bank mandate.
             *     - `bank_transfer`: A transfer to a virtual account.
             *     - `transfer`: A Route transfer, as its linked account sees it.
             *     - `cod`: Cash on delivery.
             *     - `fpx`: Malaysian online banking.
             *     - `ach`: A debit from a bank account in the United States.
             */
            method: ("card" | "netbanking" | "wallet" | "upi" | "emi" | "cardless_emi" | "paylater" | "app" | "emandate" | "nach" | "bank_transfer" | "transfer" | "cod" | "fpx" | "ach" | OtherString);
            /** @description The order that the payment is for. Null when it has none. */
            order_id?: string | null;
            /** @description The invoice that the payment is for. Null when it has none. */
            invoice_id?: string | null;
            /** @description The saved customer who paid. */
            customer_id?: string | null;
            /** @description The saved card, UPI address or mandate that the payment used or created. */
            token_id?: string | null;
            /** @description The token behind `token_id`. It comes with `expand[]=token`. */
            token?: components<OtherString, OtherNumber>["schemas"]["Token"] | null;
            /** @description What the payment is for. Null or empty when nothing was given. */
            description?: string | null;
            /** @description Whether the card or other instrument was issued abroad. */
            international?: boolean | null;
            /** @description Whether the payment has been captured. Subscription webhooks send `"1"` or `"0"`, and both are truthy in JavaScript, so prefer `status`. */
            captured?: boolean | "1" | "0";
            /** @description The amount captured, in the currency's smallest unit. It can be null even after a capture. */
            amount_captured?: number | null;
            /** @description Whether Razorpay captured the payment without a call from you. Only some accounts get this field. */
            auto_captured?: boolean;
            /** @description Whether the bank's approval came after the payment had timed out. Only some accounts get this field. */
            late_authorized?: boolean;
            /** @description When the payment was authorised, in Unix seconds. Only some accounts get this field. */
            authorized_at?: number | null;
            /** @description When the payment was captured, in Unix seconds. Only some accounts get this field. */
            captured_at?: number | null;
            /** @description The sum of the payment's refunds, in the currency's smallest unit. */
            amount_refunded?: number;
            /**
             * @description How much has been refunded. Null when nothing has.
             *
             *     Known values: `partial`, `full`.
             */
            refund_status?: ("partial" | "full" | OtherString | null);
            /** @description The payment's refunds. They come with `expand[]=refunds`. */
            refunds?: components<OtherString, OtherNumber>["schemas"]["RefundList"];
            /** @description The sum passed on to linked accounts, in the currency's smallest unit. */
            amount_transferred?: number;
            /** @description The card that paid. Null for other methods. */
            card_id?: string | null;
            /** @description The card behind `card_id`. It comes with `expand[]=card`, and often unasked. */
            card?: components<OtherString, OtherNumber>["schemas"]["Card"] | null;
            /** @description The cardholder's authentication. It comes with some card payments. */
            authentication?: components<OtherString, OtherNumber>["schemas"]["PaymentAuthentication"] | null;
            /** @description The instalment plan. It comes with `expand[]=emi`, and is null for other methods. */
            emi?: components<OtherString, OtherNumber>["schemas"]["PaymentEmiPlan"] | null;
            /** @description The instalment plan, under the name that some replies use in place of `emi`. */
            emi_plan?: components<OtherString, OtherNumber>["schemas"]["PaymentEmiPlan"] | null;
            /**
             * @deprecated
             * @description The instalment plan's id. Only replies from around 2016 are known to hold it.
             */
            emi_plan_id?: string | null;
            /** @description The code of the customer's bank, such as `HDFC`, for netbanking, instalments and mandates. */
            bank?: string | null;
            bank_account?: components<OtherString, OtherNumber>["schemas"]["PaymentBankAccount"];
            /** @description The code of the wallet or lender that paid. Null for other methods. */
            wallet?: string | null;
            /** @description The app or lender behind the method. Mostly null. */
            provider?: string | null;
            /** @description The customer's UPI address. Null for other methods, and until an intent payment is approved. */
            vpa?: string | null;
            /** @description More about a UPI payment. */
            upi?: components<OtherString, OtherNumber>["schemas"]["PaymentUpi"] | null;
            /** @description The kind of receiver that took in a pushed payment, such as a QR code. Mostly null. */
            receiver_type?: string | null;
            /** @description The customer's email address. It is null or `void@razorpay.com` when none was asked for. */
            email?: string | null;
            /** @description The customer's phone number. Null when the money came by QR code or transfer from an unknown payer. */
            contact?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description Razorpay's fee with tax, in the smallest unit of your settlement currency. Mostly null until capture. */
            fee?: number | null;
            /** @description The part of `fee` that is tax. Mostly null until capture. */
            tax?: number | null;
            /**
             * @deprecated
             * @description The tax within `fee`, under its name from before GST. Read `tax`.
             */
            service_tax?: number | null;
            /**
             * @description Who pays the fee. Refund webhooks can give null.
             *
             *     Known values:
             *     - `platform`: You do.
             *     - `customer`: The customer does, on top of the price.
             */
            fee_bearer?: ("platform" | "customer" | OtherString | null);
            /** @description The offers that were applied. They come with `expand[]=offers`. */
            offers?: components<OtherString, OtherNumber>["schemas"]["AppliedOfferList"] | null;
            /** @description The checkout reward tied to the payment. No page describes it, and each known payment has null. */
            reward?: string | null;
            /** @description The class of failure, such as `BAD_REQUEST_ERROR` or `GATEWAY_ERROR`. Null or empty without a failure. */
            error_code?: string | null;
            /** @description The failure in words. Null or empty without a failure. */
            error_description?: string | null;
            /** @description Who caused the failure, such as `customer`, `bank` or `gateway`. */
            error_source?: string | null;
            /** @description The stage that failed, such as `payment_authentication`. */
            error_step?: string | null;
            /** @description A cause that a program can branch on, such as `payment_cancelled`. */
            error_reason?: string | null;
            /** @description The references that banks and networks gave the payment. */
            acquirer_data?: components<OtherString, OtherNumber>["schemas"]["PaymentAcquirerData"];
            /** @description The gateway that handled the payment. It is `Razorpay` unless Optimizer chose another. */
            gateway_provider?: string | null;
            /** @description The provider that Optimizer chose. It comes in refund webhooks, where each known payment has null. */
            optimizer_provider?: string | null;
            /** @description Who settles the money to you, such as `Razorpay`. It comes in refund webhooks, and can be null. */
            settled_by?: string | null;
            /** @description Your id at the gateway. It comes in refund webhooks, where each known payment has null. */
            gateway_merchant_id?: string | null;
            /** @description The terminal's id at the gateway. It comes in refund webhooks, where each known payment has null. */
            gateway_terminal_id?: string | null;
            /** @description The gateway terminal that handled the payment. */
            terminal_id?: string | null;
            /** @description The channel that the payment came through, such as `online`. It comes in refund webhooks. */
            source_channel?: string | null;
            /** @description The store that took the payment. It comes in refund webhooks, where each known payment has null. */
            store_id?: string | null;
            /** @description The device that took the payment. It comes in refund webhooks, where each known payment has null. */
            device_id?: string | null;
            /** @description The account that the payment belongs to, which starts with `acc_`. Mostly absent or null. */
            account_id?: string | null;
            /** @description An undocumented state. It comes in refund webhooks, where each known payment has null. */
            internal_status?: string | null;
            /** @description An internal reference that some card payments show. */
            reference17?: string | null;
            /** @description Whether settlement is held back. It comes on accounts that control their settlements. */
            on_hold?: boolean;
            /** @description When the hold ends, in Unix seconds. Null when it has no end. */
            on_hold_until?: number | null;
            /** @description The payment's entry in your balance. It comes with `expand[]=transaction`, and is null before one exists. */
            transaction?: components<OtherString, OtherNumber>["schemas"]["PaymentTransaction"] | null;
            /** @description When the payment was created, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of payments. */
        PaymentList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The payments on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Payment"][];
        };
        /** @description The values for a Google Pay request. */
        PaymentGooglePayData: {
            /** @description The values for paying by card. */
            card?: {
                /** @description The card networks that the payment can use. */
                supported_networks?: string[];
                /** @description Razorpay's reference for the card payment. */
                gateway_reference_id?: string;
            };
            /** @description The values for paying by UPI. */
            upi?: {
                /** @description The UPI address to pay. */
                payee_vpa?: string;
                /** @description Your merchant category code. */
                mcc?: string;
                /** @description Razorpay's reference for the UPI payment. */
                gateway_reference_id?: string;
            };
        };
        /** @description A way to carry on with a payment that is waiting for the customer. */
        PaymentNextStep: {
            /**
             * @description What to do.
             *
             *     Known values:
             *     - `redirect`: Send the customer's browser to `url`.
             *     - `otp_generate`: Ask the bank to send the customer a one-time password.
             *     - `otp_submit`: Pass on the password that the customer entered.
             *     - `otp_resend`: Ask the bank to send the password again.
             *     - `intent`: Open `url` in the customer's payment app.
             *     - `invoke_sdk`: Hand `provider_data` to the provider's SDK.
             *     - `poll`: Read the payment until its status changes.
             */
            action: ("redirect" | "otp_generate" | "otp_submit" | "otp_resend" | "intent" | "invoke_sdk" | "poll" | OtherString);
            /** @description Where to do it. It is absent for `invoke_sdk`. */
            url?: string;
            /** @description Whose SDK to call, such as `google_pay`. */
            provider?: string;
            /** @description What that SDK needs. */
            provider_data?: {
                google_pay?: components<OtherString, OtherNumber>["schemas"]["PaymentGooglePayData"];
            };
        };
        /** @description Why a transfer failed. */
        TransferError: {
            /** @description The transfer's id. */
            id?: string | null;
            /** @description The kind of failure, such as `BAD_REQUEST_TRANSFER_INSUFFICIENT_BALANCE`. */
            code?: string | null;
            /** @description The failure in words. */
            description?: string | null;
            /** @description A cause that a program can branch on, such as `insufficient_balance`. */
            reason?: string | null;
            /** @description The request field at fault. */
            field?: string | null;
            /** @description The stage that failed, such as `balance_check` or `amount_validation`. */
            step?: string | null;
            /** @description Where the failure arose, such as `transfer`. */
            source?: string | null;
            /** @description More about the failure. Each known reply has null, and the Node SDK types it as text. */
            metadata?: string | null;
        };
        /** @description Money moved from your balance to a linked account, or to a customer's wallet. */
        Transfer: {
            /** @description The transfer's id, which starts with `trf_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "transfer";
            /**
             * @description How far the transfer has come. The pages' tables call this field `transfer_status`.
             *
             *     Known values:
             *     - `created`: It waits for its order to be paid.
             *     - `pending`: It is queued, and the money has not moved yet.
             *     - `processed`: The money is in the recipient's balance.
             *     - `failed`: The money did not move, and `error` says why.
             *     - `reversed`: All of the money was taken back.
             *     - `partially_reversed`: Some of the money was taken back.
             */
            status?: ("created" | "pending" | "processed" | "failed" | "reversed" | "partially_reversed" | OtherString | null);
            /**
             * @description The name that the entity's page gives to `status`. No captured reply has it, so read `status`.
             *
             *     Known values: `created`, `pending`, `processed`, `failed`, `reversed`, `partially_reversed`.
             */
            transfer_status?: ("created" | "pending" | "processed" | "failed" | "reversed" | "partially_reversed" | OtherString);
            /** @description The id of the payment or order that funds the transfer. For a direct transfer, your own account's id. */
            source: string;
            /** @description The id of the linked account that gets the money, or of the customer whose wallet does. */
            recipient: string;
            /** @description Your own alias for the linked account. It comes only where account codes are turned on. */
            account_code?: string | null;
            /** @description The amount, in the currency's smallest unit. */
            amount: number;
            /** @description The three-letter currency code. */
            currency: string;
            /** @description How much has been taken back so far, in the currency's smallest unit. */
            amount_reversed?: number;
            /** @description Razorpay's charge, in the currency's smallest unit. The reply that queues a transfer leaves it out. */
            fees?: number | null;
            /** @description The tax on the charge, in the currency's smallest unit. Null or absent until the transfer is processed. */
            tax?: number | null;
            /** @description An older name for `tax`, which only old replies carry. */
            service_tax?: number | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description The keys of `notes` that the linked account can see on its dashboard. */
            linked_account_notes?: string[] | null;
            /** @description Whether the money is kept out of the recipient's settlements. */
            on_hold?: boolean;
            /** @description When the hold lifts, in Unix seconds. Null when there is no hold, or when it has no end. */
            on_hold_until?: number | null;
            /**
             * @description Whether the money has reached the recipient's bank. Null or absent until the transfer is processed.
             *
             *     Known values:
             *     - `pending`: It will go out with a coming settlement.
             *     - `on_hold`: It stays in the recipient's balance until the hold lifts.
             *     - `settled`: It was paid to the recipient's bank account.
             */
            settlement_status?: ("pending" | "on_hold" | "settled" | OtherString | null);
            /** @description The settlement that paid the recipient. Null until there is one. */
            recipient_settlement_id?: string | null;
            /** @description That settlement in full, when `expand[]` asks for it. Null until there is one. */
            recipient_settlement?: components<OtherString, OtherNumber>["schemas"]["Settlement"] | null;
            /**
             * @description The channel that the money came in by.
             *
             *     Known values: `online`.
             */
            source_channel?: ("online" | OtherString | null);
            /** @description Why the transfer failed. It comes on healthy transfers too, with null in each member but `id`. */
            error?: components<OtherString, OtherNumber>["schemas"]["TransferError"] | null;
            /** @description When the transfer was created, in Unix seconds. */
            created_at?: number;
            /** @description When the money moved, in Unix seconds. Null until then. */
            processed_at?: number | null;
        };
        /** @description A page of transfers. */
        TransferList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The transfers on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Transfer"][];
        };
        /** @description One way to pay into a virtual account. `entity` tells which of the other fields come. */
        VirtualAccountReceiver: {
            /** @description The receiver's id, which starts with `ba_`, `vpa_` or `qr_`. */
            id: string;
            /**
             * @description The kind of receiver.
             *
             *     Known values:
             *     - `bank_account`: An account number for NEFT, RTGS and IMPS transfers.
             *     - `vpa`: A UPI id.
             *     - `qr_code`: A QR code.
             */
            entity: ("bank_account" | "vpa" | "qr_code" | OtherString);
            /** @description For a bank account, the beneficiary name that the payer enters. */
            name?: string | null;
            /** @description For a bank account, the number to transfer to. */
            account_number?: string;
            /** @description For a bank account, the branch code to transfer to. Its fifth character is the digit zero. */
            ifsc?: string;
            /** @description For a bank account, the bank that holds it. Null in test mode. */
            bank_name?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description For a UPI id, the part before the `@`, which joins a namespace, your prefix and the descriptor. */
            username?: string;
            /** @description For a UPI id, the part after the `@`. */
            handle?: string;
            /** @description The whole UPI id. */
            address?: string;
            /** @description For a QR code, the reference that its payments carry. */
            reference?: string | null;
            /** @description For a QR code, a link that downloads its image. */
            short_url?: string;
            /** @description For a QR code, when it was made, in Unix seconds. */
            created_at?: number;
        };
        /** @description A bank account that may pay into a virtual account. Money from any other is refunded. */
        VirtualAccountAllowedPayer: {
            /** @description The allowed payer's id, which starts with `ba_`. */
            id: string;
            /**
             * @description The kind of account.
             *
             *     Known values: `bank_account`.
             */
            type: ("bank_account" | OtherString);
            /** @description The payer's account. */
            bank_account?: {
                /** @description The branch code. */
                ifsc?: string;
                /** @description The account number. */
                account_number?: string;
            };
        };
        /** @description A bank account number, UPI id or QR code set aside for one payer, so that incoming money is matched to them. Razorpay's pages call it a Customer Identifier. */
        VirtualAccount: {
            /** @description The virtual account's id, which starts with `va_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "virtual_account";
            /** @description The name that payers see. It is your billing label unless you gave another. */
            name?: string | null;
            /**
             * @description Whether the account takes money.
             *
             *     Known values:
             *     - `active`: It accepts payments.
             *     - `closed`: It accepts no more payments, and cannot be reopened.
             */
            status: ("active" | "closed" | OtherString);
            /** @description What the account is for. Null or empty when you gave no text. */
            description?: string | null;
            /** @description The amount that you expect to receive, in paise. Null when any amount will do. */
            amount_expected?: number | null;
            /** @description The total received so far, in paise. It is 0 or null before the first payment. */
            amount_paid?: number | null;
            /** @description The customer that the account is set aside for. Null when there is none. */
            customer_id?: string | null;
            /** @description The places that a payer can send money to. */
            receivers?: components<OtherString, OtherNumber>["schemas"]["VirtualAccountReceiver"][];
            /** @description The only bank accounts that may pay. Present with third-party validation. */
            allowed_payers?: components<OtherString, OtherNumber>["schemas"]["VirtualAccountAllowedPayer"][];
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description When the account closes by itself, in Unix seconds. Null when no time was set. */
            close_by?: number | null;
            /** @description When the account closed, in Unix seconds. Null while it is active. */
            closed_at?: number | null;
            /** @description When the account was created, in Unix seconds. */
            created_at: number;
        };
        /** @description A mutual fund purchase inside an order. */
        OrderProduct: {
            /**
             * @description The kind of product.
             *
             *     Known values: `mutual_fund`.
             */
            type?: ("mutual_fund" | OtherString);
            /** @description The purchase's share of the order in paise, as a string of digits. */
            amount?: string;
            /** @description Your own number for the purchase. */
            receipt?: string;
            /** @description The code of the fund's plan. */
            plan?: string;
            /** @description The code of the fund's scheme. */
            scheme?: string;
            /** @description The code of the plan's option. */
            option?: string;
            /** @description The investor's account number with the fund. */
            folio?: string;
            /** @description Your member id on the fund platform. */
            mf_member_id?: string;
            /** @description The investor's id on the fund platform. */
            mf_user_id?: string;
            /**
             * @description The fund platform.
             *
             *     Known values: `cams`, `kfin`, `bse`, `nse`.
             */
            mf_partner?: ("cams" | "kfin" | "bse" | "nse" | OtherString);
            /**
             * @description How the customer invests.
             *
             *     Known values:
             *     - `L`: In one lump sum.
             *     - `S`: Through a systematic investment plan.
             */
            mf_investment_type?: ("L" | "S" | OtherString);
            /** @description The code of the asset management company. */
            mf_amc_code?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
        };
        /** @description A coupon or offer applied to a cart. */
        OrderPromotion: {
            /** @description The id of the coupon or offer. */
            reference_id?: string;
            /** @description The code that the customer used. */
            code?: string;
            /** @description The kind of promotion, such as `coupon` or `cart_value`. */
            type?: string;
            /** @description The discount, in the currency's smallest unit unless `value_type` makes it a percentage. */
            value?: number;
            /** @description What `value` measures, such as `fixed_amount` or `percentage`. */
            value_type?: string;
            /** @description The promotion in words. */
            description?: string | null;
        };
        /** @description The GST invoice that a UPI app shows with the payment. */
        OrderTaxInvoice: {
            /** @description The invoice's number. */
            number?: string;
            /** @description When the invoice was issued, in Unix seconds. */
            date?: number | string;
            /** @description The customer's name on the invoice. */
            customer_name?: string;
            /** @description Your GST number. */
            business_gstin?: string;
            /** @description The GST, in paise. */
            gst_amount?: number;
            /** @description The cess, in paise. */
            cess_amount?: number;
            /**
             * @description Whether the sale crosses a state border.
             *
             *     Known values: `interstate`, `intrastate`.
             */
            supply_type?: ("interstate" | "intrastate" | OtherString);
        };
        /** @description How Razorpay's fee on an order is split between you and the customer. */
        OrderConvenienceFee: {
            /** @description The fee's name in Checkout. */
            label?: string;
            /** @description The text that Checkout shows when a fee applies. */
            message?: string;
            /** @description The split for each payment method. */
            rules?: {
                /**
                 * @description The method that the rule is for.
                 *
                 *     Known values: `card`, `netbanking`, `upi`, `wallet`.
                 */
                method?: ("card" | "netbanking" | "upi" | "wallet" | OtherString);
                /** @description The kinds of card that the rule is for. The dot is part of the field's name. */
                "card.type"?: ("credit" | "debit" | "prepaid" | OtherString)[];
                /** @description One party's share. The other party pays the rest. */
                fee?: {
                    /**
                     * @description Who pays this share.
                     *
                     *     Known values: `customer`, `business`.
                     */
                    payee?: ("customer" | "business" | OtherString);
                    /** @description The share as a percentage of the fee. */
                    percentage_value?: string;
                    /** @description The share in paise. */
                    flat_value?: number;
                };
            }[];
        };
        /** @description The results of the screenings that an order asked for. */
        OrderReviewList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity?: "collection";
            /** @description How many results there are. */
            count?: number;
            /** @description One result for each screening. */
            items?: {
                /**
                 * @description What the order was screened for.
                 *
                 *     Known values:
                 *     - `aml`: Money laundering.
                 */
                screening?: ("aml" | OtherString);
                /**
                 * @description The risk that was found, or `pending` while the screening runs.
                 *
                 *     Known values: `high`, `medium`, `low`, `pending`.
                 */
                risk_tier?: ("high" | "medium" | "low" | "pending" | OtherString);
                /** @description How many causes of risk were found. */
                risk_factors_count?: number;
                /** @description The causes of risk. */
                risk_factors?: {
                    /** @description The cause as a code, such as `name_match_sanction_list`. */
                    reason?: string;
                    /** @description The request field that raised it. */
                    source?: string;
                    /** @description What to supply to clear it. */
                    description?: string;
                }[];
            }[];
        };
        /** @description An undocumented field of an order's internal record. Each known order has null. */
        OrderInternalValue: string | null;
        /** @description An amount that you expect a customer to pay, which ties together the attempts to pay it. Fields beyond the basic ones come only when the order uses the feature behind them. */
        Order: {
            /** @description The order's id, which starts with `order_` except in some payment link webhooks. */
            id: string;
            /**
             * @description The kind of entity. It is absent in some payment link webhooks.
             * @constant
             */
            entity?: "order";
            /** @description The amount to collect, in the currency's smallest unit. */
            amount: number;
            /** @description How much has been captured so far, in the currency's smallest unit. A list can give null for 0. */
            amount_paid?: number | null;
            /** @description How much is left to pay, in the currency's smallest unit. */
            amount_due?: number;
            /** @description The currency, as an ISO 4217 code. */
            currency: string;
            /** @description Your own reference. Null when none was given. */
            receipt?: string | null;
            /**
             * @description How far the order has come.
             *
             *     Known values:
             *     - `created`: Nobody has tried to pay.
             *     - `attempted`: There has been an attempt, but the order is not paid in full.
             *     - `placed`: The customer chose cash on delivery in Magic Checkout.
             *     - `paid`: The amount is captured, and the order takes no more payments. A refund does not change this.
             */
            status: ("created" | "attempted" | "placed" | "paid" | OtherString);
            /** @description How many payments have been tried, failed ones included. */
            attempts: number;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description What the order is for. Mostly null. */
            description?: string | null;
            /** @description Checkout settings tied to the order. */
            checkout?: {
                [key: string]: unknown;
            } | null;
            /** @description The offer tied to the order. Null when there is none. */
            offer_id?: string | null;
            /** @description The offers that the customer can use. */
            offers?: string[] | components<OtherString, OtherNumber>["schemas"]["AppliedOfferList"] | null;
            /** @description The offers that were used, when the order was created together with its payment. */
            offers_applied?: components<OtherString, OtherNumber>["schemas"]["AppliedOfferList"];
            /** @description Whether the amount can be paid in parts. */
            partial_payment?: boolean;
            /** @description The least that the first part can be, in the currency's smallest unit. */
            first_payment_min_amount?: number | null;
            /** @description The only payment method that the order takes, such as `upi`. Null when it takes any. */
            method?: string | null;
            /** @description The only bank account that may pay. */
            bank_account?: components<OtherString, OtherNumber>["schemas"]["OrderBankAccount"] | null;
            /** @description The saved customer who is to pay. */
            customer_id?: string | null;
            /** @description Who is paying, when the order was created together with its payment. */
            customer?: {
                /** @description The customer's phone number. */
                contact?: string | null;
                /** @description The customer's email address. */
                email?: string | null;
            };
            /** @description Who is buying, and where the goods go. */
            customer_details?: components<OtherString, OtherNumber>["schemas"]["OrderCustomerDetails"] | null;
            /** @description The mandate that paying this order registers. */
            token?: components<OtherString, OtherNumber>["schemas"]["OrderToken"] | null;
            notification?: components<OtherString, OtherNumber>["schemas"]["OrderNotification"];
            /** @description The attempts to pay. They come with `expand[]=payments` or `expand[]=payments.card`. */
            payments?: components<OtherString, OtherNumber>["schemas"]["PaymentList"] | null;
            /** @description The payment that was created together with the order. */
            payment_workflow?: {
                /** @description The payment's id. */
                razorpay_payment_id?: string;
                /** @description The ways to carry on with the payment. */
                next?: components<OtherString, OtherNumber>["schemas"]["PaymentNextStep"][];
            };
            /** @description The shares for linked accounts. */
            transfers?: components<OtherString, OtherNumber>["schemas"]["Transfer"][] | components<OtherString, OtherNumber>["schemas"]["TransferList"] | null;
            /** @description The virtual account that collects for the order. It comes with `expand[]=virtual_account`. */
            virtual_account?: components<OtherString, OtherNumber>["schemas"]["VirtualAccount"] | null;
            /** @description The mutual fund purchases that the order pays for. */
            products?: components<OtherString, OtherNumber>["schemas"]["OrderProduct"][];
            /** @description The cart's value before shipping and cash-on-delivery fees, in the currency's smallest unit. */
            line_items_total?: number;
            /** @description The charge for delivery, in the currency's smallest unit. */
            shipping_fee?: number;
            /** @description The charge for paying cash on delivery, in the currency's smallest unit. */
            cod_fee?: number;
            /** @description The coupons and offers applied to the cart. */
            promotions?: components<OtherString, OtherNumber>["schemas"]["OrderPromotion"][];
            /** @description The tax on a Magic Checkout cart. */
            tax_details?: {
                /** @description The tax, in the currency's smallest unit. */
                total_tax?: number;
                /** @description Whether the prices already include it. */
                taxes_included?: boolean;
            };
            tax_invoice?: components<OtherString, OtherNumber>["schemas"]["OrderTaxInvoice"];
            convenience_fee_config?: components<OtherString, OtherNumber>["schemas"]["OrderConvenienceFee"];
            reviews?: components<OtherString, OtherNumber>["schemas"]["OrderReviewList"];
            /** @description The saved configuration that decides which methods Checkout shows. */
            checkout_config_id?: string | null;
            /** @description Whether a payment app's own rewards, such as CRED coins, can be spent on the order. */
            app_offer?: boolean;
            /** @description Whether the offer applies as a discount. */
            discount?: boolean;
            /** @description Whether a payment must use the order's offer. */
            force_offer?: boolean | null;
            /** @description The order's id once more, in some replies about offers. */
            order_id?: string;
            /** @description Whether a payment has been authorised. Internal record only. */
            authorized?: boolean;
            /** @description Whether payments are captured automatically. Internal record only. */
            payment_capture?: boolean | null;
            /** @description The capture settings that apply. Internal record only. */
            late_auth_config_id?: string | null;
            /** @description Your account's id, without a prefix. Internal record only. */
            merchant_id?: string;
            /** @description The id of the API key behind the order. Internal record only. */
            public_key?: string | null;
            /** @description The id of the link that made the order, without a prefix. Internal record only. */
            product_id?: string | null;
            /** @description The product that made the order, such as `payment_link_v2`. Internal record only. */
            product_type?: string | null;
            /** @description The number of the only account that may pay. Internal record only. */
            account_number?: string | null;
            /** @description The code of the only bank that may pay. Internal record only. */
            bank?: string | null;
            /** @description The holder of the only account that may pay. Internal record only. */
            payer_name?: string | null;
            /** @description Extra data attached to the order. Internal record only. */
            order_metas?: {
                [key: string]: unknown;
            }[];
            /** @description Links to other entities. Internal record only. */
            order_relationships?: {
                [key: string]: unknown;
            }[];
            provider_context?: components<OtherString, OtherNumber>["schemas"]["OrderInternalValue"];
            public_response?: components<OtherString, OtherNumber>["schemas"]["OrderInternalValue"];
            source?: components<OtherString, OtherNumber>["schemas"]["OrderInternalValue"];
            reference2?: components<OtherString, OtherNumber>["schemas"]["OrderInternalValue"];
            reference3?: components<OtherString, OtherNumber>["schemas"]["OrderInternalValue"];
            reference4?: components<OtherString, OtherNumber>["schemas"]["OrderInternalValue"];
            reference5?: components<OtherString, OtherNumber>["schemas"]["OrderInternalValue"];
            reference6?: components<OtherString, OtherNumber>["schemas"]["OrderInternalValue"];
            reference7?: components<OtherString, OtherNumber>["schemas"]["OrderInternalValue"];
            reference8?: components<OtherString, OtherNumber>["schemas"]["OrderInternalValue"];
            /** @description When the order was created, in Unix seconds. */
            created_at: number;
            /** @description When the order last changed, in Unix seconds. Most replies leave it out. */
            updated_at?: number;
        };
        /** @description A page of orders. */
        OrderList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The orders on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Order"][];
        };
        /** @description Up to 15 key-value pairs of your own, each value 256 characters at most. */
        NotesInput: {
            [key: string]: string | number | boolean;
        };
        /** @description When an order's payments are captured. This overrides the account's settings. */
        OrderCaptureInput: {
            /**
             * @description Whether Razorpay captures authorised payments, or waits for `payments.capture`.
             * @enum {string}
             */
            capture: "automatic" | "manual";
            /** @description How long a payment can wait for capture. */
            capture_options?: {
                /** @description For how many minutes an authorised payment is captured automatically. `automatic` needs it. */
                automatic_expiry_period?: number;
                /**
                 * @description For how many minutes you can capture a payment before it is refunded. It cannot be less than `automatic_expiry_period`.
                 * @default 7200
                 */
                manual_expiry_period?: number;
                /**
                 * @description How fast a payment that was never captured is refunded. By default, the account's setting.
                 * @enum {string}
                 */
                refund_speed?: "normal" | "optimum";
            };
        };
        /**
         * @description How the customer pays. Each method needs its own fields, such as `card`, `bank`, `upi`, `wallet` or `provider`.
         * @enum {string}
         */
        PaymentMethodInput: "card" | "netbanking" | "upi" | "wallet" | "emi" | "cardless_emi" | "paylater" | "app" | "emandate" | "nach" | "fpx" | "ach";
        /** @description The customer's phone number. Send a string, which can hold a country code; some samples send a number. */
        PaymentContactInput: string | number;
        /** @description The address that the customer's bank has on file. */
        PaymentBillingAddressInput: {
            /** @description The first street line. */
            line1?: string;
            /** @description The second street line. */
            line2?: string;
            /** @description The city or town. */
            city?: string;
            /** @description The state or province. */
            state?: string;
            /** @description The postal code, for an ACH payment. */
            postal_code?: string;
            /** @description The postal code, for a card. */
            zipcode?: string;
            /** @description The country's code. */
            country?: string;
        };
        /** @description The card to charge. With a saved card's `token`, give only `cvv`. Sending card numbers needs PCI DSS certification. */
        PaymentCardInput: {
            /** @description The card's number, or that of its network token. */
            number?: string;
            /** @description The cardholder's name. */
            name?: string;
            /** @description The month of expiry, from 1 to 12. */
            expiry_month?: string | number;
            /** @description The year of expiry, in two or four digits. */
            expiry_year?: string | number;
            /** @description The security code. Send a string, which keeps a leading zero. Many saved cards need none. */
            cvv?: string | number;
            /** @description Whether `number` is a token made outside Razorpay. */
            tokenised?: boolean;
            /** @description The one-time cryptogram that goes with such a token. */
            cryptogram_value?: string;
            /** @description Who made the token, such as a card network or another payment aggregator. */
            token_provider?: string;
            /**
             * @description Whether a network or the issuing bank stands behind the token.
             * @enum {string}
             */
            provider_type?: "network" | "issuer";
            /** @description The last four digits of the real card behind the token. */
            last4?: string;
            /** @description The token service's own ids, which some networks need. */
            service_provider_token_data?: {
                /** @description The id of the party that asked for the token. */
                requestor_id?: string;
                /** @description The token's reference number. */
                reference_number?: string;
            };
            billing_address?: components<OtherString, OtherNumber>["schemas"]["PaymentBillingAddressInput"];
        };
        /**
         * @description Whether to save the card or UPI address for the customer, who must have agreed. 1 and 0 stand for true and false.
         * @enum {boolean|integer}
         */
        PaymentSaveInput: true | false | 1 | 0;
        /**
         * @description Whether the payment registers or uses a mandate. `preferred` registers one where the instrument allows it, and else makes a one-time payment.
         * @enum {boolean|integer|string}
         */
        PaymentRecurringInput: true | false | 1 | 0 | "1" | "0" | "preferred";
        /** @description The account to debit, for an electronic mandate or an ACH payment. */
        PaymentBankAccountInput: {
            /** @description The account number, with any leading zeros. */
            account_number: string;
            /** @description The account holder's name. */
            name: string;
            /**
             * @description The kind of account. The `personal_` and `business_` kinds are for ACH.
             * @enum {string}
             */
            account_type?: "savings" | "current" | "cc" | "nre" | "nro" | "personal_savings" | "personal_checking" | "business_savings" | "business_checking";
            /** @description The IFSC code of an Indian branch. */
            ifsc?: string;
            /** @description The routing number of a bank in the United States. */
            bank_code?: string;
            /**
             * @description What kind of code `bank_code` is.
             * @enum {string}
             */
            bank_code_category?: "routing_number";
        };
        /** @description How to reach the customer's UPI app. */
        PaymentUpiInput: {
            /**
             * @description `intent` returns a link that opens the app. `collect` sends a request to `vpa`, and since 28 February 2026 is open only to exempt businesses.
             * @enum {string}
             */
            flow?: "intent" | "collect";
            /** @description The customer's UPI address, for `collect`. */
            vpa?: string;
            /**
             * @description For how many minutes the customer can approve the request.
             * @default 5
             */
            expiry_time?: number;
        };
        /** @description The device wallet that holds the card. */
        PaymentAppInput: {
            /**
             * @description The wallet.
             * @enum {string}
             */
            name: "apple_pay";
        };
        /** @description How 3-D Secure 2 runs. */
        PaymentAuthenticationInput: {
            /**
             * @description Whether the customer pays in a browser or in a native app.
             * @default browser
             * @enum {string}
             */
            authentication_channel?: "browser" | "app";
        };
        /** @description The customer's browser, which 3-D Secure 2 needs to know about. */
        PaymentBrowserInput: {
            /** @description Whether it runs Java. */
            java_enabled?: boolean;
            /** @description Whether it runs JavaScript. */
            javascript_enabled?: boolean;
            /** @description The minutes between its local time and UTC. */
            timezone_offset?: number | string;
            /** @description The screen's bits for each pixel. */
            color_depth?: number | string;
            /** @description The screen's width, in pixels. */
            screen_width?: number | string;
            /** @description The screen's height, in pixels. */
            screen_height?: number | string;
            /** @description Its language tag, such as `en-IN`. */
            language?: string;
            /** @description Its User-Agent header, inside `device_fingerprint`. */
            user_agent?: string;
            /** @description Its Referer header, inside `device_fingerprint`. */
            referer?: string;
        };
        /** @description A payment to start together with its order. The order's `payment_workflow` says how to carry on. */
        OrderPaymentInput: {
            method: components<OtherString, OtherNumber>["schemas"]["PaymentMethodInput"];
            /** @description The amount to pay now, in the currency's smallest unit. By default, the order's. */
            amount?: number;
            /** @description The order's currency, as an ISO 4217 code. */
            currency?: string;
            /** @description The customer's email address. */
            email?: string;
            contact?: components<OtherString, OtherNumber>["schemas"]["PaymentContactInput"];
            /** @description What the payment is for. */
            description?: string;
            /** @description The saved customer who pays. */
            customer_id?: string;
            card?: components<OtherString, OtherNumber>["schemas"]["PaymentCardInput"];
            /** @description The id of a saved card to pay with. */
            token?: string;
            save?: components<OtherString, OtherNumber>["schemas"]["PaymentSaveInput"];
            recurring?: components<OtherString, OtherNumber>["schemas"]["PaymentRecurringInput"];
            /** @description The code of the customer's bank, for netbanking. */
            bank?: string;
            bank_account?: components<OtherString, OtherNumber>["schemas"]["PaymentBankAccountInput"];
            billing_address?: components<OtherString, OtherNumber>["schemas"]["PaymentBillingAddressInput"];
            upi?: components<OtherString, OtherNumber>["schemas"]["PaymentUpiInput"];
            /** @description The code of the wallet to pay with. */
            wallet?: string;
            /** @description The code of the wallet or lender to pay through, such as `klarna`. */
            provider?: string;
            app?: components<OtherString, OtherNumber>["schemas"]["PaymentAppInput"];
            authentication?: components<OtherString, OtherNumber>["schemas"]["PaymentAuthenticationInput"];
            browser?: components<OtherString, OtherNumber>["schemas"]["PaymentBrowserInput"];
            /** @description The customer's device, for risk checks. */
            device_fingerprint?: {
                /** @description The id that Razorpay's fraud script gave the checkout. */
                checkout_session_id?: string;
                /** @description The customer's IP address. */
                ip?: string;
                browser?: components<OtherString, OtherNumber>["schemas"]["PaymentBrowserInput"];
            };
            /** @description The customer's IP address. */
            ip?: string;
            /** @description The Referer header that the customer's browser sent. */
            referer?: string;
            /** @description The User-Agent header that the customer's browser sent. */
            user_agent?: string;
            /** @description Where Razorpay posts the result once the customer is done. */
            callback_url?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The only bank account that may pay, for third-party validation. */
        OrderBankAccountInput: {
            /** @description The account number, with any leading zeros. */
            account_number: string;
            /** @description The branch's IFSC code. */
            ifsc: string;
            /** @description The account holder's name. */
            name?: string;
        };
        /** @description The terms of the mandate that paying this order registers. */
        OrderTokenInput: {
            /** @description The most that one debit can take, in the currency's smallest unit. Cards and UPI need it. The ceiling depends on the method and on your line of business. */
            max_amount?: number;
            /** @description When the mandate ends, in Unix seconds. It can run for up to 30 years on UPI and 40 on a bank mandate. A card's ends with the card by default. */
            expire_at?: number;
            /**
             * @description How often a card or UPI mandate can be debited. Cards take `weekly`, `monthly`, `yearly` and `as_presented`, which means at any time.
             * @enum {string}
             */
            frequency?: "as_presented" | "one_time" | "daily" | "weekly" | "fortnightly" | "bimonthly" | "monthly" | "quarterly" | "half_yearly" | "yearly";
            /** @description The day for a UPI debit, from 1 to 7 for a weekly mandate and else the day of the month. */
            recurring_value?: number;
            /**
             * @description Whether a UPI debit falls on, before or after that day.
             * @enum {string}
             */
            recurring_type?: "on" | "before" | "after";
            /**
             * @description Makes a UPI Reserve Pay mandate, which blocks an amount once for several debits.
             * @enum {string}
             */
            type?: "single_block_multiple_debit";
            /**
             * @description How the customer approves a bank mandate. A paper one takes `physical`. For an electronic one, leave it out to let the customer choose.
             * @enum {string}
             */
            auth_type?: "netbanking" | "debitcard" | "aadhaar" | "physical";
            /** @description What to debit once a bank mandate is confirmed, in paise. */
            first_payment_amount?: number;
            /** @description The account that a bank mandate debits. A paper mandate needs it. */
            bank_account?: {
                /** @description The account holder's name. */
                beneficiary_name?: string;
                /** @description The account holder's email address. */
                beneficiary_email?: string;
                /** @description The account holder's phone number. */
                beneficiary_mobile?: string;
                /** @description The account number, with any leading zeros. */
                account_number?: string;
                /**
                 * @description The kind of account. Cash credit (`cc`) and non-resident accounts are for paper mandates.
                 * @default savings
                 * @enum {string}
                 */
                account_type?: "savings" | "current" | "cc" | "nre" | "nro";
                /** @description The branch's IFSC code. */
                ifsc_code?: string;
            };
            /** @description Your own text for a paper mandate. */
            nach?: {
                /** @description A first reference to print on the form. */
                form_reference1?: string;
                /** @description A second reference to print on the form. */
                form_reference2?: string;
                /** @description Text for the page that the customer sees. */
                description?: string;
            };
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /**
         * @description Whether to keep the money out of the recipient's settlements. Lifting a hold never settles it sooner than the linked account's own schedule would. The SDKs also send 1 and 0.
         * @enum {boolean|integer}
         */
        TransferHoldInput: true | false | 1 | 0;
        /** @description When the hold lifts, in Unix seconds, best at least 30 minutes ahead. Without it, a hold lasts until you lift it. */
        TransferHoldUntilInput: number;
        /** @description A transfer to a linked account that is named by its id. */
        TransferToAccountInput: {
            /** @description The linked account's id, which starts with `acc_`. */
            account: string;
            /** @description The amount, in the currency's smallest unit. */
            amount: number;
            /**
             * @description The currency of your account's country. Route moves no other.
             * @enum {string}
             */
            currency: "INR" | "MYR" | "SGD" | "USD";
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
            /** @description The keys of `notes` to show on the linked account's dashboard. Each must be in `notes`. */
            linked_account_notes?: string[];
            on_hold?: components<OtherString, OtherNumber>["schemas"]["TransferHoldInput"];
            on_hold_until?: components<OtherString, OtherNumber>["schemas"]["TransferHoldUntilInput"];
        };
        /** @description A transfer to a linked account that is named by your own alias for it. */
        TransferToAccountCodeInput: {
            /** @description The linked account's alias. Case matters. */
            account_code: string;
            /** @description The amount, in the currency's smallest unit. */
            amount: number;
            /**
             * @description The currency of your account's country. Route moves no other.
             * @enum {string}
             */
            currency: "INR" | "MYR" | "SGD" | "USD";
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
            /** @description The keys of `notes` to show on the linked account's dashboard. Each must be in `notes`. */
            linked_account_notes?: string[];
            on_hold?: components<OtherString, OtherNumber>["schemas"]["TransferHoldInput"];
            on_hold_until?: components<OtherString, OtherNumber>["schemas"]["TransferHoldUntilInput"];
        };
        /** @description A transfer to a customer's wallet, from a payment or from your balance. One call can credit one customer, who needs an Indian mobile number. */
        TransferToWalletInput: {
            /** @description The customer's id, which starts with `cust_`. */
            customer: string;
            /** @description The amount, in paise. */
            amount: number;
            /**
             * @description The currency. Wallets hold rupees only.
             * @enum {string}
             */
            currency: "INR";
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description One share of an order or a payment. Name its recipient with just one of `account`, `account_code` and `customer`. */
        TransferInput: components<OtherString, OtherNumber>["schemas"]["TransferToAccountInput"] | components<OtherString, OtherNumber>["schemas"]["TransferToAccountCodeInput"] | components<OtherString, OtherNumber>["schemas"]["TransferToWalletInput"];
        /** @description How to split Razorpay's fee between you and the customer. */
        OrderConvenienceFeeInput: {
            /**
             * @description The fee's name in Checkout.
             * @default Convenience Fee
             */
            label?: string;
            /** @description The text that Checkout shows when a fee applies. */
            message?: string;
            /** @description The split for each payment method. */
            rules: {
                /**
                 * @description The method that the rule is for.
                 * @enum {string}
                 */
                method: "card" | "netbanking" | "upi" | "wallet";
                /** @description The kinds of card that a `card` rule is for. The dot is part of the field's name. */
                "card.type"?: ("credit" | "debit" | "prepaid")[];
                /** @description One party's share, as either a percentage or a flat amount. The other party pays the rest. */
                fee: {
                    /**
                     * @description Who pays this share.
                     * @enum {string}
                     */
                    payee: "customer" | "business";
                    /** @description The share as a percentage of the fee, with up to two decimals. */
                    percentage_value?: string;
                    /** @description The share in paise. No more than the whole fee is charged. */
                    flat_value?: number;
                };
            }[];
        };
        /** @description A GST invoice for a UPI app to show. Without `number` and `customer_name`, the payment carries no GST details. */
        OrderTaxInvoiceInput: {
            /** @description The invoice's number. */
            number?: string;
            /** @description When the invoice was issued, in Unix seconds, as a number or a string of digits. By default, today. */
            date?: number | string;
            /** @description The customer's name on the invoice. */
            customer_name?: string;
            /** @description Your GST number. By default, the one on your account. */
            business_gstin?: string;
            /** @description The GST, in paise. By default it is worked out from your account's settings. */
            gst_amount?: number;
            /** @description The cess, in paise. By default it is worked out from your account's settings. */
            cess_amount?: number;
            /**
             * @description Whether the sale crosses a state border.
             * @enum {string}
             */
            supply_type?: "interstate" | "intrastate";
        };
        /** @description A mutual fund purchase. Brokers and distributors must give `amount`, `receipt` and the `mf_` fields for regulatory reports, though Razorpay does not check that they do. */
        OrderProductInput: {
            /**
             * @description The kind of product.
             * @enum {string}
             */
            type: "mutual_fund";
            /** @description The purchase's share of the order in paise, as a string of digits. */
            amount?: string;
            /** @description Your own number for the purchase. */
            receipt?: string;
            /** @description The code of the fund's plan. */
            plan?: string;
            /** @description The code of the fund's scheme. Registrars need it. */
            scheme?: string;
            /** @description The code of the plan's option. */
            option?: string;
            /** @description The investor's account number with the fund. */
            folio?: string;
            /** @description Your member id on the fund platform. */
            mf_member_id?: string;
            /** @description The investor's id on the fund platform. */
            mf_user_id?: string;
            /**
             * @description The fund platform.
             * @enum {string}
             */
            mf_partner?: "cams" | "kfin" | "bse" | "nse";
            /**
             * @description `L` for a lump sum, or `S` for a systematic investment plan.
             * @enum {string}
             */
            mf_investment_type?: "L" | "S";
            /** @description The code of the asset management company. Registrars need it. */
            mf_amc_code?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A whole number, or the same as a string of digits. */
        OrderQuantityInput: number | string;
        /** @description Standard codes that identify a product. */
        OrderProductCodesInput: {
            /** @description Its Universal Product Code. */
            upc?: string;
            /** @description Its European Article Number. */
            ean?: string;
            /** @description Its United Nations Standard Products and Services Code. */
            unspsc?: string;
        };
        /** @description A postal address. Cross-border payments need its lines, city, state, postal code and country, in Latin letters. */
        OrderAddressInput: {
            /** @description The addressee. */
            name?: string;
            /** @description The addressee's phone number. */
            contact?: string;
            /** @description The first street line. */
            line1?: string;
            /** @description The second street line. */
            line2?: string;
            /** @description A well-known place nearby. */
            landmark?: string;
            /** @description The city or town. */
            city?: string;
            /** @description The state or province. */
            state?: string;
            /** @description The postal code. */
            zipcode?: string;
            /** @description The country, as a three-letter code such as `IND`. */
            country?: string;
            /** @description A label for the address, such as `Home`. */
            tag?: string;
            /** @description The latitude, in decimal degrees. */
            latitude?: number | string | null;
            /** @description The longitude, in decimal degrees. */
            longitude?: number | string | null;
        };
        /** @description A passenger or hotel guest. */
        OrderTravellerInput: {
            /** @description The traveller's name. */
            name?: string;
            /** @description The traveller's email address. */
            email?: string;
            /** @description The traveller's phone number. */
            contact?: string;
            /** @description The traveller's age, in years. */
            age?: number;
            /**
             * @description The class of seat or room. The capitalised words are for rooms, and the short codes for trains.
             * @enum {string}
             */
            class?: "economy" | "premium_economy" | "business" | "SL" | "3A" | "2A" | "1A" | "CC" | "others" | "Business" | "Suite" | "Premium" | "Deluxe" | "Standard";
            /** @description The traveller's country, as a three-letter code. */
            nationality?: string;
            /** @description The numbers that identify the traveller. */
            identity?: {
                /** @description A national identity number. */
                unique_national_id?: string;
                /** @description A tax number, such as a PAN. */
                tax_id?: string;
            };
        };
        /** @description More about an item that belongs to a hotel stay. */
        OrderHotelInput: {
            /**
             * @description What the item pays for.
             * @enum {string}
             */
            sub_type?: "stay" | "breakfast" | "lunch" | "dinner" | "early_checkin" | "late_checkout" | "late_chechout" | "others";
            /**
             * Format: date
             * @description The day of arrival.
             */
            checkin_date?: string;
            /**
             * Format: date
             * @description The day of departure.
             */
            checkout_date?: string;
            /**
             * @description The kind of lodging. The samples leave it empty.
             * @enum {string}
             */
            property_type?: "resort" | "hostel" | "hotel" | "inn" | "lodge" | "motel" | "apartment" | "bed_and_breakfast" | "tent" | "villa" | "";
            /** @description How many stars the lodging has. */
            star_rating?: number;
            /** @description The chain that it belongs to. */
            brand?: string;
            address?: components<OtherString, OtherNumber>["schemas"]["OrderAddressInput"];
            /** @description The guests. */
            travellers?: components<OtherString, OtherNumber>["schemas"]["OrderTravellerInput"][];
        };
        /** @description More about an item that belongs to a journey. */
        OrderTravelInput: {
            /**
             * @description The means of transport.
             * @enum {string}
             */
            mode?: "flight" | "train" | "bus" | "cab" | "others";
            /**
             * @description What the item pays for.
             * @enum {string}
             */
            sub_type?: "ticket" | "meal" | "insurance" | "preferred_seat" | "others";
            /** @description The number of the flight or service. */
            carrier_code?: string;
            /** @description The code of the city where the journey starts. */
            departure_city?: string;
            /** @description The code of the city where it ends. */
            arrival_city?: string;
            /** @description When it starts, in Unix seconds, as a number or a string of digits. */
            departure_timestamp?: number | string;
            /** @description The passengers. */
            travellers?: components<OtherString, OtherNumber>["schemas"]["OrderTravellerInput"][];
        };
        /** @description One item in a cart. Magic Checkout needs its `sku`, `variant_id`, `name`, `price`, `offer_price` and `quantity`. */
        OrderLineItemInput: {
            /**
             * @description The kind of item. The `lrs_` kinds are for money sent abroad under the Liberalised Remittance Scheme.
             * @enum {string}
             */
            type?: "e-commerce" | "e_commerce" | "mutual_funds" | "hotel" | "travel" | "lrs_experience" | "lrs_hotel" | "lrs_travel";
            /** @description Your own id for the product. */
            sku?: string;
            /** @description Your own id for its variant. */
            variant_id?: string;
            /** @description The product's name. */
            name?: string;
            /** @description The product in a few words. */
            description?: string;
            /** @description The list price, in the currency's smallest unit. */
            price?: components<OtherString, OtherNumber>["schemas"]["OrderQuantityInput"];
            /** @description The price after the product's own discounts, in the currency's smallest unit. */
            offer_price?: components<OtherString, OtherNumber>["schemas"]["OrderQuantityInput"];
            /** @description The tax on the product, in the currency's smallest unit. */
            tax_amount?: number;
            /** @description How many units the cart holds. */
            quantity?: number;
            /** @description The weight, in grams. */
            weight?: components<OtherString, OtherNumber>["schemas"]["OrderQuantityInput"];
            /** @description The product's size. */
            dimensions?: {
                /** @description The length, in centimetres. */
                length?: number | string;
                /** @description The width, in centimetres. */
                width?: number | string;
                /** @description The height, in centimetres. */
                height?: number | string;
            };
            /** @description Where a picture of the product is. */
            image_url?: string;
            /** @description Where the product's page is. */
            product_url?: string;
            other_product_codes?: components<OtherString, OtherNumber>["schemas"]["OrderProductCodesInput"];
            /** @description More about an item of the type `e_commerce`. */
            e_commerce?: {
                other_product_codes?: components<OtherString, OtherNumber>["schemas"]["OrderProductCodesInput"];
            };
            hotel?: components<OtherString, OtherNumber>["schemas"]["OrderHotelInput"];
            travel?: components<OtherString, OtherNumber>["schemas"]["OrderTravelInput"];
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A coupon or offer applied to a cart. */
        OrderPromotionInput: {
            /** @description The id of the coupon or offer. */
            reference_id: string;
            /** @description The code that the customer used. */
            code: string;
            /**
             * @description The kind of promotion.
             * @enum {string}
             */
            type: "coupon" | "offer" | "discount";
            /** @description The size of the discount. */
            value: number;
            /**
             * @description Whether `value` is an amount or a percentage.
             * @enum {string}
             */
            value_type: "fixed_amount" | "flat" | "percentage";
            /** @description The promotion in words. */
            description?: string;
        };
        /** @description The facts that tell a person apart from others of the same name in screening. */
        OrderIndividualInput: {
            /** @description When the person was born. */
            date_of_birth?: {
                /** @description The day of the month. */
                day?: number;
                /** @description The month. */
                month?: number;
                /** @description The year, in four digits. */
                year?: number;
            };
            /** @description Where the person was born. */
            place_of_birth?: string;
            /** @description The person's tax numbers. */
            tax_identity?: {
                /** @description The kind of number, such as `PAN`. */
                name?: string;
                /** @description The number. */
                value?: string;
            }[];
        };
        /** @description The buyer, for risk checks and cross-border payments. */
        OrderCustomerDetailsInput: {
            /** @description The customer's name. For a payment to a business abroad it needs at least five Latin letters. */
            name?: string;
            /** @description The customer's phone number, with its country code. */
            contact?: string;
            /** @description The customer's email address. */
            email?: string;
            /** @description Where the goods go. */
            shipping_address?: components<OtherString, OtherNumber>["schemas"]["OrderAddressInput"];
            /** @description Where the bill goes. */
            billing_address?: components<OtherString, OtherNumber>["schemas"]["OrderAddressInput"];
            /** @description The numbers that identify the customer. */
            identity?: {
                /** @description The kind of number, such as `tax_id` for a PAN. */
                type: string;
                /** @description The number. */
                id: string;
            }[];
            /**
             * @description Whether the buyer is a person or a company.
             * @enum {string}
             */
            business_type?: "individual" | "company";
            /**
             * @description The same as `business_type`, under the name that an update uses.
             * @enum {string}
             */
            type?: "individual" | "company";
            individual?: components<OtherString, OtherNumber>["schemas"]["OrderIndividualInput"];
            /** @description Your history with the customer. */
            insights?: {
                /** @description How many orders they have placed. */
                order_count?: number | string;
                /** @description How many chargebacks they have raised. */
                chargeback_count?: number | string;
                /** @description Their level in your loyalty scheme, such as `gold`. */
                tier?: string;
                /**
                 * @description Who makes their bookings.
                 * @enum {string}
                 */
                booking_channel?: "agent" | "corporate" | "individual";
                /** @description Whether they have an account with you. */
                has_account?: boolean;
                /** @description When they opened it, in Unix seconds. */
                registered_at?: number;
            };
        };
        /** @description The marketing that brought the customer, for risk checks. */
        OrderCampaignInput: {
            /** @description Your own id for the campaign. */
            external_campaign_id?: string;
            /** @description The campaign's name. */
            name?: string;
            /** @description What the campaign is about. */
            description?: string;
            /** @description The channel that it ran on. */
            channel?: string;
            /** @description Where the customer came from, such as a search engine or a newsletter. */
            source?: string;
            /** @description The kind of advertisement, such as a banner. */
            medium?: string;
        };
        /** @description The risk screenings to run on a cross-border order. */
        OrderReviewsInput: {
            /** @description What to screen for. `aml` is money laundering. */
            screening?: "aml"[];
        };
        /** @description A new order. Many optional fields need their feature to be switched on for the account. */
        OrderCreateParams: {
            /** @description The amount in the currency's smallest unit, so 84900 is ₹849. In rupees it is at least 100, except for a bank mandate's registration, where it is 0. In a currency with three decimals, the last digit must be 0. */
            amount: number;
            /** @description The currency, as an ISO 4217 code. */
            currency: string;
            /** @description Your own reference. Do not count on it to stop a duplicate order. */
            receipt?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
            /**
             * @description Whether the amount can be paid in parts.
             * @default false
             */
            partial_payment?: boolean;
            /** @description With `partial_payment`, the least that the first part can be, in the currency's smallest unit. */
            first_payment_min_amount?: number;
            /**
             * @description Whether payments are captured as soon as they are authorised. 1 and 0 stand for true and false.
             * @enum {boolean|integer}
             */
            payment_capture?: true | false | 1 | 0;
            /** @description The order's own capture settings, or else a payment to start together with the order. */
            payment?: components<OtherString, OtherNumber>["schemas"]["OrderCaptureInput"] | components<OtherString, OtherNumber>["schemas"]["OrderPaymentInput"];
            /** @description The capture settings, when `payment` holds a payment. */
            payment_config?: components<OtherString, OtherNumber>["schemas"]["OrderCaptureInput"];
            /**
             * @description The only payment method that the order takes. A bank or UPI mandate needs it.
             * @enum {string}
             */
            method?: "card" | "emandate" | "nach" | "netbanking" | "upi";
            bank_account?: components<OtherString, OtherNumber>["schemas"]["OrderBankAccountInput"];
            /** @description The saved customer who is to pay. A mandate needs it. */
            customer_id?: string;
            token?: components<OtherString, OtherNumber>["schemas"]["OrderTokenInput"];
            /** @description Has Razorpay warn the customer of a debit under a mandate. Razorpay does not retry such a debit. */
            notification?: {
                /** @description The mandate to debit. */
                token_id: string;
                /** @description The earliest time for the debit, in Unix seconds. By default it is 25 hours after the notice arrives for UPI, and 36 hours and 5 minutes for a card. */
                payment_after?: number;
            };
            /** @description The shares that go to linked accounts once the payment is captured. */
            transfers?: components<OtherString, OtherNumber>["schemas"]["TransferInput"][];
            /** @description The ids of the offers that the customer can use. */
            offers?: string[];
            /** @description The id of a single offer, such as a no-cost instalment plan. */
            offer_id?: string | null;
            /** @description Whether a payment must use the offer. `offers` must then hold exactly one id. */
            force_offer?: boolean;
            /** @description Whether to apply the offer as a discount. Samples send it with `offer_id`, but no table describes it. */
            discount?: boolean;
            /**
             * @description Whether the customer can spend CRED coins on the order.
             * @default false
             */
            app_offer?: boolean;
            /** @description The saved configuration that decides which methods Checkout shows. */
            checkout_config_id?: string;
            convenience_fee_config?: components<OtherString, OtherNumber>["schemas"]["OrderConvenienceFeeInput"];
            tax_invoice?: components<OtherString, OtherNumber>["schemas"]["OrderTaxInvoiceInput"];
            /** @description The mutual fund purchases that the order pays for. Their amounts should add up to the order's. */
            products?: components<OtherString, OtherNumber>["schemas"]["OrderProductInput"][];
            /** @description What is in the cart, for Magic Checkout, risk checks and cross-border payments. */
            line_items?: components<OtherString, OtherNumber>["schemas"]["OrderLineItemInput"][];
            /** @description The sum of the items' offer prices with tax, in the currency's smallest unit. An order without it opens the standard Checkout instead of Magic Checkout. */
            line_items_total?: components<OtherString, OtherNumber>["schemas"]["OrderQuantityInput"];
            /** @description The charge for delivery, in the currency's smallest unit. */
            shipping_fee?: number;
            /** @description The charge for paying cash on delivery, in the currency's smallest unit. */
            cod_fee?: number;
            /** @description The coupons and offers applied to the cart. */
            promotions?: components<OtherString, OtherNumber>["schemas"]["OrderPromotionInput"][];
            customer_details?: components<OtherString, OtherNumber>["schemas"]["OrderCustomerDetailsInput"];
            /** @description How the goods travel, for risk checks. */
            shipping_details?: {
                /**
                 * @description The delivery service. `none` is for something that is not shipped.
                 * @enum {string}
                 */
                method?: "lowcost" | "sameday" | "oneday" | "twoday" | "threeday" | "pickup" | "other" | "none";
                /** @description Whether the goods are wrapped as a gift. */
                gift_wrap?: boolean;
            };
            /**
             * @description How much of the cart can be refunded, for risk checks.
             * @enum {string}
             */
            refund_allowed?: "full" | "partial" | "not_allowed";
            campaign?: components<OtherString, OtherNumber>["schemas"]["OrderCampaignInput"];
            /** @description The device that placed the order. */
            device_details?: {
                /** @description Its public IP address. */
                ip?: string;
                /** @description Its browser's User-Agent header. */
                user_agent?: string;
            };
            /** @description The customer's User-Agent header, where `payment` holds a payment. */
            user_agent?: string;
            /**
             * @description Whether `orders.getRtoReview` can rate the order.
             * @default false
             */
            rto_review?: boolean;
            reviews?: components<OtherString, OtherNumber>["schemas"]["OrderReviewsInput"];
            /** @description Your account's id, which the samples for recurring card payments send. */
            merchant_id?: string;
            /** @description The cart and tracking details for PhonePe Switch, as JSON text. */
            phonepe_switch_context?: string;
        };
        /** @description The changes to an order. Give at least one field. */
        OrderUpdateParams: {
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
            customer_details?: components<OtherString, OtherNumber>["schemas"]["OrderCustomerDetailsInput"];
        };
        /** @description How likely an order's parcel is to come back undelivered. */
        OrderRtoReview: {
            /**
             * @description The size of the risk.
             *
             *     Known values: `high`, `medium`, `low`.
             */
            risk_tier: ("high" | "medium" | "low" | OtherString);
            /** @description Up to five causes of the risk, the weightiest first. */
            rto_reasons?: {
                /** @description The cause as a code. */
                reason?: string;
                /** @description The cause in words. */
                description?: string;
                /** @description The group that the cause belongs to, such as `address`. */
                bucket?: string;
            }[] | null;
        };
        /** @description How an order was paid and delivered. */
        OrderUpdateFulfillmentParams: {
            /**
             * @description How the customer paid.
             * @enum {string}
             */
            payment_method?: "upi" | "card" | "wallet" | "netbanking" | "cod" | "emi" | "cardless_emi" | "paylater" | "recurring" | "other";
            /** @description The parcel. */
            shipping?: {
                /** @description The carrier's tracking number. Null when tracking is off. */
                waybill: string | null;
                /**
                 * @description What became of the parcel. `created` covers one on its way, `rto` one that goes back undelivered, and `returned` one that the customer sent back.
                 * @enum {string}
                 */
                status?: "created" | "delivered" | "partially_delivered" | "rto" | "returned" | "cancelled" | "lost";
                /** @description The carrier's name. */
                provider?: string;
            };
        };
        /** @description How an order was paid and delivered. */
        OrderFulfillment: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "order.fulfillment";
            /** @description The order's id. The page shows it without its `order_` prefix. */
            order_id: string;
            /**
             * @description How the customer paid.
             *
             *     Known values: `upi`, `card`, `wallet`, `netbanking`, `cod`, `emi`, `cardless_emi`, `paylater`, `recurring`, `other`.
             */
            payment_method?: ("upi" | "card" | "wallet" | "netbanking" | "cod" | "emi" | "cardless_emi" | "paylater" | "recurring" | "other" | OtherString | null);
            /** @description The parcel. */
            shipping?: {
                /** @description The carrier's tracking number. Null when tracking is off. */
                waybill?: string | null;
                /**
                 * @description What became of the parcel.
                 *
                 *     Known values:
                 *     - `created`: It has not left yet, or is on its way.
                 *     - `delivered`: All of it arrived.
                 *     - `partially_delivered`: Some of its packages arrived.
                 *     - `rto`: It was not delivered, and is going or has gone back to the sender.
                 *     - `returned`: The customer received it and sent it back.
                 *     - `cancelled`: The order was called off.
                 *     - `lost`: It went missing.
                 */
                status?: ("created" | "delivered" | "partially_delivered" | "rto" | "returned" | "cancelled" | "lost" | OtherString | null);
                /** @description The carrier's name. */
                provider?: string | null;
            } | null;
        };
        /** @description The new notes of a payment. */
        PaymentUpdateParams: {
            notes: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description What you expect the payment to be for. Take both values from your own records, not from the customer's browser. */
        PaymentCaptureParams: {
            /** @description The whole authorised amount, in the currency's smallest unit. */
            amount: number;
            /** @description The payment's currency, as an ISO 4217 code. */
            currency: string;
        };
        /** @description The amount in the currency's smallest unit, equal to the order's unless that takes part payments. */
        PaymentAmountInput: number | string;
        /** @description A new payment, made from your server. */
        PaymentCreateParams: {
            amount: components<OtherString, OtherNumber>["schemas"]["PaymentAmountInput"];
            /** @description The currency, as an ISO 4217 code. */
            currency: string;
            /** @description The order to pay. A payment needs it, unless it is for a subscription. */
            order_id?: string;
            /** @description The subscription that this payment authorises. */
            subscription_id?: string;
            /** @description The customer's email address. Most accounts must give it. */
            email?: string;
            contact?: components<OtherString, OtherNumber>["schemas"]["PaymentContactInput"];
            /** @description What the payment is for. */
            description?: string;
            method?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodInput"];
            card?: components<OtherString, OtherNumber>["schemas"]["PaymentCardInput"];
            /** @description Over how many months an instalment payment runs. `payments.listMethods` gives the choices. */
            emi_duration?: number | string;
            /** @description The code of the customer's bank, for netbanking, FPX and electronic mandates. */
            bank?: string;
            bank_account?: components<OtherString, OtherNumber>["schemas"]["PaymentBankAccountInput"];
            billing_address?: components<OtherString, OtherNumber>["schemas"]["PaymentBillingAddressInput"];
            upi?: components<OtherString, OtherNumber>["schemas"]["PaymentUpiInput"];
            /** @description The customer's UPI address. It is an older form of `upi.vpa`. */
            vpa?: string;
            /** @description The code of the wallet to pay with. */
            wallet?: string;
            /** @description The code of the app or lender to pay through, such as `cred` or `google_pay`. */
            provider?: string;
            /** @description The code of the lender, as the page on cardless instalments names it. */
            provider_name?: string;
            app?: components<OtherString, OtherNumber>["schemas"]["PaymentAppInput"];
            /**
             * @description Whether CRED is installed on the customer's device. If it is not, they get a notification.
             * @enum {boolean|string}
             */
            app_present?: true | false | "true" | "false";
            /** @description The saved customer who pays. `save`, `token` and `recurring` need it. */
            customer_id?: string;
            /** @description The id of a saved card or UPI address to pay with. */
            token?: string;
            save?: components<OtherString, OtherNumber>["schemas"]["PaymentSaveInput"];
            recurring?: components<OtherString, OtherNumber>["schemas"]["PaymentRecurringInput"];
            /**
             * @description How the customer proves who they are. `3ds` and `otp` are for cards, and the rest for bank mandates.
             * @enum {string}
             */
            auth_type?: "3ds" | "otp" | "netbanking" | "debitcard" | "aadhaar" | "physical";
            /** @description The ways to authenticate a card, in the order to try them. It takes the place of `auth_type`. */
            preferred_auth?: ("3ds" | "otp")[];
            authentication?: components<OtherString, OtherNumber>["schemas"]["PaymentAuthenticationInput"];
            browser?: components<OtherString, OtherNumber>["schemas"]["PaymentBrowserInput"];
            /** @description The offer to apply. */
            offer_id?: string;
            /** @description The part of the amount that is a fee which the customer bears, in the currency's smallest unit. */
            fee?: number;
            /** @description The sub-merchant that a partner makes the payment for. */
            account_id?: string;
            /** @description The customer's IP address. */
            ip?: string;
            /** @description The Referer header that the customer's browser sent. */
            referer?: string;
            /** @description The User-Agent header that the customer's browser sent. */
            user_agent?: string | null;
            /** @description Where Razorpay posts the result once the customer is done. */
            callback_url?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The card that a one-time password is for, to show on your own page. */
        PaymentOtpCard: {
            /** @description The issuing bank's code. */
            issuer?: string | null;
            /** @description The network's short code, such as `MC`. */
            network?: string;
            /** @description The last four digits of the card's number. */
            last4?: string;
            /** @description The first six digits of the card's number. */
            iin?: string;
        };
        /** @description Where a payment made from your server stands. One that waits for the customer has `next` or `link`. One that is already authorised has a signature to verify. */
        PaymentProgress: {
            /** @description The payment's id. */
            razorpay_payment_id: string;
            /** @description The order's id. It comes with the signature. */
            razorpay_order_id?: string;
            /** @description The hex HMAC-SHA256 of the order's id, a `|` and the payment's id, under your key secret. */
            razorpay_signature?: string;
            /** @description The payment's status, such as `created`. Few replies have it. */
            status?: string;
            /** @description The ways to carry on with the payment. */
            next?: components<OtherString, OtherNumber>["schemas"]["PaymentNextStep"][];
            /** @description The `upi://` link that opens the customer's app, for an intent payment. */
            link?: string;
            metadata?: components<OtherString, OtherNumber>["schemas"]["PaymentOtpCard"];
        };
        /** @description A new UPI payment, made from your server. */
        PaymentCreateUpiParams: {
            amount: components<OtherString, OtherNumber>["schemas"]["PaymentAmountInput"];
            /** @description The currency, as an ISO 4217 code. */
            currency: string;
            /** @description The order to pay. */
            order_id: string;
            /**
             * @description How the customer pays.
             * @constant
             */
            method: "upi";
            /** @description The customer's email address. Most accounts must give it. */
            email?: string;
            contact?: components<OtherString, OtherNumber>["schemas"]["PaymentContactInput"];
            /** @description What the payment is for. */
            description?: string;
            upi?: components<OtherString, OtherNumber>["schemas"]["PaymentUpiInput"];
            /**
             * @description An older form of `upi.flow`.
             * @enum {string}
             */
            flow?: "intent" | "collect";
            /** @description The saved customer who pays. `save`, `token` and `recurring` need it. */
            customer_id?: string;
            /** @description The id of a saved UPI address to collect from. */
            token?: string;
            save?: components<OtherString, OtherNumber>["schemas"]["PaymentSaveInput"];
            recurring?: components<OtherString, OtherNumber>["schemas"]["PaymentRecurringInput"];
            /** @description The customer's IP address. */
            ip?: string;
            /** @description The Referer header that the customer's browser sent. */
            referer?: string;
            /** @description The User-Agent header that the customer's browser sent. */
            user_agent?: string;
            /** @description Where Razorpay posts the result once the customer is done. */
            callback_url?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A debit under a mandate. */
        PaymentCreateRecurringParams: {
            amount: components<OtherString, OtherNumber>["schemas"]["PaymentAmountInput"];
            /** @description The currency, as an ISO 4217 code. */
            currency: string;
            /** @description The order made for this debit. */
            order_id: string;
            /** @description The saved customer who gave the mandate. */
            customer_id: string;
            /** @description The mandate's id, which starts with `token_`. */
            token: string;
            recurring: components<OtherString, OtherNumber>["schemas"]["PaymentRecurringInput"];
            /** @description The customer's email address. */
            email: string;
            contact: components<OtherString, OtherNumber>["schemas"]["PaymentContactInput"];
            /** @description What the payment is for. */
            description?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A payment that needs nothing more from the customer. Read the payment to learn its status. */
        PaymentConfirmation: {
            /** @description The payment's id. */
            razorpay_payment_id: string;
            /** @description The order's id. It comes with the signature. */
            razorpay_order_id?: string;
            /** @description The hex HMAC-SHA256 of the order's id, a `|` and the payment's id, under your key secret. */
            razorpay_signature?: string;
        };
        /** @description A signed paper mandate. */
        PaymentCreateNachParams: {
            /** @description The order that the form was made for. */
            order_id: string;
            /**
             * @description Marks the payment as the registration of a mandate.
             * @enum {string}
             */
            recurring?: "1";
            /** @description A sharp, uncropped JPEG or PNG picture of the form. */
            file: Blob;
        };
        /** @description The password that the customer entered. */
        PaymentSubmitOtpParams: {
            /** @description The password, with any leading zeros. */
            otp: string;
        };
        /** @description A payment whose one-time password was sent again. */
        PaymentOtpResendResponse: {
            /** @description The payment's id. */
            razorpay_payment_id: string;
            /** @description The actions that are still open. */
            next?: ("otp_submit" | "otp_resend" | OtherString)[];
        };
        /** @description The UPI address to check. */
        PaymentValidateVpaParams: {
            /** @description The address, in the form `name@handle`. */
            vpa: string;
        };
        /** @description What is known about a UPI address. */
        PaymentVpaValidation: {
            /** @description The address that was checked. */
            vpa: string;
            /** @description Whether it exists. */
            success: boolean;
            /** @description Its holder's name. It is absent or null when the address does not exist. */
            customer_name?: string | null;
        };
        /** @description Whether each choice is enabled, by its code. */
        PaymentMethodSwitches: {
            [key: string]: boolean | number;
        };
        /** @description Each bank's name, by its code. */
        PaymentMethodBanks: {
            [key: string]: string;
        };
        /** @description An instalment plan that a bank offers. */
        PaymentEmiOption: {
            /** @description How many months the plan runs. */
            duration?: number;
            /** @description The yearly interest, in percent. */
            interest?: number;
            /**
             * @description Who bears the interest.
             *
             *     Known values: `customer`, `merchant`.
             */
            subvention?: ("customer" | "merchant" | OtherString);
            /** @description The smallest payment that can be split, in paise. */
            min_amount?: number;
            /** @description The percentage of the amount that you give up if you bear the interest. */
            merchant_payback?: string;
            /** @description What the bank charges to set up the plan. */
            processing_fee_plan?: {
                /**
                 * @description Whether the charge uses `amount`, `percentage` or both.
                 *
                 *     Known values: `fixed`, `percentage`, `combination`.
                 */
                type?: ("fixed" | "percentage" | "combination" | OtherString);
                /** @description The fixed charge, in paise. */
                amount?: number;
                /** @description The charge as a percentage of the payment. */
                percentage?: number;
            };
        };
        /** @description The methods that can carry a mandate. */
        PaymentRecurringMethods: {
            /** @description The cards that can. */
            card?: {
                /** @description The networks whose credit cards can. */
                credit?: string[];
                /** @description The networks whose prepaid cards can. */
                prepaid?: string[];
                /** @description The banks whose debit cards can. */
                debit?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodBanks"];
            };
            /** @description The banks that take electronic mandates, by code. */
            emandate?: {
                [key: string]: {
                    /** @description The bank's name. */
                    name?: string;
                    /** @description How its customers can approve a mandate. */
                    auth_types?: ("netbanking" | "debitcard" | "aadhaar" | OtherString)[];
                    /** @description Whether Razorpay marks the bank as merged. No page describes this field. */
                    is_merged_bank?: boolean;
                    /** @description A second bank code, which some banks have. No page describes this field. */
                    bank_code?: string;
                };
            };
            /** @description Whether UPI mandates are enabled. */
            upi?: boolean;
            /** @description The flows that can register a UPI mandate, `collect` and `intent`. */
            upi_autopay?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description Whether paper mandates are enabled. */
            nach?: boolean;
        };
        /** @description The ways in which an account's customers can pay. */
        PaymentMethods: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "methods";
            /** @description Whether cards are enabled. */
            card?: boolean;
            /** @description Whether credit cards are enabled. */
            credit_card?: boolean;
            /** @description Whether debit cards are enabled. */
            debit_card?: boolean;
            /** @description Whether prepaid cards are enabled. */
            prepaid_card?: boolean;
            /** @description Whether American Express cards are enabled. */
            amex?: boolean;
            /** @description The card networks, by codes such as `VISA` and `MC`. */
            card_networks?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description The kinds of card, such as `consumer` and `business`. */
            card_subtype?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description The banks for netbanking. */
            netbanking?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodBanks"];
            /** @description The Malaysian banks for FPX. */
            fpx?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodBanks"];
            /** @description The wallets. */
            wallet?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description The lenders for short-term credit. */
            paylater?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description The lenders for instalments without a card. */
            cardless_emi?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description The payment apps, such as `cred`. */
            app?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description The kinds of bank transfer from abroad. */
            intl_bank_transfer?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description Whether UPI is enabled. */
            upi?: boolean;
            /** @description Whether UPI's intent flow is enabled. */
            upi_intent?: boolean;
            /** @description Further settings for UPI. */
            upi_config?: {
                [key: string]: unknown;
            };
            /** @description Whether Google Pay is enabled. */
            gpay?: boolean;
            /** @description Whether cards saved in Google Pay are enabled. */
            google_pay_cards?: boolean;
            /** @description Whether transfers to virtual accounts are enabled. */
            bank_transfer?: boolean;
            /** @description Whether paper mandates are enabled. */
            nach?: boolean;
            /** @description Whether cash on delivery is enabled. */
            cod?: boolean;
            /** @description Whether offline payments are enabled. */
            offline?: boolean;
            /** @description Whether Sodexo meal cards are enabled. */
            sodexo?: boolean;
            /** @description Whether gift cards are enabled. */
            gift_cards?: boolean;
            /** @description Whether Malaysia's DuitNow Pay is enabled. */
            duitnow_pay?: boolean;
            /** @description Whether instalments on cards are enabled. */
            emi?: boolean;
            /** @description The kinds of card that can pay in instalments, such as `credit` and `debit`. */
            emi_types?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description The banks for instalments on debit cards. */
            debit_emi_providers?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description The banks for in-store instalments on debit cards. */
            offline_debit_emi_providers?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description The banks for in-store instalments on credit cards. */
            offline_credit_emi_providers?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /** @description The instalment schemes that card networks run. */
            instalment?: components<OtherString, OtherNumber>["schemas"]["PaymentMethodSwitches"];
            /**
             * @description Who bears the interest on instalments.
             *
             *     Known values: `customer`, `merchant`.
             */
            emi_subvention?: ("customer" | "merchant" | OtherString);
            /** @description The interest rates for instalments, by bank code. */
            emi_plans?: {
                [key: string]: {
                    /** @description The smallest payment that can be split, in paise. */
                    min_amount?: number;
                    /** @description The yearly interest in percent, by the number of months. */
                    plans?: {
                        [key: string]: number;
                    };
                };
            };
            /** @description The full terms of the instalment plans, by bank code. */
            emi_options?: {
                [key: string]: components<OtherString, OtherNumber>["schemas"]["PaymentEmiOption"][];
            };
            recurring?: components<OtherString, OtherNumber>["schemas"]["PaymentRecurringMethods"];
        };
        /** @description A new refund. */
        PaymentRefundParams: {
            /** @description How much to send back, in the currency's smallest unit. By default, the whole payment. In a currency with three decimals, the last digit must be 0. */
            amount?: number;
            /**
             * @description `normal` takes five to seven working days. `optimum` is instant where possible, and else normal. By default, the account's setting.
             * @enum {string}
             */
            speed?: "normal" | "optimum";
            /** @description Your own reference. */
            receipt?: string | null;
            /**
             * @description Whether to first take the money back from the payment's linked accounts. A part refund can do so only when there is one such account. 1 and 0 stand for true and false.
             * @enum {boolean|integer}
             */
            reverse_all?: true | false | 1 | 0;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The new notes of a refund. */
        RefundUpdateParams: {
            notes: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The card to identify, by either its number or its Razorpay token. */
        CardGetFingerprintParams: {
            /** @description The card's number, or that of a Visa or Mastercard token. */
            number: string;
            /** @description Whether `number` is a token's. */
            tokenised?: boolean;
        } | {
            /** @description The saved card's id, which starts with `token_`. */
            token: string;
        };
        /** @description A network's lasting reference to a card. */
        CardFingerprint: {
            /**
             * @description The card network.
             *
             *     Known values: `Mastercard`, `RuPay`, `Visa`.
             */
            network?: ("Mastercard" | "RuPay" | "Visa" | OtherString);
            /**
             * @description The card network, where `network` is absent.
             *
             *     Known values: `Mastercard`, `RuPay`, `Visa`.
             */
            provider?: ("Mastercard" | "RuPay" | "Visa" | OtherString);
            /** @description The 29-character reference of a Visa or Mastercard card. Null for RuPay. */
            payment_account_reference?: string | null;
            /** @description The reference of a RuPay card. Null for other networks. */
            network_reference_id?: string | null;
            /** @description A further reference, which only the Node SDK lists. */
            card_reference_number?: string | null;
        };
        /** @description What the leading digits of a card's number tell about the card. */
        Iin: {
            /** @description The digits. */
            iin: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "iin";
            /**
             * @description The card network.
             *
             *     Known values: `American Express`, `Bajaj Finserv`, `Diners Club`, `JCB`, `Maestro`, `MasterCard`, `RuPay`, `Union Pay`, `Unknown`, `Visa`.
             */
            network?: ("American Express" | "Bajaj Finserv" | "Diners Club" | "JCB" | "Maestro" | "MasterCard" | "RuPay" | "Union Pay" | "Unknown" | "Visa" | OtherString | null);
            /**
             * @description How the card is funded.
             *
             *     Known values: `credit`, `debit`, `prepaid`, `unknown`.
             */
            type?: ("credit" | "debit" | "prepaid" | "unknown" | OtherString | null);
            /**
             * @description Whether the card is issued to people or to companies.
             *
             *     Known values: `consumer`, `business`, `unknown`.
             */
            sub_type?: ("consumer" | "business" | "unknown" | OtherString | null);
            /** @description The issuing bank's four-character code. */
            issuer_code?: string | null;
            /** @description The issuing bank's name. It is known only for Indian banks. */
            issuer_name?: string | null;
            /** @description Whether the card is issued outside India. */
            international?: boolean;
            /** @description Whether the digits start a network token rather than a card. */
            tokenised_iin?: boolean;
            /** @description The same as `tokenised_iin`, under the name that other sources show. */
            is_tokenized?: boolean;
            /** @description The leading digits of the real card behind a Visa or Mastercard token. Null otherwise. */
            card_iin?: string | null;
            /** @description Support for monthly instalments. */
            emi?: {
                /** @description Whether the card can pay in instalments. */
                available?: boolean;
            };
            /** @description Support for mandates. */
            recurring?: {
                /** @description Whether the card allows recurring charges. */
                available?: boolean;
            };
            /** @description The ways in which the cardholder can authenticate. */
            authentication_types?: {
                /**
                 * @description One such way.
                 *
                 *     Known values:
                 *     - `3ds`: On the bank's own page.
                 *     - `otp`: With a one-time password on your page.
                 *     - `otp_less_authentication`: Without a one-time password.
                 */
                type?: ("3ds" | "otp" | "otp_less_authentication" | OtherString);
            }[];
        };
        /** @description The issuer identification numbers that match a filter. */
        IinList: {
            /** @description How many numbers match. */
            count: number;
            /** @description The numbers, with six digits for a card and nine for a network token. */
            iins: string[];
        };
        /** @description The bank, network or app that a downtime affects. Only the members that apply are present. */
        DowntimeInstrument: {
            /** @description The bank's code. */
            bank?: string;
            /** @description The code of the bank that issues the cards. */
            issuer?: string;
            /**
             * @description The card network.
             *
             *     Known values: `AMEX`, `DICL`, `MC`, `RUPAY`, `VISA`, `ALL`.
             */
            network?: ("AMEX" | "DICL" | "MC" | "RUPAY" | "VISA" | "ALL" | OtherString);
            /**
             * @description The kind of card.
             *
             *     Known values: `credit`, `debit`.
             */
            card_type?: ("credit" | "debit" | OtherString);
            /**
             * @description The kind of card, as webhooks name it.
             *
             *     Known values: `credit`, `debit`.
             */
            type?: ("credit" | "debit" | OtherString);
            /**
             * @description The UPI app. It is named only when all of its handles are down.
             *
             *     Known values: `bhim`, `google_pay`, `paytm`, `phonepe`.
             */
            psp?: ("bhim" | "google_pay" | "paytm" | "phonepe" | OtherString);
            /** @description The part of a UPI address after the `@`, or `ALL` when the whole of UPI is down. */
            vpa_handle?: string;
            /**
             * @description The UPI flow.
             *
             *     Known values: `collect`, `intent`, `in_app`.
             */
            flow?: ("collect" | "intent" | "in_app" | OtherString);
            /** @description The wallet's code. */
            wallet?: string;
        };
        /** @description A time in which payments through one bank, network or app are likely to fail. */
        Downtime: {
            /** @description The downtime's id, which starts with `down_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity?: "payment.downtime";
            /**
             * @description The payment method that suffers.
             *
             *     Known values: `card`, `netbanking`, `upi`, `wallet`, `fpx`.
             */
            method: ("card" | "netbanking" | "upi" | "wallet" | "fpx" | OtherString);
            /**
             * @description How far the downtime has come.
             *
             *     Known values:
             *     - `scheduled`: It is planned, and has not begun.
             *     - `started`: It is going on.
             *     - `updated`: It is going on, and something such as its severity has changed.
             *     - `resolved`: It is over.
             *     - `cancelled`: It was planned, and will not happen.
             */
            status: ("scheduled" | "started" | "updated" | "resolved" | "cancelled" | OtherString);
            /** @description Whether the bank or network announced it beforehand. */
            scheduled?: boolean;
            /**
             * @description How badly payments suffer.
             *
             *     Known values:
             *     - `high`: The bank or network is down.
             *     - `medium`: Many more payments fail than usual.
             *     - `low`: The effect is slight, and its cause is not known.
             */
            severity?: ("high" | "medium" | "low" | OtherString);
            /** @description Which part of the method suffers. */
            instrument?: components<OtherString, OtherNumber>["schemas"]["DowntimeInstrument"];
            /** @description The names of the members of `instrument`. It comes in webhooks. */
            instrument_schema?: string[];
            /** @description When the downtime starts, in Unix seconds. */
            begin?: number | null;
            /** @description When it ends, in Unix seconds. Null while that is not known. */
            end?: number | null;
            /** @description When Razorpay recorded it, in Unix seconds. */
            created_at?: number;
            /** @description When the record last changed, in Unix seconds. */
            updated_at?: number;
        };
        /** @description The current and planned downtimes. */
        DowntimeList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many downtimes there are. */
            count: number;
            /** @description The downtimes. */
            items: components<OtherString, OtherNumber>["schemas"]["Downtime"][];
        };
        /** @description The customer's details as you gave them. Any that you left out are absent. */
        PaymentLinkCustomer: {
            /** @description The customer's name. */
            name?: string;
            /** @description The customer's email address. */
            email?: string;
            /** @description The customer's phone number. */
            contact?: string;
        };
        /** @description A summary of one payment made through a link. */
        PaymentLinkPayment: {
            /** @description The payment's id, which starts with `pay_`. */
            payment_id: string;
            /** @description The link's id. The page lists it, but replies can leave it out. */
            plink_id?: string;
            /** @description The amount paid, in the currency's smallest unit. */
            amount: number;
            /**
             * @description How the customer paid. The page lists six methods, but a link's form offers the others too.
             *
             *     Known values: `card`, `netbanking`, `wallet`, `upi`, `emi`, `bank_transfer`, `cardless_emi`, `paylater`, `app`, `fpx`.
             */
            method?: ("card" | "netbanking" | "wallet" | "upi" | "emi" | "bank_transfer" | "cardless_emi" | "paylater" | "app" | "fpx" | OtherString);
            /**
             * @description The payment's state. The page names only `captured`, and the Node SDK adds `failed`.
             *
             *     Known values: `captured`, `failed`.
             */
            status: ("captured" | "failed" | OtherString);
            /** @description When the payment was made, in Unix seconds. */
            created_at?: number;
            /** @description When the payment last changed, in Unix seconds. The page lists it, but replies can leave it out. */
            updated_at?: number;
        };
        /** @description A hosted page that collects a set amount, with a short URL to share. */
        PaymentLink: {
            /** @description The link's id, which starts with `plink_`. */
            id: string;
            /** @description The amount to collect, in the currency's smallest unit. */
            amount: number;
            /** @description How much has been paid so far, in the currency's smallest unit. */
            amount_paid: number;
            /** @description The currency, as a three-letter ISO code. */
            currency: string;
            /**
             * @description Where the link is in its life.
             *
             *     Known values:
             *     - `created`: It is open, and nothing has been paid.
             *     - `partially_paid`: It is open, and part of the amount has been paid.
             *     - `paid`: The whole amount has been paid.
             *     - `cancelled`: You closed it.
             *     - `expired`: Its deadline passed.
             */
            status: ("created" | "partially_paid" | "paid" | "cancelled" | "expired" | OtherString);
            /** @description The URL to give to the customer. */
            short_url: string;
            /** @description What the payment is for. Empty when none was given. */
            description?: string;
            /** @description Your own unique reference. Empty when none was given. */
            reference_id?: string;
            /** @description Whom the link is for. */
            customer?: components<OtherString, OtherNumber>["schemas"]["PaymentLinkCustomer"];
            /** @description Whether the customer may pay in parts. */
            accept_partial?: boolean;
            /** @description The least that a first part may be, in the currency's smallest unit. It is 0 when parts are off. */
            first_min_partial_amount?: number;
            /** @description A flag that newer replies carry and no page explains. It is false on ordinary links. */
            allow_full_payment?: boolean;
            /** @description A flag that newer replies carry and no page explains. It is false on ordinary links. */
            payment_plan?: boolean;
            /** @description Whether this is a UPI link rather than a standard one. */
            upi_link?: boolean;
            /** @description Whether this is a WhatsApp link. The page does not list this field. */
            whatsapp_link?: boolean;
            /** @description The channels on which Razorpay sends the link to the customer. */
            notify?: {
                /** @description Whether Razorpay sends it by email. */
                email?: boolean;
                /** @description Whether Razorpay sends it by SMS. */
                sms?: boolean;
                /** @description Whether Razorpay sends it by WhatsApp. */
                whatsapp?: boolean;
            };
            /** @description Whether Razorpay reminds the customer to pay. */
            reminder_enable?: boolean;
            /** @description How the reminders stand. */
            reminders?: {
                /** @description The reminders' state, such as `failed`, which links with reminders off can show too. */
                status?: string;
            };
            /** @description Where the customer is sent after paying. Absent or empty when none was given. */
            callback_url?: string;
            /** @description The HTTP method of that redirect, which is `get`. Absent or empty with no `callback_url`. */
            callback_method?: string;
            /** @description The order that takes the link's payments. It appears once the customer has opened the link. */
            order_id?: string;
            /** @description The captured payments. Null or empty before the first, and absent in webhooks. */
            payments?: components<OtherString, OtherNumber>["schemas"]["PaymentLinkPayment"][] | null;
            /** @description Some of the page's settings. It comes only with links that were created with options. */
            options?: {
                /** @description The settings of the payment form. */
                checkout?: {
                    /** @description The business name on the form. Empty when it is the account's own. */
                    name?: string;
                };
            };
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description The Dashboard user who created the link. Empty for a link created through the API. */
            user_id?: string;
            /** @description What created the link. Only older replies carry it, mostly empty. */
            source?: string;
            /** @description The id of what created the link. Only older replies carry it, mostly empty. */
            source_id?: string;
            /** @description The deadline to pay, in Unix seconds. It is 0 when you set none. */
            expire_by?: number;
            /** @description When the link expired, in Unix seconds. It is 0 until then. */
            expired_at?: number;
            /** @description When you cancelled the link, in Unix seconds. It is 0 until then. */
            cancelled_at?: number;
            /** @description When the link was deleted, in Unix seconds, or 0. Only older replies carry it. */
            deleted_at?: number;
            /** @description When the link was created, in Unix seconds. */
            created_at: number;
            /** @description When the link last changed, in Unix seconds. Older replies can have null. */
            updated_at?: number | null;
        };
        /** @description A page of payment links. */
        PaymentLinkList: {
            /** @description The links on this page. */
            payment_links: components<OtherString, OtherNumber>["schemas"]["PaymentLink"][];
        };
        /**
         * @description On or off. Prefer a boolean.
         * @enum {boolean|integer|string}
         */
        CheckoutSwitchInput: true | false | 1 | 0 | "1" | "0";
        /** @description A payment method, narrowed by any of the lists that suit it. */
        CheckoutInstrumentInput: {
            /**
             * @description The payment method. `fpx` is online banking in Malaysia.
             * @enum {string}
             */
            method: "card" | "netbanking" | "wallet" | "upi" | "emi" | "cardless_emi" | "paylater" | "app" | "fpx";
            /** @description For cards and EMI, the codes of the issuing banks. */
            issuers?: string[];
            /** @description For cards, the networks' names, such as `RuPay`. */
            networks?: string[];
            /** @description For cards and EMI, the kinds of card, such as `credit` or `debit`. */
            types?: string[];
            /** @description For cards and EMI, the leading digits of the card numbers. */
            iins?: string[];
            /** @description For netbanking and FPX, the banks' codes. */
            banks?: string[];
            /** @description For wallets, their codes. */
            wallets?: string[];
            /** @description For UPI, how the customer may pay. */
            flows?: ("collect" | "intent" | "qr")[];
            /** @description For UPI's intent flow, the apps' codes. */
            apps?: string[];
            /** @description For cardless EMI, pay later and apps, the providers' codes. */
            providers?: string[];
        };
        /** @description Which ways to pay the form shows, and how they are grouped and ordered. */
        CheckoutDisplayInput: {
            /** @description Your own groups, each under a code that you choose. Each must appear in `sequence`. */
            blocks?: {
                [key: string]: {
                    /** @description The group's heading. */
                    name?: string;
                    /** @description The ways to pay in the group, in order. */
                    instruments: components<OtherString, OtherNumber>["schemas"]["CheckoutInstrumentInput"][];
                };
            };
            /** @description Ways to pay to drop from the standard list. They still show in your own groups. */
            hide?: components<OtherString, OtherNumber>["schemas"]["CheckoutInstrumentInput"][];
            /** @description The order on the form. Each entry is a method's name, or `block.` and a group's code. */
            sequence?: string[];
            /** @description Settings for the list as a whole. */
            preferences?: {
                /** @description Whether the standard methods show as well as those in `sequence`. */
                show_default_blocks?: boolean;
            };
        };
        /** @description Values that the payment form starts with. The Node SDK documents them, and the API's pages do not. */
        CheckoutPrefillInput: {
            /**
             * @description The method that the form opens on.
             * @enum {string}
             */
            method?: "card" | "netbanking" | "wallet" | "upi";
            /** @description The customer's name. */
            name?: string;
            /** @description The customer's email address. */
            email?: string;
            /** @description The customer's phone number. */
            contact?: string;
            /** @description The code of the bank to select for netbanking. */
            bank?: string;
            /** @description The code of the wallet to select. */
            wallet?: string;
            /** @description The customer's UPI id. */
            vpa?: string;
            /** @description The name on the card. */
            "card[name]"?: string;
            /** @description The card's number. */
            "card[number]"?: string;
            /** @description The card's expiry, as `MM/YY`. */
            "card[expiry]"?: string;
            /** @description The card's security code. */
            "card[cvv]"?: string;
        };
        /** @description Changes to the payment form on a link's page. */
        PaymentLinkCheckoutInput: {
            /** @description A business name to show in place of the account's own. */
            name?: string;
            /** @description A line of text to show with the name. */
            description?: string;
            /** @description Which payment methods the form offers. Each is on unless you turn it off. */
            method?: {
                /** @description Whether to offer cards. */
                card?: components<OtherString, OtherNumber>["schemas"]["CheckoutSwitchInput"];
                /** @description Whether to offer netbanking. */
                netbanking?: components<OtherString, OtherNumber>["schemas"]["CheckoutSwitchInput"];
                /** @description Whether to offer UPI. */
                upi?: components<OtherString, OtherNumber>["schemas"]["CheckoutSwitchInput"];
                /** @description Whether to offer wallets. */
                wallet?: components<OtherString, OtherNumber>["schemas"]["CheckoutSwitchInput"];
            };
            /** @description Finer control than `method` gives, down to single banks and apps. */
            config?: {
                display?: components<OtherString, OtherNumber>["schemas"]["CheckoutDisplayInput"];
            };
            prefill?: components<OtherString, OtherNumber>["schemas"]["CheckoutPrefillInput"];
            /** @description The fields that the customer cannot edit. */
            readonly?: {
                /** @description Whether to lock the email address. */
                email?: components<OtherString, OtherNumber>["schemas"]["CheckoutSwitchInput"];
                /** @description Whether to lock the phone number. */
                contact?: components<OtherString, OtherNumber>["schemas"]["CheckoutSwitchInput"];
            };
            /** @description How the form looks. */
            theme?: {
                /**
                 * @description True removes the bar through which the customer goes back to choose another method.
                 * @default false
                 */
                hide_topbar?: boolean;
            };
            /** @description Your own wording, in any language, for the choice between paying in full and in parts. */
            partial_payment?: {
                /** @description The label of the choice to pay everything. */
                full_amount_label?: string;
                /** @description The label of the choice to pay a part. */
                partial_amount_label?: string;
                /** @description The text under the choice to pay a part. */
                partial_amount_description?: string;
                /** @description The label of the smallest first part. */
                min_amount_label?: string;
            };
        };
        /** @description Changes to the details that a link's page shows beside the payment form. */
        PaymentLinkHostedPageInput: {
            /** @description Your own wording, in any language, for the page's labels. */
            label?: {
                /** @description The label of your reference. */
                receipt?: string;
                /** @description The label of what the payment is for. */
                description?: string;
                /** @description The label of the whole amount. */
                amount_payable?: string;
                /** @description The label of the amount once it is paid. */
                amount_paid?: string;
                /** @description The label of the amount still owed. */
                amount_due?: string;
                /** @description The label of the parts paid so far. */
                partial_amount_paid?: string;
                /** @description The label of what is left after a part is paid. */
                partial_amount_due?: string;
                /** @description The label of the deadline. */
                expire_by?: string;
                /** @description The text that shows after the deadline. */
                expired_on?: string;
            };
            /** @description Which details the page shows. */
            show_preferences?: {
                /** @description Whether to show whom the link is for. */
                issued_to?: boolean;
            };
        };
        /** @description Settings for the order behind a link. */
        PaymentLinkOrderInput: {
            /** @description The ids of the offers that the customer can use. */
            offers?: string[];
            /** @description Shares of the payment to pass on to linked accounts. Together they cannot exceed the amount. */
            transfers?: components<OtherString, OtherNumber>["schemas"]["TransferInput"][];
            /**
             * @description The only method to take from `bank_account`. Leave it out to allow both.
             * @enum {string}
             */
            method?: "netbanking" | "upi";
            /** @description The only account that may pay. Razorpay must have enabled third-party validation for you. */
            bank_account?: {
                /** @description The account's number. */
                account_number: string;
                /** @description The account holder's name. */
                name: string;
                /** @description The IFSC of the account's branch. */
                ifsc: string;
            };
            /** @description The mutual fund purchases that the link pays for. Their amounts add up to the link's. */
            products?: components<OtherString, OtherNumber>["schemas"]["OrderProductInput"][];
        };
        /** @description A new standard or UPI payment link. */
        PaymentLinkCreateParams: {
            /** @description The amount to collect, in the currency's smallest unit. In INR it is at least 100, and in a currency with three decimals its last digit is 0. */
            amount: number;
            /**
             * @description A three-letter ISO code. A UPI link takes only INR.
             * @default INR
             */
            currency?: string;
            /**
             * @description True makes a UPI link, which needs live keys and cannot be paid in parts.
             * @default false
             * @enum {boolean|string}
             */
            upi_link?: true | false | "true";
            /** @description What the payment is for, as the page shows it. */
            description?: string;
            /** @description Your own reference. No two links may share one, so it stops a repeated call from making a second link. */
            reference_id?: string;
            /** @description Whom to send the link to. The payment form is not filled in from these details. */
            customer?: {
                /** @description The customer's name. */
                name?: string;
                /** @description The customer's email address. */
                email?: string;
                /** @description The customer's phone number. */
                contact?: string;
            };
            /** @description The channels on which Razorpay sends the link. On the others, sending it is up to you. */
            notify?: {
                /** @description Whether to send it by email. */
                email?: boolean;
                /** @description Whether to send it by SMS. */
                sms?: boolean;
                /** @description Whether to send it by WhatsApp. The Node SDK has this field, and the page does not. */
                whatsapp?: boolean;
            };
            /** @description Whether to send the reminders that are set up in the Dashboard. */
            reminder_enable?: boolean;
            /**
             * @description Whether the customer may pay in parts. Leave it off on a link with offers.
             * @default false
             */
            accept_partial?: boolean;
            /** @description The least that the first part may be, in the currency's smallest unit. It goes with `accept_partial`, and is 100 if left out. */
            first_min_partial_amount?: number;
            /** @description The deadline to pay, in Unix seconds, from 15 minutes to six months ahead. */
            expire_by?: number;
            /** @description The URL that the customer is sent to after paying, with a signed result in its query. */
            callback_url?: string;
            /**
             * @description The HTTP method of that redirect. It must come with `callback_url`.
             * @enum {string}
             */
            callback_method?: "get";
            /** @description Up to 15 key-value pairs of your own. A link refuses a value of more than 255 characters. */
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
            /** @description Changes to the link's page, and rules for its payment. */
            options?: {
                checkout?: components<OtherString, OtherNumber>["schemas"]["PaymentLinkCheckoutInput"];
                hosted_page?: components<OtherString, OtherNumber>["schemas"]["PaymentLinkHostedPageInput"];
                order?: components<OtherString, OtherNumber>["schemas"]["PaymentLinkOrderInput"];
            };
        };
        /** @description Changes to an open payment link. A field that you leave out keeps its value. */
        PaymentLinkUpdateParams: {
            /** @description Your own reference, which no other link may have. */
            reference_id?: string;
            /** @description The new deadline to pay, in Unix seconds. */
            expire_by?: number;
            /** @description Whether the customer may pay in parts. A UPI link cannot allow it. */
            accept_partial?: boolean;
            /** @description Whether Razorpay reminds the customer to pay. */
            reminder_enable?: boolean;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The outcome of sending a link to a customer. */
        NotifyResponse: {
            /** @description Whether the message was sent. */
            success: boolean;
        };
        /** @description The customer as the invoice shows them. A detail that is not known is null. */
        InvoiceCustomer: {
            /** @description The customer's id, which starts with `cust_`. */
            id?: string | null;
            /** @description The customer's name. */
            name?: string | null;
            /** @description The customer's email address. */
            email?: string | null;
            /** @description The customer's phone number. */
            contact?: string | null;
            /** @description The customer's Indian GST number. */
            gstin?: string | null;
            /** @description Where the bill goes. */
            billing_address?: components<OtherString, OtherNumber>["schemas"]["CustomerAddress"] | null;
            /** @description Where the goods go. */
            shipping_address?: components<OtherString, OtherNumber>["schemas"]["CustomerAddress"] | null;
            /** @description An older name for `name`. */
            customer_name?: string | null;
            /** @description An older name for `email`. */
            customer_email?: string | null;
            /** @description An older name for `contact`. */
            customer_contact?: string | null;
            /** @description An older name for `billing_address`, which only old replies carry. */
            customer_address?: components<OtherString, OtherNumber>["schemas"]["CustomerAddress"] | null;
        };
        /** @description The unit that is billed. The API cannot set it, and each known reply has null, so its type is unconfirmed. */
        ItemUnit: number | string | null;
        /** @description A GST classification code, or null when none is set. The page gives an integer, which no known reply confirms and which could not hold a code's leading zero. */
        ItemTaxCode: number | string | null;
        /** @description The rate of tax, which only the Dashboard sets. Null when there is none. */
        ItemTaxRate: number | string | null;
        /** @description One line of an invoice. Its amounts are in the currency's smallest unit. */
        InvoiceLineItem: {
            /** @description The line's id, which starts with `li_`. */
            id: string;
            /** @description The catalogue item that is billed. Null for a line that was written out in full. */
            item_id?: string | null;
            /** @description The id of another entity that the line stands for. It is mostly null. */
            ref_id?: string | null;
            /** @description The kind of entity that `ref_id` names. It is mostly null. */
            ref_type?: string | null;
            /**
             * @description What the line charges for.
             *
             *     Known values:
             *     - `invoice`: Something that you put on the invoice.
             *     - `plan`: One cycle of a subscription's plan.
             *     - `addon`: An add-on, or a subscription's upfront charge.
             */
            type?: ("invoice" | "plan" | "addon" | OtherString);
            /** @description The name of what is billed. */
            name: string;
            /** @description More about what is billed. Null when none was given. */
            description?: string | null;
            /** @description How many units are billed. */
            quantity: number;
            unit?: components<OtherString, OtherNumber>["schemas"]["ItemUnit"];
            /** @description The price of one unit. */
            amount: number;
            /** @description The price of one unit, which repeats `amount`. */
            unit_amount?: number;
            /** @description The price times the quantity. */
            gross_amount?: number | null;
            /** @description The part on which tax is worked out. */
            taxable_amount?: number | null;
            /** @description The tax on the line. */
            tax_amount?: number | null;
            /** @description What the line comes to, with its tax. */
            net_amount?: number | null;
            /** @description The currency, as a three-letter ISO code. */
            currency: string;
            /** @description Whether the price already holds the tax. */
            tax_inclusive?: boolean;
            /** @description The HSN code that classes goods for GST. Only the Dashboard sets it. */
            hsn_code?: components<OtherString, OtherNumber>["schemas"]["ItemTaxCode"];
            /** @description The SAC code that classes a service for GST. Only the Dashboard sets it. */
            sac_code?: components<OtherString, OtherNumber>["schemas"]["ItemTaxCode"];
            tax_rate?: components<OtherString, OtherNumber>["schemas"]["ItemTaxRate"];
            /** @description The taxes on the line. It is empty unless the invoice was made in the Dashboard. */
            taxes?: {
                [key: string]: unknown;
            }[];
        };
        /** @description A bill with a hosted page to pay it on. A subscription's charges and registration links are invoices too. */
        Invoice: {
            /** @description The invoice's id, which starts with `inv_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "invoice";
            /**
             * @description The kind of invoice. Only very old replies have null.
             *
             *     Known values:
             *     - `invoice`: A bill with line items.
             *     - `link`: A registration link, or a payment link of the older kind.
             */
            type?: ("invoice" | "link" | OtherString | null);
            /**
             * @description Where the invoice is in its life.
             *
             *     Known values:
             *     - `draft`: It can be edited freely, and cannot be paid yet.
             *     - `issued`: It is ready to be paid.
             *     - `partially_paid`: Part of the amount has been paid.
             *     - `paid`: The whole amount has been paid.
             *     - `cancelled`: You withdrew it.
             *     - `expired`: Its deadline passed.
             *     - `deleted`: You deleted it as a draft.
             */
            status: ("draft" | "issued" | "partially_paid" | "paid" | "cancelled" | "expired" | "deleted" | OtherString);
            /** @description Your own reference. Null when none was given. */
            receipt?: string | null;
            /** @description The number printed on the invoice, which repeats `receipt`. */
            invoice_number?: string | null;
            /** @description The customer who is billed. Null when there is none yet. */
            customer_id?: string | null;
            customer_details?: components<OtherString, OtherNumber>["schemas"]["InvoiceCustomer"];
            /** @description The order that takes the invoice's payments. Null until the invoice is issued. */
            order_id?: string | null;
            /** @description The subscription that raised the invoice, if one did. */
            subscription_id?: string | null;
            /** @description A payment made against the invoice. Null before the first. */
            payment_id?: string | null;
            /** @description What is billed. It is empty for a link, and absent in webhooks. */
            line_items?: components<OtherString, OtherNumber>["schemas"]["InvoiceLineItem"][];
            /** @description The total to pay, in the currency's smallest unit. It can be null on a draft with no lines. */
            amount?: number | null;
            /** @description The sum of the lines before tax is added, in the currency's smallest unit. */
            gross_amount?: number | null;
            /** @description The part on which tax is worked out, in the currency's smallest unit. */
            taxable_amount?: number | null;
            /** @description The tax, in the currency's smallest unit. */
            tax_amount?: number | null;
            /** @description How much has been paid, in the currency's smallest unit. Null if the invoice was never issued. */
            amount_paid?: number | null;
            /** @description How much is left to pay, in the currency's smallest unit. Null if the invoice was never issued. */
            amount_due?: number | null;
            /** @description The currency, as a three-letter ISO code. */
            currency: string;
            /** @description The currency's sign, such as `₹`. */
            currency_symbol?: string | null;
            /** @description Whether the customer may pay in parts. */
            partial_payment?: boolean;
            /** @description The least that a first part may be, in the currency's smallest unit. Null when no floor is set. */
            first_payment_min_amount?: number | null;
            /** @description What the invoice is for. Null when none was given. */
            description?: string | null;
            /** @description The terms printed on the invoice. Null when none were given. */
            terms?: string | null;
            /** @description A remark printed on the invoice for the customer. Null when none was given. */
            comment?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description The page where the customer pays. Null until the invoice is issued. */
            short_url?: string | null;
            /** @description Whether the hosted page folds a long description away. */
            view_less?: boolean;
            /**
             * @description Whether the SMS has gone out. Null when Razorpay is not to send one.
             *
             *     Known values: `pending`, `sent`.
             */
            sms_status?: ("pending" | "sent" | OtherString | null);
            /**
             * @description Whether the email has gone out. Null when Razorpay is not to send one.
             *
             *     Known values: `pending`, `sent`.
             */
            email_status?: ("pending" | "sent" | OtherString | null);
            /** @description Whether Razorpay reminds the customer to pay. Payment links of the older kind carry it. */
            reminder_enable?: boolean;
            /** @description How the reminders stand. Null when there are none. */
            reminder_status?: string | null;
            /** @description A state of the subscription that raised the invoice. No page explains it, and it is mostly null. */
            subscription_status?: string | null;
            /** @description When the billed cycle of a subscription begins, in Unix seconds. Null on other invoices. */
            billing_start?: number | null;
            /** @description When the billed cycle of a subscription ends, in Unix seconds. Null on other invoices. */
            billing_end?: number | null;
            /** @description Whether taxes and discounts are shown together rather than line by line. */
            group_taxes_discounts?: boolean;
            /** @description An older name for `group_taxes_discounts`, which only old replies carry. */
            group_taxes_amounts?: boolean;
            /** @description The GST code of the state of supply. Null on an invoice without GST. */
            supply_state_code?: string | null;
            /** @description The Dashboard user who created the invoice. Null or empty for one created through the API. */
            user_id?: string | null;
            /** @description That user. Few replies carry it, and it is null for an invoice created through the API. */
            user?: {
                [key: string]: unknown;
            } | null;
            /** @description A field that no page explains, and that is null in each known reply. */
            idempotency_key?: string | null;
            /** @description A reference that no page explains, and that is null in each known reply. */
            ref_num?: string | null;
            /** @description The state of a registration link, such as `issued` or `cancelled`. */
            auth_link_status?: string | null;
            /** @description The mandate that a registration link asks for. It is known to come with paper NACH links only. */
            token?: components<OtherString, OtherNumber>["schemas"]["OrderToken"];
            /** @description Where to download the filled-in form of a paper NACH registration link. */
            nach_form_url?: string | null;
            /** @description The date printed on the invoice, in Unix seconds. */
            date?: number | null;
            /** @description The deadline to pay, in Unix seconds. Null when you set none. */
            expire_by?: number | null;
            /** @description When the invoice was issued, in Unix seconds. Null until then. */
            issued_at?: number | null;
            /** @description When the invoice was paid in full, in Unix seconds. Null until then. */
            paid_at?: number | null;
            /** @description When the invoice was cancelled, in Unix seconds. Null until then. */
            cancelled_at?: number | null;
            /** @description When the invoice expired, in Unix seconds. Null until then. */
            expired_at?: number | null;
            /** @description When the invoice was created, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of invoices. */
        InvoiceList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The invoices on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Invoice"][];
        };
        /** @description An address to print on an invoice. */
        InvoiceAddressInput: {
            /** @description The first street line. */
            line1: string;
            /** @description The second street line. */
            line2?: string;
            /** @description The city or town. */
            city: string;
            /** @description The postal code. The page gives a string, and the Node SDK also allows a number. */
            zipcode: string | number;
            /** @description The state or province. */
            state: string;
            /** @description The country, such as `IN`, in either case. */
            country: string;
        };
        /** @description A customer's details, in place of `customer_id`. Razorpay saves a customer from them. */
        InvoiceCustomerInput: {
            /** @description The customer's name, made of letters, digits, spaces and `. ' ( )`. */
            name?: string | null;
            /** @description The customer's email address. */
            email?: string | null;
            /** @description The customer's phone number, with its country code. The Node SDK's samples send it as a number. */
            contact?: string | number | null;
            /** @description Where the bill goes. */
            billing_address?: components<OtherString, OtherNumber>["schemas"]["InvoiceAddressInput"];
            /** @description Where the goods go. */
            shipping_address?: components<OtherString, OtherNumber>["schemas"]["InvoiceAddressInput"];
        };
        /** @description A new line, which either names a catalogue item or gives its own name and price. */
        InvoiceLineItemInput: {
            /** @description The item to bill. The other fields override it on this invoice alone. */
            item_id: string;
            /** @description A name to show in place of the item's. */
            name?: string;
            /** @description A description to show in place of the item's. */
            description?: string;
            /** @description A price for one unit in place of the item's, in the currency's smallest unit. */
            amount?: number;
            /** @description The invoice's currency, as a three-letter ISO code. */
            currency?: string;
            /**
             * @description How many units to bill.
             * @default 1
             */
            quantity?: number;
        } | {
            /** @description The name of what is billed. */
            name: string;
            /** @description More about what is billed. */
            description?: string;
            /** @description The price of one unit, in the currency's smallest unit. */
            amount: number;
            /**
             * @description The invoice's currency, as a three-letter ISO code.
             * @default INR
             */
            currency?: string;
            /**
             * @description How many units to bill.
             * @default 1
             */
            quantity?: number;
        };
        /**
         * @description Yes or no. The pages give a boolean, and the SDKs also send 1 or 0.
         * @enum {boolean|integer}
         */
        FlagInput: true | false | 1 | 0;
        /** @description A new invoice. Unless it is a draft or a link, it needs a customer and at least one line. */
        InvoiceCreateParams: {
            /**
             * @description Use `invoice`. The Node SDK also allows `link`, the older kind of payment link, with `amount` for lines.
             * @enum {string}
             */
            type: "invoice" | "link";
            /**
             * @description With `"1"` the invoice stays a draft. Otherwise it is issued at once.
             * @enum {string}
             */
            draft?: "0" | "1";
            /** @description A saved customer to bill, in place of `customer`. */
            customer_id?: string;
            customer?: components<OtherString, OtherNumber>["schemas"]["InvoiceCustomerInput"];
            /** @description What to bill. */
            line_items?: components<OtherString, OtherNumber>["schemas"]["InvoiceLineItemInput"][];
            /** @description What a `link` collects, in the currency's smallest unit. An invoice adds up its lines instead. */
            amount?: number;
            /** @description A three-letter ISO code, which each line must share. It is required for international payments. */
            currency?: string;
            /** @description What the invoice is for. */
            description?: string | null;
            /** @description Your own unique reference, which becomes the invoice's number. */
            receipt?: string | null;
            /** @description The number to print on the invoice, in place of `receipt`. */
            invoice_number?: string;
            /** @description An existing order to take the payments. The Node SDK has this field, and the page does not. */
            order_id?: string;
            /** @description The date to print on the invoice, in Unix seconds. */
            date?: number | null;
            /** @description The deadline to pay, in Unix seconds, at least 15 minutes ahead. */
            expire_by?: number | null;
            /** @description Whether the customer may pay in parts. They may not unless you say so. */
            partial_payment?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
            /** @description Whether Razorpay sends the invoice by SMS. It does unless you say no. */
            sms_notify?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
            /** @description Whether Razorpay sends the invoice by email. It does unless you say no. */
            email_notify?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
            /** @description Terms to print on the invoice. */
            terms?: string;
            /** @description A remark to print on the invoice for the customer. */
            comment?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description Changes to a line that a draft already has. A field that you leave out keeps its value. */
        InvoiceLineItemChangeInput: {
            /** @description The line's id, which starts with `li_`. */
            id: string;
            /** @description The catalogue item to bill. */
            item_id?: string;
            /** @description The name of what is billed. */
            name?: string;
            /** @description More about what is billed. */
            description?: string;
            /** @description The price of one unit, in the currency's smallest unit. */
            amount?: number;
            /** @description The invoice's currency, as a three-letter ISO code. */
            currency?: string;
            /** @description How many units to bill. */
            quantity?: number;
        };
        /** @description Changes to an invoice. A draft takes any field. An issued invoice takes `partial_payment`, `receipt`, `comment`, `terms`, `notes` and `expire_by`. In later states only `notes` can change. */
        InvoiceUpdateParams: {
            /**
             * @description The kind of invoice.
             * @enum {string}
             */
            type?: "invoice" | "link";
            /**
             * @description With `"1"` the invoice stays a draft.
             * @enum {string}
             */
            draft?: "0" | "1";
            /** @description A saved customer to bill, in place of `customer`. */
            customer_id?: string;
            customer?: components<OtherString, OtherNumber>["schemas"]["InvoiceCustomerInput"];
            /** @description The draft's lines. One with an `id` changes that line, and one without is added. */
            line_items?: (components<OtherString, OtherNumber>["schemas"]["InvoiceLineItemChangeInput"] | components<OtherString, OtherNumber>["schemas"]["InvoiceLineItemInput"])[];
            /** @description What a `link` collects, in the currency's smallest unit. */
            amount?: number;
            /** @description A three-letter ISO code, which each line must share. */
            currency?: string;
            /** @description What the invoice is for. */
            description?: string | null;
            /** @description Your own unique reference, which becomes the invoice's number. */
            receipt?: string | null;
            /** @description The number to print on the invoice, in place of `receipt`. */
            invoice_number?: string;
            /** @description The date to print on the invoice, in Unix seconds. */
            date?: number | null;
            /** @description The deadline to pay, in Unix seconds, at least 15 minutes ahead. */
            expire_by?: number | null;
            /** @description Whether the customer may pay in parts. */
            partial_payment?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
            /** @description Whether Razorpay sends the invoice by SMS when it is issued. */
            sms_notify?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
            /** @description Whether Razorpay sends the invoice by email when it is issued. */
            email_notify?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
            /** @description Terms to print on the invoice. */
            terms?: string;
            /** @description A remark to print on the invoice for the customer. */
            comment?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A product or service with a price. Invoices bill items, and each plan and add-on holds one. */
        Item: {
            /** @description The item's id, which starts with `item_`. */
            id: string;
            /** @description Whether the item is in use. */
            active?: boolean;
            /** @description The item's name, as customers see it. */
            name: string;
            /** @description More about the item. Null when none was given. */
            description?: string | null;
            /** @description The price of one unit, in the currency's smallest unit. */
            amount: number;
            /** @description The price of one unit, which repeats `amount`. */
            unit_amount?: number;
            /** @description The price's currency, as a three-letter ISO code. */
            currency: string;
            /**
             * @description What the item was made for.
             *
             *     Known values:
             *     - `invoice`: It is in your catalogue, for use on invoices.
             *     - `plan`: It is the price of a plan.
             *     - `addon`: It is the price of an add-on.
             */
            type?: ("invoice" | "plan" | "addon" | OtherString);
            unit?: components<OtherString, OtherNumber>["schemas"]["ItemUnit"];
            /** @description Whether `amount` already holds the tax. */
            tax_inclusive?: boolean;
            /** @description The HSN code that classes goods for GST, of up to 8 digits. Only the Dashboard sets it. */
            hsn_code?: components<OtherString, OtherNumber>["schemas"]["ItemTaxCode"];
            /** @description The SAC code that classes a service for GST, of 6 digits. Only the Dashboard sets it. */
            sac_code?: components<OtherString, OtherNumber>["schemas"]["ItemTaxCode"];
            tax_rate?: components<OtherString, OtherNumber>["schemas"]["ItemTaxRate"];
            /** @description The id of the tax on the item. Null when it has none. */
            tax_id?: string | null;
            /** @description The id of a set of taxes that apply together. Null when the item has none. */
            tax_group_id?: string | null;
            /** @description When the item was created, in Unix seconds. */
            created_at?: number;
            /** @description When the item last changed, in Unix seconds. It comes inside plans and add-ons. */
            updated_at?: number;
        };
        /** @description A page of items. */
        ItemList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The items on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Item"][];
        };
        /** @description A new item, on its own or as the price of a plan or an add-on. */
        ItemCreateParams: {
            /** @description The item's name, as customers see it. */
            name: string;
            /** @description More about the item. */
            description?: string;
            /** @description The price of one unit, in the currency's smallest unit. In INR it is at least 100, and in a currency with three decimals its last digit is 0. */
            amount: number;
            /** @description A three-letter ISO code. Any but your own needs international payments on the account. */
            currency: string;
        };
        /** @description Changes to an item. A field that you leave out keeps its value. */
        ItemUpdateParams: {
            /** @description The item's name, as customers see it. */
            name?: string;
            /** @description More about the item. */
            description?: string;
            /** @description The price of one unit, in the currency's smallest unit. In INR it is at least 100. */
            amount?: number;
            /** @description The price's currency, as a three-letter ISO code. */
            currency?: string;
            /** @description False takes the item out of use, and true brings it back. */
            active?: boolean;
        };
        /** @description A price and how often it is charged. Subscriptions bill by a plan, which cannot be changed once made. */
        Plan: {
            /** @description The plan's id, which starts with `plan_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "plan";
            /**
             * @description The unit in which a billing cycle is measured.
             *
             *     Known values: `daily`, `weekly`, `monthly`, `quarterly`, `yearly`.
             */
            period: ("daily" | "weekly" | "monthly" | "quarterly" | "yearly" | OtherString);
            /** @description How many periods make one billing cycle. */
            interval: number;
            /** @description The plan's name, and its price for one cycle. */
            item: components<OtherString, OtherNumber>["schemas"]["Item"];
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description When the plan was created, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of plans. */
        PlanList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The plans on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Plan"][];
        };
        /** @description A new plan. */
        PlanCreateParams: {
            /**
             * @description The unit in which a billing cycle is measured.
             * @enum {string}
             */
            period: "daily" | "weekly" | "monthly" | "quarterly" | "yearly";
            /** @description How many periods make one billing cycle. A daily plan needs at least 7. */
            interval: number;
            /** @description The plan's name, and its price for one cycle. */
            item: components<OtherString, OtherNumber>["schemas"]["ItemCreateParams"];
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A customer's standing agreement to be charged for a plan in each billing cycle. */
        Subscription: {
            /** @description The subscription's id, which starts with `sub_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "subscription";
            /** @description The plan that sets the price and the length of a cycle. */
            plan_id: string;
            /** @description The customer who pays. It is absent or null before they authorise, and can stay null after. */
            customer_id?: string | null;
            /** @description The customer's email address. Null until it is known. */
            customer_email?: string | null;
            /** @description The customer's phone number. Null until it is known. */
            customer_contact?: string | null;
            /**
             * @description Where the subscription is in its life.
             *
             *     Known values:
             *     - `created`: The customer has yet to authorise it.
             *     - `authenticated`: The customer has authorised it, and the first cycle has not begun.
             *     - `active`: It is being billed.
             *     - `pending`: A charge failed, and Razorpay is trying again.
             *     - `halted`: Each retry failed. Invoices are still raised, but not charged.
             *     - `paused`: Billing has stopped until it is resumed.
             *     - `cancelled`: It was ended early, and cannot restart.
             *     - `completed`: Its last cycle has been billed.
             *     - `expired`: The customer did not authorise it in time.
             */
            status: ("created" | "authenticated" | "active" | "pending" | "halted" | "paused" | "cancelled" | "completed" | "expired" | OtherString);
            /** @description A code that some webhooks carry. Razorpay does not say what it means. */
            type?: number;
            /** @description When the current cycle began, in Unix seconds. Null before the first cycle. */
            current_start?: number | null;
            /** @description When the current cycle ends, in Unix seconds. Null before the first cycle. */
            current_end?: number | null;
            /** @description When the subscription was cancelled or completed, in Unix seconds. Null until then. */
            ended_at?: number | null;
            /** @description How many times the plan's price is charged in each cycle, such as a number of seats. */
            quantity: number;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description When the next charge is due, in Unix seconds. Null when none is planned. */
            charge_at?: number | null;
            /** @description When the first cycle begins, in Unix seconds. With no date given, it is null until authorisation. */
            start_at?: number | null;
            /** @description When the last cycle is billed, in Unix seconds. Null while the start is unknown. */
            end_at?: number | null;
            /** @description How many times the current cycle's charge has been tried. */
            auth_attempts?: number;
            /** @description How many cycles the subscription has in all. */
            total_count: number;
            /** @description How many cycles have been paid. */
            paid_count: number;
            /** @description How many cycles are still to be billed. */
            remaining_count?: number;
            /** @description Whether Razorpay sends the customer messages about the subscription. */
            customer_notify?: boolean;
            /** @description When the subscription was created, in Unix seconds. */
            created_at: number;
            /** @description The customer's deadline to authorise, in Unix seconds. Null when you set none. */
            expire_by?: number | null;
            /** @description The page where the customer authorises the subscription. It is null in webhooks. */
            short_url?: string | null;
            /** @description Whether an update is waiting for the cycle to end. */
            has_scheduled_changes?: boolean;
            /** @description When the waiting update takes effect, in Unix seconds. It can keep its value once that is cancelled. */
            change_scheduled_at?: number | null;
            /** @description Where the subscription was created, such as `api`. */
            source?: string | null;
            /** @description The offer that discounts the charges. Absent or null when there is none. */
            offer_id?: string | null;
            /**
             * @description How the customer pays. Absent or null before they authorise.
             *
             *     Known values: `card`, `upi`, `emandate`.
             */
            payment_method?: ("card" | "upi" | "emandate" | OtherString | null);
            /** @description The mandate registered with the card's bank, if there is one. The page does not list this field. */
            card_mandate_id?: string | null;
            /** @description When the subscription was halted, in Unix seconds. Absent or null if it never was. */
            halted_at?: number | null;
            /** @description When the subscription was last paused, in Unix seconds. It can keep its value after a resume. */
            paused_at?: number | null;
            /** @description Who paused the subscription, where `self` means you. Null while it is not paused. */
            pause_initiated_by?: string | null;
            /** @description Who cancelled the subscription. Null while it is not cancelled. */
            cancel_initiated_by?: string | null;
        };
        /** @description A page of subscriptions. */
        SubscriptionList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The subscriptions on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Subscription"][];
        };
        /** @description An upfront charge on a new subscription. */
        SubscriptionAddonInput: {
            /** @description What to charge for. Unlike on a later add-on, the page makes each field optional. */
            item: {
                /** @description The name of the charge. */
                name?: string;
                /** @description More about the charge. */
                description?: string;
                /** @description The price of one unit, in the currency's smallest unit. */
                amount?: number;
                /** @description The plan's currency, as a three-letter ISO code. */
                currency?: string;
            };
            /** @description How many units to charge. The page lists it only for later add-ons. */
            quantity?: number;
        };
        /** @description A new subscription. Give its length as `total_count` or as `end_at`, but not both. */
        SubscriptionCreateParams: {
            /** @description The plan to bill by. */
            plan_id: string;
            /** @description How many cycles to bill, over 100 years at most. It is required unless you give `end_at`. */
            total_count?: number;
            /** @description When billing ends, in Unix seconds, in place of `total_count`. */
            end_at?: number;
            /**
             * @description How many times to charge the plan's price in each cycle, such as a number of seats.
             * @default 1
             */
            quantity?: number;
            /** @description When the first cycle begins, in Unix seconds. If left out, it begins when the customer authorises. */
            start_at?: number;
            /** @description The customer's deadline to authorise, in Unix seconds. If left out, they have 30 years. */
            expire_by?: number;
            /** @description A saved customer to subscribe. Integrations send it, though the page does not list it. */
            customer_id?: string;
            /** @description Whether Razorpay sends the customer messages about the subscription. It does unless you say no. */
            customer_notify?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
            /** @description Where Razorpay sends the link to authorise, if `customer_notify` is on. The form is not filled in from it. */
            notify_info?: {
                /** @description The customer's phone number. The page gives a string, and the Node SDK also allows a number. */
                notify_phone?: string | number;
                /** @description The customer's email address. */
                notify_email?: string;
            };
            /** @description Upfront charges, which are taken with the authorising payment. */
            addons?: components<OtherString, OtherNumber>["schemas"]["SubscriptionAddonInput"][];
            /** @description An offer from the Dashboard, to discount the charges. */
            offer_id?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description Changes to a subscription. A field that you leave out keeps its value. */
        SubscriptionUpdateParams: {
            /** @description The plan to move to. */
            plan_id?: string;
            /** @description An offer from the Dashboard, to discount the charges. */
            offer_id?: string;
            /** @description How many times to charge the plan's price in each cycle. */
            quantity?: number;
            /** @description How many more cycles to bill. It changes `total_count` to match. */
            remaining_count?: number;
            /** @description The new start, in Unix seconds. */
            start_at?: number;
            /**
             * @description Whether the change takes effect at once or when the current cycle ends.
             * @default now
             * @enum {string}
             */
            schedule_change_at?: "now" | "cycle_end";
            /** @description Whether Razorpay sends the customer messages about the subscription. */
            customer_notify?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
            /** @description Up to 15 key-value pairs of your own. The Node SDK's types allow them here, and the page does not. */
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description When to cancel a subscription. */
        SubscriptionCancelParams: {
            /** @description True lets the current cycle run out first. False, or leaving it out, cancels at once. */
            cancel_at_cycle_end?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
        };
        /** @description When to pause a subscription. */
        SubscriptionPauseParams: {
            /**
             * @description When the pause begins. It cannot be put off.
             * @enum {string}
             */
            pause_at?: "now";
        };
        /** @description When to resume a subscription. */
        SubscriptionResumeParams: {
            /**
             * @description When billing starts again. It cannot be put off.
             * @enum {string}
             */
            resume_at?: "now";
        };
        /** @description A one-off charge for a subscription. */
        AddonCreateParams: {
            /** @description What to charge for, and the price of one unit in the plan's currency. */
            item: components<OtherString, OtherNumber>["schemas"]["ItemCreateParams"];
            /**
             * @description How many units to charge.
             * @default 1
             */
            quantity?: number;
        };
        /** @description A one-off charge that goes on a subscription's next invoice. */
        Addon: {
            /** @description The add-on's id, which starts with `ao_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "addon";
            /** @description What is charged for, and the price of one unit. */
            item: components<OtherString, OtherNumber>["schemas"]["Item"];
            /** @description How many units are charged. */
            quantity: number;
            /** @description The subscription that bears the charge. */
            subscription_id?: string;
            /** @description The invoice that bills the add-on. Null until that is raised. */
            invoice_id?: string | null;
            /** @description When the add-on was created, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of add-ons. */
        AddonList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The add-ons on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Addon"][];
        };
        /** @description An amount in the currency's smallest unit. Prefer an integer. */
        RegistrationAmountInput: number | string;
        /** @description A mandate on a card. */
        CardRegistrationInput: {
            /**
             * @description What the mandate debits.
             * @constant
             */
            method: "card";
            /** @description The most that one debit can take, from 100 to 100000000 paise. A debit above it, or above the central bank's limit, needs the cardholder's approval. */
            max_amount?: components<OtherString, OtherNumber>["schemas"]["RegistrationAmountInput"];
            /**
             * @description How often you may debit. Some pages make it mandatory, and others leave it out.
             * @enum {string}
             */
            frequency?: "weekly" | "monthly" | "yearly" | "as_presented";
            /** @description When the mandate ends, in Unix seconds. If left out, it ends with the card. */
            expire_at?: number;
        };
        /** @description A UPI mandate. */
        UpiRegistrationInput: {
            /**
             * @description What the mandate debits.
             * @constant
             */
            method: "upi";
            /** @description The most that one debit can take, from 100 to 9999900 paise, or to 20000000 for some financial businesses. */
            max_amount?: components<OtherString, OtherNumber>["schemas"]["RegistrationAmountInput"];
            /**
             * @description How often you may debit. The pages make it mandatory, and the Node SDK's sample leaves it out.
             * @enum {string}
             */
            frequency?: "one_time" | "daily" | "weekly" | "fortnightly" | "bimonthly" | "monthly" | "quarterly" | "half_yearly" | "yearly" | "as_presented";
            /** @description The day to debit, up to 7 for a weekly mandate. In a shorter month, its last day stands in. */
            recurring_value?: number;
            /**
             * @description Whether a debit falls on that day, up to it, or from it onward.
             * @enum {string}
             */
            recurring_type?: "on" | "before" | "after";
            /** @description When the mandate ends, in Unix seconds, at most 30 years ahead. If left out, it lasts 10 years. */
            expire_at?: number;
            /** @description The only account that may approve the mandate, for third-party validation. */
            bank_account?: {
                /** @description The account's number. The table gives an integer, but a string keeps leading zeros. */
                account_number: string | number;
                /** @description The account holder's name. */
                name: string;
                /** @description The IFSC of the account's branch, as the sample names it. Give this or `ifsc`. */
                ifsc_code?: string;
                /** @description The IFSC of the account's branch, as the table and the Node SDK name it. */
                ifsc?: string;
            };
        };
        /** @description A mandate on a bank account that the customer approves online. */
        EmandateRegistrationInput: {
            /**
             * @description What the mandate debits.
             * @constant
             */
            method: "emandate";
            /**
             * @description How the customer approves. If left out, they choose.
             * @enum {string}
             */
            auth_type?: "netbanking" | "debitcard" | "aadhaar";
            /** @description The most that one debit can take, in paise. */
            max_amount?: components<OtherString, OtherNumber>["schemas"]["RegistrationAmountInput"];
            /** @description An amount in paise to debit, under a new order, within two days of the mandate's confirmation. */
            first_payment_amount?: number;
            /** @description When the mandate ends, in Unix seconds, at most 40 years ahead. */
            expire_at?: number;
            /** @description The account to debit. The customer enters what you leave out. */
            bank_account?: {
                /** @description The account holder's name. */
                beneficiary_name?: string;
                /** @description The account's number. Some tables give an integer, but a string keeps leading zeros. */
                account_number?: string | number;
                /**
                 * @description The kind of account.
                 * @default savings
                 * @enum {string}
                 */
                account_type?: "savings" | "current";
                /** @description The IFSC of the account's branch. */
                ifsc_code?: string;
            };
        };
        /** @description A mandate on a bank account that the customer signs on paper and uploads. */
        NachRegistrationInput: {
            /**
             * @description What the mandate debits.
             * @constant
             */
            method: "nach";
            /**
             * @description How the customer approves.
             * @constant
             */
            auth_type: "physical";
            /** @description The most that one debit can take, in paise. */
            max_amount?: components<OtherString, OtherNumber>["schemas"]["RegistrationAmountInput"];
            /** @description An amount in paise to debit once the mandate is confirmed. */
            first_payment_amount?: number;
            /** @description When the mandate ends, in Unix seconds, no later than 2099. If left out, it lasts 10 years. */
            expire_at?: number;
            /** @description The account to debit. */
            bank_account: {
                /** @description The account holder's name. */
                beneficiary_name: string;
                /** @description The account's number. The table gives an integer, but a string keeps leading zeros. */
                account_number: string | number;
                /**
                 * @description The kind of account. The pages list `cc` (cash credit) and the non-resident `nre` and `nro` only for NACH orders.
                 * @enum {string}
                 */
                account_type: "savings" | "current" | "cc" | "nre" | "nro";
                /** @description The IFSC of the account's branch. */
                ifsc_code: string;
            };
            /** @description Your own text for the form. */
            nach?: {
                /** @description A first reference to print on the form. */
                form_reference1?: string;
                /** @description A second reference to print on the form. */
                form_reference2?: string;
                /** @description Text for the page from which the customer downloads the form. */
                description?: string;
            };
        };
        /** @description A new registration link. Give either `customer` or `customer_id`. */
        RegistrationLinkCreateParams: {
            /**
             * @description The kind of invoice.
             * @constant
             */
            type: "link";
            /** @description Whom to send the link to. Give their name, email address and phone number. */
            customer?: components<OtherString, OtherNumber>["schemas"]["InvoiceCustomerInput"];
            /** @description A saved customer, in place of `customer`. The Node SDK has this field, and the pages do not. */
            customer_id?: string;
            /** @description What to charge on approval, in paise. It is at least 100 for card and UPI, and mostly 0 for bank mandates. */
            amount: components<OtherString, OtherNumber>["schemas"]["RegistrationAmountInput"];
            /** @description The currency, as a three-letter ISO code. UPI and bank mandates take only INR. */
            currency: string;
            /** @description What the mandate is for, as the page shows it. */
            description: string;
            /** @description The terms of the mandate. */
            subscription_registration: components<OtherString, OtherNumber>["schemas"]["CardRegistrationInput"] | components<OtherString, OtherNumber>["schemas"]["UpiRegistrationInput"] | components<OtherString, OtherNumber>["schemas"]["EmandateRegistrationInput"] | components<OtherString, OtherNumber>["schemas"]["NachRegistrationInput"];
            /** @description Your own unique reference. */
            receipt?: string;
            /** @description The deadline to use the link, in Unix seconds. */
            expire_by?: number;
            /** @description Whether Razorpay sends the link by SMS. It does unless you say no. */
            sms_notify?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
            /** @description Whether Razorpay sends the link by email. It does unless you say no. */
            email_notify?: components<OtherString, OtherNumber>["schemas"]["FlagInput"];
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A page of customers. */
        CustomerList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The customers on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Customer"][];
        };
        /** @description A new customer. */
        CustomerCreateParams: {
            /** @description The customer's name, made of letters, digits, spaces and `. ' / @ ( )`. */
            name?: string;
            /** @description A phone number of at least 8 digits. The country code counts toward both limits. */
            contact?: string | number;
            /**
             * Format: email
             * @description The customer's email address.
             */
            email?: string;
            /**
             * @description What happens when a customer with these details exists: `"1"` fails the call, and `"0"` returns that customer.
             * @default 1
             * @enum {string}
             */
            fail_existing?: "0" | "1";
            /** @description The customer's Indian GST number. */
            gstin?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The details of a customer to change. */
        CustomerUpdateParams: {
            /** @description The customer's name, made of letters, digits, spaces and `. ' / @ ( )`. */
            name?: string;
            /** @description A phone number of at least 8 digits. The country code counts toward both limits. */
            contact?: string | number;
            /**
             * Format: email
             * @description The customer's email address.
             */
            email?: string;
        };
        /** @description A bank account to save for a customer. */
        CustomerBankAccountAddParams: {
            /** @description The IFSC of the account's branch. */
            ifsc_code: string;
            /** @description The account's number. */
            account_number: string;
            /** @description The account holder's name. */
            beneficiary_name?: string;
            /** @description The first line of the holder's address. */
            beneficiary_address1?: string;
            /** @description The second line of the holder's address. */
            beneficiary_address2?: string;
            /** @description The third line of the holder's address. */
            beneficiary_address3?: string;
            /** @description The fourth line of the holder's address. */
            beneficiary_address4?: string;
            /** @description The holder's city. */
            beneficiary_city?: string;
            /** @description The holder's state, as a code such as `WB`. */
            beneficiary_state?: string;
            /** @description The holder's country, as a code such as `IN`. */
            beneficiary_country?: string;
            /** @description The holder's postal code. */
            beneficiary_pin?: string | number;
            /**
             * Format: email
             * @description The holder's email address.
             */
            beneficiary_email?: string;
            /** @description The holder's mobile number. */
            beneficiary_mobile?: string | number;
        };
        /** @description A bank account saved for a customer. */
        CustomerBankAccount: {
            /** @description The bank account's id, which starts with `ba_`. */
            id: string;
            /**
             * @description The kind of entity. The reply to a deletion leaves it out.
             * @constant
             */
            entity?: "bank_account";
            /** @description The IFSC of the account's branch. */
            ifsc?: string;
            /** @description The bank's name, worked out from the IFSC. */
            bank_name?: string | null;
            /** @description The account holder's name. */
            name?: string | null;
            /** @description The account's number, with all but its last four digits masked. */
            account_number?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /**
             * @description What became of the account. Only the reply to a deletion has it.
             *
             *     Known values: `deleted`.
             */
            status?: ("deleted" | OtherString);
        };
        /** @description A customer's tokens. */
        TokenList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items the list holds. */
            count: number;
            /** @description The tokens. */
            items: components<OtherString, OtherNumber>["schemas"]["Token"][];
        };
        /** @description The outcome of deleting a customer's token. */
        CustomerTokenDeleteResponse: {
            /** @description Whether the token is gone. */
            deleted: boolean;
        };
        /** @description The outcome of asking to cancel a mandate. */
        CustomerTokenCancelResponse: {
            /**
             * @description Where the mandate stands now.
             *
             *     Known values:
             *     - `cancellation_initiated`: The request has gone to the network, which has yet to confirm it.
             */
            status: ("cancellation_initiated" | OtherString);
        };
        /** @description A payment method to check, narrowed to some lenders if you wish. */
        EligibilityInstrumentInput: {
            /**
             * @description The payment method.
             * @enum {string}
             */
            method: "emi" | "cardless_emi" | "paylater";
            /** @description For `emi`, the codes of the banks to ask, such as `HDFC`. */
            issuers?: string[];
            /** @description For `emi`, the kinds of card. Credit cards cannot be checked. */
            types?: "debit"[];
            /** @description For `cardless_emi` and `paylater`, the codes of the lenders to ask, such as `walnut369` or `lazypay`. */
            providers?: string[];
        };
        /** @description Whom to check, and for what amount. */
        EligibilityCheckParams: {
            /**
             * @description The kind of check.
             * @enum {string}
             */
            inquiry?: "affordability";
            /** @description What the customer would pay, in paise. */
            amount: number;
            /**
             * @description The currency of the amount.
             * @enum {string}
             */
            currency: "INR";
            /** @description The customer, and the browser that they are using. */
            customer: {
                /** @description The id of a saved customer. */
                id?: string;
                /** @description A phone number of 8 to 15 digits, country code included. */
                contact: string;
                /** @description The customer's IP address. */
                ip?: string;
                /** @description The `Referer` header that their browser sent. */
                referrer?: string;
                /** @description The `User-Agent` header that their browser sent. */
                user_agent?: string;
            };
            /** @description The instruments to check. Without it, Razorpay checks all that your account has. */
            instruments?: components<OtherString, OtherNumber>["schemas"]["EligibilityInstrumentInput"][];
        };
        /** @description Why a lender declined, or why the check failed. */
        EligibilityError: {
            /** @description The class of failure, such as `GATEWAY_ERROR`. */
            code?: string;
            /** @description The cause in words. */
            description?: string;
            /** @description Where the cause lies, such as `gateway`. */
            source?: string;
            /** @description The stage that failed, such as `inquiry`. */
            step?: string;
            /**
             * @description A cause that a program can branch on.
             *
             *     Known values:
             *     - `timed_out`: The lender was too slow. Try again later.
             *     - `gateway_technical_error`: The lender had a fault. Try again later.
             *     - `account_does_not_exist`: The lender does not know the customer.
             *     - `account_blocked`: The lender has blocked the customer.
             *     - `account_disabled`: The lender has switched the customer's account off.
             *     - `user_not_approved`: The lender has not accepted the customer.
             *     - `credit_limit_expired`: The customer's credit line has lapsed.
             *     - `credit_limit_exhausted`: The customer has no credit left.
             *     - `credit_limit_inactive`: The customer's credit line is not in force.
             *     - `min_amt_required`: The amount is too small for this lender.
             *     - `max_amt_limit`: The amount is too large for this lender.
             *     - `eligibility_check_within_payment_flow`: This lender decides only during the payment.
             *     - `transaction_suspended`: The lender has paused your business's payments.
             *     - `merchant_account_disabled`: The lender has switched your business off.
             */
            reason?: ("timed_out" | "gateway_technical_error" | "account_does_not_exist" | "account_blocked" | "account_disabled" | "user_not_approved" | "credit_limit_expired" | "credit_limit_exhausted" | "credit_limit_inactive" | "min_amt_required" | "max_amt_limit" | "eligibility_check_within_payment_flow" | "transaction_suspended" | "merchant_account_disabled" | OtherString);
        };
        /** @description One lender's answer for one payment method. */
        EligibilityInstrument: {
            /**
             * @description The payment method.
             *
             *     Known values: `emi`, `cardless_emi`, `paylater`.
             */
            method: ("emi" | "cardless_emi" | "paylater" | OtherString);
            /** @description The lender's code, for `cardless_emi` and `paylater`. */
            provider?: string;
            /** @description The bank's code, for `emi`. */
            issuer?: string;
            /**
             * @description The kind of card, for `emi`.
             *
             *     Known values: `debit`.
             */
            type?: ("debit" | OtherString);
            /** @description The check's id, which `customers.getEligibility` takes. */
            eligibility_req_id?: string;
            /** @description The answer. */
            eligibility?: {
                /**
                 * @description Whether the customer can use this instrument.
                 *
                 *     Known values:
                 *     - `eligible`: The lender approves the amount.
                 *     - `ineligible`: The lender declines.
                 *     - `pending`: The lender has not answered yet.
                 *     - `failed`: The check broke down, and you can make a new one.
                 */
                status: ("eligible" | "ineligible" | "pending" | "failed" | OtherString);
                error?: components<OtherString, OtherNumber>["schemas"]["EligibilityError"];
            };
        };
        /** @description What lenders said about a customer. */
        Eligibility: {
            /**
             * @description The kind of check.
             *
             *     Known values: `affordability`.
             */
            inquiry?: ("affordability" | OtherString);
            /** @description The amount that was checked, in paise. */
            amount?: string | number;
            /** @description The ISO 4217 code of the amount's currency. */
            currency?: string;
            /** @description The customer who was checked. */
            customer?: {
                /** @description The customer's id. It can lack the `cust_` prefix. */
                id?: string;
                /** @description The customer's phone number. */
                contact?: string;
                /** @description The IP address that you sent. */
                ip?: string;
                /** @description The referrer that you sent. */
                referrer?: string;
                /** @description The user agent that you sent. */
                user_agent?: string;
            };
            /** @description One answer for each lender and method. */
            instruments: components<OtherString, OtherNumber>["schemas"]["EligibilityInstrument"][];
        };
        /** @description The card to tokenise. */
        TokenCardInput: {
            /** @description The card's number. Razorpay drops any spaces. */
            number: string;
            /** @description The month in which the card expires, such as `"08"`. */
            expiry_month: string | number;
            /** @description The year in which the card expires, in two digits or four. */
            expiry_year: string | number;
            /** @description The CVV, if the holder gave it. Otherwise leave it out, empty or null, and never make one up. */
            cvv?: string | null;
            /** @description The name on the card. */
            name?: string;
        };
        /** @description The payment in which the card's holder was authenticated. */
        TokenAuthenticationInput: {
            /**
             * @description Who processed that payment.
             * @enum {string}
             */
            provider: "razorpay" | "amex" | "axis_migs" | "cashfree" | "ccavenue" | "cybersource" | "first_data" | "fss" | "hdfc" | "mpgs" | "paysecure" | "paytm" | "payu" | "zaakpay" | "zakpay";
            /** @description The payment's id at that processor. */
            provider_reference_id: string;
            /** @description The network's reference for the authentication. American Express always needs it (the AEVV), and RuPay does when the gateway gave one. */
            authentication_reference_number?: string;
        };
        /** @description A card to tokenise, with proof that its holder was authenticated. */
        TokenCreateParams: {
            /** @description The customer who will own the token. */
            customer_id?: string;
            /**
             * @description What to tokenise.
             * @enum {string}
             */
            method: "card";
            card: components<OtherString, OtherNumber>["schemas"]["TokenCardInput"];
            authentication: components<OtherString, OtherNumber>["schemas"]["TokenAuthenticationInput"];
            /** @description Your own key-value pairs. An empty list stands for none. */
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The token to read. */
        TokenGetParams: {
            /** @description The token's id, which starts with `token_`. */
            id: string;
        };
        /** @description The token to delete. */
        TokenDeleteParams: {
            /** @description The token's id, which starts with `token_`. */
            id: string;
        };
        /** @description The token to charge, named by one of its two ids. */
        TokenGetTransactionalDataParams: {
            /** @description The id of a provider's token, which starts with `spt_`. */
            id: string;
        } | {
            /** @description The id of the Razorpay token, which starts with `token_`. */
            token_id: string;
        };
        /** @description What another gateway needs to charge a token once. */
        TokenTransactionalData: {
            /** @description The number to send in place of the card's. */
            token_number?: string;
            /** @description The cryptogram for this payment. Visa, Mastercard and RuPay tokens have one. */
            cryptogram_value?: string;
            /** @description A four-digit CVV that holds for about 20 minutes. Only American Express tokens have one. */
            cvv?: string;
            /** @description The month in which the token expires, from 1 to 12. */
            token_expiry_month?: number;
            /** @description The year in which the token expires. */
            token_expiry_year?: number;
            /** @description The token, in the form of a card. */
            card?: {
                /** @description The number to send in place of the card's. */
                number?: string;
                /** @description The month in which the token expires. */
                expiry_month?: string;
                /** @description The year in which the token expires. */
                expiry_year?: number;
            };
        };
        /** @description The GST invoice behind a QR code. */
        QrCodeTaxInvoice: {
            /** @description The invoice's number. */
            number?: string;
            /** @description When the invoice was issued, in Unix seconds. */
            date?: number;
            /** @description Whom the invoice is made out to. */
            customer_name?: string;
            /** @description Your GST number, as on the invoice. */
            business_gstin?: string;
            /** @description The GST on the invoice, in paise. */
            gst_amount?: number;
            /** @description The cess on the invoice, in paise. */
            cess_amount?: number;
            /**
             * @description Whether the sale crosses a state border.
             *
             *     Known values: `interstate`, `intrastate`.
             */
            supply_type?: ("interstate" | "intrastate" | OtherString);
        };
        /** @description A code that customers scan to pay you. */
        QrCode: {
            /** @description The QR code's id, which starts with `qr_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "qr_code";
            /** @description Your label for the code. Null when you gave none. */
            name?: string | null;
            /** @description What the code is for. Null when you gave no description. */
            description?: string | null;
            /**
             * @description Which methods can pay the code.
             *
             *     Known values:
             *     - `upi_qr`: UPI alone.
             *     - `bharat_qr`: UPI and cards.
             */
            type?: ("upi_qr" | "bharat_qr" | OtherString);
            /**
             * @description How often the code can be paid.
             *
             *     Known values:
             *     - `single_use`: Once, after which it closes.
             *     - `multiple_use`: Any number of times.
             */
            usage?: ("single_use" | "multiple_use" | OtherString);
            /** @description A link to the code's picture. */
            image_url?: string;
            /** @description The text inside the code, for drawing it yourself. It comes once Razorpay enables it for your account. */
            image_content?: string;
            /** @description Whether each payment must be exactly `payment_amount`. */
            fixed_amount?: boolean;
            /** @description What each payment must be, in paise. Null when the customer chooses. */
            payment_amount?: number | null;
            /** @description The sum of the code's captured payments, in paise. */
            payments_amount_received?: number;
            /** @description How many of the code's payments were captured. */
            payments_count_received?: number;
            /**
             * @description Whether the code takes payments.
             *
             *     Known values:
             *     - `active`: It does.
             *     - `closed`: It no longer does.
             */
            status: ("active" | "closed" | OtherString);
            /** @description The customer whom the code was made for. Null when it is for anyone. */
            customer_id?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description The GST invoice that the code collects for. An empty list or null when there is none. */
            tax_invoice?: components<OtherString, OtherNumber>["schemas"]["QrCodeTaxInvoice"] | null;
            /** @description The channel that made the code, such as a point-of-sale service. No page lists this field. */
            request_source?: string;
            /** @description When the code closes by itself, in Unix seconds. Null when it stays open. */
            close_by?: number | string | null;
            /** @description When the code closed, in Unix seconds. Null or absent while it is active. */
            closed_at?: number | null;
            /**
             * @description Why the code closed. Null or absent while it is active.
             *
             *     Known values:
             *     - `on_demand`: You closed it.
             *     - `paid`: It was for one payment, which has come.
             */
            close_reason?: ("on_demand" | "paid" | OtherString | null);
            /** @description When the code was created, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of QR codes. */
        QrCodeList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The QR codes on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["QrCode"][];
        };
        /** @description The GST invoice that a UPI code collects for. The payment counts as GST-compliant only if you give every field but `date` and `business_gstin`. */
        QrCodeTaxInvoiceInput: {
            /** @description The invoice's number. */
            number?: string;
            /** @description When the invoice was issued, in Unix seconds. Without it, the date is today. */
            date?: number;
            /** @description Whom the invoice is made out to. */
            customer_name?: string;
            /** @description Your GST number. Without it, Razorpay uses the one on your account. */
            business_gstin?: string;
            /** @description The GST on the invoice, in paise. */
            gst_amount?: number;
            /** @description The cess on the invoice, in paise. */
            cess_amount?: number;
            /**
             * @description Whether the sale crosses a state border.
             * @enum {string}
             */
            supply_type?: "interstate" | "intrastate";
        };
        /** @description A new QR code. */
        QrCodeCreateParams: {
            /**
             * @description Which methods can pay: `upi_qr` takes UPI alone, and `bharat_qr` takes cards too.
             * @enum {string}
             */
            type: "upi_qr" | "bharat_qr";
            /**
             * @description Whether the code closes after one payment. A `single_use` code needs a fixed amount.
             * @enum {string}
             */
            usage: "single_use" | "multiple_use";
            /** @description Your label for the code. */
            name?: string;
            /** @description What the code is for. */
            description?: string;
            /**
             * @description Whether each payment must be exactly `payment_amount`.
             * @default false
             */
            fixed_amount?: boolean;
            /** @description What each payment must be, in paise. It is required when `fixed_amount` is true. */
            payment_amount?: number;
            /** @description The customer whom the code is for. */
            customer_id?: string;
            /** @description When a `single_use` code closes by itself, in Unix seconds, at least two minutes from now. Razorpay may bring it forward, so go by the value in the reply. A `multiple_use` code takes none. */
            close_by?: number | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
            tax_invoice?: components<OtherString, OtherNumber>["schemas"]["QrCodeTaxInvoiceInput"];
        };
        /** @description New notes for a QR code. */
        QrCodeUpdateParams: {
            notes: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A page of settlements. */
        SettlementList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The settlements on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Settlement"][];
        };
        /** @description One credit or debit within a settlement. */
        SettlementTransaction: {
            /** @description The id of the payment, refund, transfer or adjustment. */
            entity_id: string;
            /**
             * @description What kind of entity `entity_id` names.
             *
             *     Known values: `payment`, `refund`, `transfer`, `adjustment`.
             */
            type: ("payment" | "refund" | "transfer" | "adjustment" | OtherString);
            /** @description What left your balance, in minor units. */
            debit: number;
            /** @description What entered your balance, in minor units. */
            credit: number;
            /** @description The entity's own amount, before fees, in minor units. */
            amount: number;
            /** @description The ISO 4217 code of the currency. */
            currency?: string;
            /** @description Razorpay's fee with tax, in minor units. */
            fee?: number;
            /** @description The part of `fee` that is tax, in minor units. */
            tax?: number;
            /**
             * @description The kind of credit that the transaction used. Adjustments lack it.
             *
             *     Known values: `default`.
             */
            credit_type?: ("default" | OtherString);
            /** @description Whether a transfer's settlement is being held back. */
            on_hold?: boolean;
            /** @description Whether the transaction has been settled. */
            settled?: boolean;
            /** @description The settlement that included the transaction. Null while there is none. */
            settlement_id?: string | null;
            /** @description The bank's reference for that settlement. It can be null for an adjustment. */
            settlement_utr?: string | null;
            /** @description The entity's description. Null when it has none. */
            description?: string | null;
            /** @description The entity's notes, as pairs or as JSON text such as `"{}"`. */
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"] | string;
            /** @description The payment behind a refund or a transfer. Null for a payment, whose id is `entity_id`. */
            payment_id?: string | null;
            /** @description The order that the payment was for. Null when there is none. */
            order_id?: string | null;
            /** @description That order's `receipt`. Null or empty when there is none. */
            order_receipt?: string | null;
            /**
             * @description How the customer paid. Null for transfers and adjustments.
             *
             *     Known values: `card`, `netbanking`, `wallet`, `upi`, `emi`, `cardless_emi`, `paylater`, `app`, `emandate`, `nach`, `bank_transfer`, `transfer`, `fpx`, `ach`.
             */
            method?: ("card" | "netbanking" | "wallet" | "upi" | "emi" | "cardless_emi" | "paylater" | "app" | "emandate" | "nach" | "bank_transfer" | "transfer" | "fpx" | "ach" | OtherString | null);
            /**
             * @description The card's network. Null when no card was used.
             *
             *     Known values: `American Express`, `Bajaj Finserv`, `Diners Club`, `Discover`, `JCB`, `Maestro`, `MasterCard`, `RuPay`, `Union Pay`, `Unknown`, `Visa`, `unknown`.
             */
            card_network?: ("American Express" | "Bajaj Finserv" | "Diners Club" | "Discover" | "JCB" | "Maestro" | "MasterCard" | "RuPay" | "Union Pay" | "Unknown" | "Visa" | "unknown" | OtherString | null);
            /** @description The code of the bank that issued the card. Null for foreign cards and other methods. */
            card_issuer?: string | null;
            /**
             * @description The kind of card. Null when no card was used.
             *
             *     Known values: `credit`, `debit`, `prepaid`, `unknown`.
             */
            card_type?: ("credit" | "debit" | "prepaid" | "unknown" | OtherString | null);
            /** @description The dispute that the transaction belongs to. Null when there is none. */
            dispute_id?: string | null;
            /** @description When the transaction was made, in Unix seconds. */
            created_at?: number;
            /** @description When the transaction was posted, in Unix seconds. Usually null. */
            posted_at?: number | null;
            /** @description When the transaction was settled, in Unix seconds. Null before that. */
            settled_at?: number | null;
        };
        /** @description A page of settled transactions. */
        SettlementTransactionList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The transactions on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["SettlementTransaction"][];
        };
        /** @description One bank transfer of an on-demand settlement. */
        OnDemandSettlementPayout: {
            /** @description The payout's id, which starts with `setlodp_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "settlement.ondemand_payout";
            /** @description This payout's share of the settlement, before fees, in paise. */
            amount: number;
            /** @description What reached the bank account, in paise. Null until the payout is processed. */
            amount_settled?: number | null;
            /** @description What the payout costs, tax included, in paise. */
            fees?: number | null;
            /** @description The tax within `fees`, in paise. */
            tax?: number | null;
            /** @description The bank's reference. Null until the bank gives one. */
            utr?: string | null;
            /**
             * @description How far the payout has come.
             *
             *     Known values:
             *     - `created`: It has not gone to the bank yet.
             *     - `initiated`: The bank has it.
             *     - `processed`: The money was sent.
             *     - `reversed`: The money is back in your balance.
             */
            status: ("created" | "initiated" | "processed" | "reversed" | OtherString);
            /** @description When the payout went to the bank, in Unix seconds. Null before that. */
            initiated_at?: number | null;
            /** @description When the money was sent, in Unix seconds. Null before that. */
            processed_at?: number | null;
            /** @description When the money came back, in Unix seconds. Null unless it did. */
            reversed_at?: number | null;
            /** @description When the payout was created, in Unix seconds. */
            created_at?: number;
        };
        /** @description A settlement that you asked for ahead of the schedule. */
        OnDemandSettlement: {
            /** @description The settlement's id, which starts with `setlod_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "settlement.ondemand";
            /** @description What you asked for, in paise. */
            amount_requested: number;
            /** @description What has reached the bank account, after fees, in paise. */
            amount_settled?: number;
            /** @description What is still on its way, in paise. */
            amount_pending?: number;
            /** @description What could not be sent and went back to your balance, in paise. */
            amount_reversed?: number;
            /** @description What the settlement costs, tax included, in paise. */
            fees?: number;
            /** @description The tax within `fees`, in paise. */
            tax?: number;
            /** @description The ISO 4217 code of the currency. */
            currency?: string;
            /** @description Whether you asked for the whole balance. */
            settle_full_balance?: boolean;
            /** @description Whether a schedule began the settlement. */
            scheduled?: boolean;
            /**
             * @description How far the settlement has come.
             *
             *     Known values:
             *     - `created`: Razorpay has the request.
             *     - `initiated`: The payouts have begun.
             *     - `partially_processed`: Some of the payouts are done.
             *     - `processed`: All the money was sent.
             *     - `reversed`: The money could not be sent and is back in your balance.
             */
            status: ("created" | "initiated" | "partially_processed" | "processed" | "reversed" | OtherString);
            /** @description Your note. Null when you gave none. */
            description?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description The payouts that carry the money. They come on creation, and when you expand them. */
            ondemand_payouts?: {
                /**
                 * @description The kind of entity.
                 * @constant
                 */
                entity: "collection";
                /** @description How many payouts there are. */
                count: number;
                /** @description The payouts. */
                items: components<OtherString, OtherNumber>["schemas"]["OnDemandSettlementPayout"][];
            };
            /** @description When you asked for the settlement, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of on-demand settlements. */
        OnDemandSettlementList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The settlements on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["OnDemandSettlement"][];
        };
        /** @description How much of your balance to settle now. */
        OnDemandSettlementCreateParams: {
            /** @description What to take from the balance, in paise. The fees come out of it. */
            amount: number;
            /**
             * @description Whether to settle as much as Razorpay allows and ignore `amount`. 1 and 0 stand for true and false.
             * @default false
             * @enum {boolean|integer}
             */
            settle_full_balance?: true | false | 1 | 0;
            /** @description A note for yourself, made of letters, digits and spaces. */
            description?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The complaint, as Razorpay and the gateway each name it. */
        DisputeReason: {
            /** @description Razorpay's code. */
            code?: string;
            /** @description Razorpay's wording. */
            description?: string;
            /** @description The gateway's code. */
            gateway_code?: string;
            /** @description The gateway's wording. */
            gateway_description?: string;
            /** @description The network whose rules apply. */
            network?: string;
        };
        /** @description The ids of the documents given as one kind of proof. Null when there are none. */
        DisputeDocumentIds: string[] | null;
        /** @description What you have saved or submitted against a dispute. Each kind of proof is null until you give it. */
        DisputeEvidence: {
            /** @description How much you contest, in minor units. It starts as the whole amount. */
            amount?: number;
            /** @description Your case in words. Null until you give it. */
            summary?: string | null;
            /** @description Documents that show the goods went to the customer's address. */
            shipping_proof?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description Receipts and other documents that confirm the order. */
            billing_proof?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description Documents that show the order was cancelled. */
            cancellation_proof?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description Messages in which the customer acknowledges the goods or service. */
            customer_communication?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description Documents that show the service was given. */
            proof_of_service?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description Letters that set out your side. */
            explanation_letter?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description Documents that show the customer got a refund. */
            refund_confirmation?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description Logs that show the customer used a digital product. */
            access_activity_log?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description The refund and cancellation rules that the customer saw. */
            refund_cancellation_policy?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description The terms of sale that the customer saw. */
            term_and_conditions?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description Another spelling of `term_and_conditions`. */
            terms_and_conditions?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            /** @description Proof of kinds that you named yourself. */
            others?: {
                /** @description Your name for the kind of proof. */
                type?: string;
                document_ids?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIds"];
            }[] | null;
            /** @description When you last submitted the evidence, in Unix seconds. Null while it is a draft. */
            submitted_at?: number | null;
        };
        /** @description One change of a dispute's status. */
        DisputeChange: {
            /** @description The dispute before and after. */
            change?: {
                /** @description The values before the change. */
                old?: {
                    /** @description The earlier status. */
                    status?: string;
                };
                /** @description The values after the change. */
                new?: {
                    /** @description The later status. */
                    status?: string;
                };
            };
            /** @description The Dashboard user who made the change, if one did. */
            user_id?: string | null;
            /** @description The account in which the change was made. */
            merchant_id?: string;
            /** @description When the change was made, in Unix seconds. */
            created_at?: number;
        };
        /** @description A challenge to a payment, raised by the customer or their bank. */
        Dispute: {
            /** @description The dispute's id, which starts with `disp_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "dispute";
            /** @description The payment in dispute. */
            payment_id: string;
            /** @description That payment in full. It comes with `expand[]=payment`. */
            payment?: components<OtherString, OtherNumber>["schemas"]["Payment"];
            /** @description How much is in dispute, in minor units. */
            amount: number;
            /** @description The ISO 4217 code of the currency. */
            currency: string;
            /** @description Your settlement currency, as an ISO 4217 code. */
            base_currency?: string | null;
            /** @description Whether the disputed payment came from abroad. Each known dispute has null. */
            international?: boolean | null;
            /** @description Whether your balance covers the dispute. It comes when you fetch one dispute, and not in lists. */
            isBalanceSufficient?: boolean;
            /** @description What was taken from your balance, in minor units. It is 0 unless the dispute is lost. */
            amount_deducted?: number;
            /** @description The gateway's own reference for the dispute. */
            gateway_dispute_id?: string | null;
            /** @description A code for the complaint. */
            reason_code?: string;
            /** @description The complaint in words. */
            reason_description?: string | null;
            reason?: components<OtherString, OtherNumber>["schemas"]["DisputeReason"];
            /** @description The deadline to accept or contest, in Unix seconds. */
            respond_by?: number;
            /**
             * @description Where the dispute stands.
             *
             *     Known values:
             *     - `open`: It waits for your answer.
             *     - `under_review`: The customer's bank is weighing your evidence.
             *     - `won`: The bank decided for you.
             *     - `lost`: The bank decided against you, or you accepted the dispute.
             *     - `closed`: A fraud report was settled by your details or by a refund.
             */
            status: ("open" | "under_review" | "won" | "lost" | "closed" | OtherString);
            /**
             * @description How far the complaint has been taken.
             *
             *     Known values:
             *     - `fraud`: The bank suspects the payment.
             *     - `retrieval`: The customer wants more facts about the payment.
             *     - `chargeback`: The customer wants the money back.
             *     - `pre_arbitration`: The customer challenges a chargeback that you won.
             *     - `arbitration`: The customer challenges it again, and the card network decides.
             */
            phase?: ("fraud" | "retrieval" | "chargeback" | "pre_arbitration" | "arbitration" | OtherString);
            /** @description Remarks on the dispute. Null when there are none. */
            comments?: string | null;
            evidence?: components<OtherString, OtherNumber>["schemas"]["DisputeEvidence"];
            /** @description The changes of status so far. Only the samples of expanded disputes show it. */
            lifecycle?: components<OtherString, OtherNumber>["schemas"]["DisputeChange"][];
            /** @description The dispute's entry in your balance, in the same form as a payment's. It comes with `expand[]=transaction.settlement`, and is null when no money has moved. */
            transaction?: components<OtherString, OtherNumber>["schemas"]["PaymentTransaction"] | null;
            /** @description When the dispute was raised, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of disputes. */
        DisputeList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The disputes on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Dispute"][];
        };
        /** @description The ids of documents uploaded with the purpose `dispute_evidence`. */
        DisputeDocumentIdsInput: string[];
        /** @description Evidence against a dispute. */
        DisputeContestParams: {
            /**
             * @description Whether to keep the evidence as a draft or to submit it for review.
             * @default draft
             * @enum {string}
             */
            action?: "draft" | "submit";
            /** @description How much to contest, in minor units, up to the dispute's amount. Without it, you contest it all. */
            amount?: number;
            /** @description Your case in words. */
            summary?: string;
            /** @description Documents that show the goods went to the customer's address. */
            shipping_proof?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            /** @description Receipts and other documents that confirm the order. */
            billing_proof?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            /** @description Documents that show the order was cancelled. */
            cancellation_proof?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            /** @description Messages in which the customer acknowledges the goods or service. */
            customer_communication?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            /** @description Documents that show the service was given. */
            proof_of_service?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            /** @description Letters that set out your side. */
            explanation_letter?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            /** @description Documents that show the customer got a refund. */
            refund_confirmation?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            /** @description Logs that show the customer used a digital product. */
            access_activity_log?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            /** @description The refund and cancellation rules that the customer saw. */
            refund_cancellation_policy?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            /** @description The terms of sale that the customer saw. */
            term_and_conditions?: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            /** @description Proof that fits none of the kinds above. */
            others?: {
                /** @description Your name for the kind of proof. */
                type: string;
                document_ids: components<OtherString, OtherNumber>["schemas"]["DisputeDocumentIdsInput"];
            }[];
        };
        /** @description A file to upload. */
        DocumentCreateParams: {
            /** @description A JPEG, PNG or PDF file. */
            file: Blob;
            /**
             * @description What the file is for.
             * @enum {string}
             */
            purpose: "dispute_evidence";
        };
        /** @description A file that you uploaded to Razorpay. */
        Document: {
            /** @description The document's id, which starts with `doc_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "document";
            /**
             * @description What the file was uploaded for.
             *
             *     Known values:
             *     - `dispute_evidence`: To contest a dispute.
             *     - `lrs_education`: To support a remittance abroad for study.
             *     - `lrs_travel`: To support a remittance abroad for travel.
             */
            purpose?: ("dispute_evidence" | "lrs_education" | "lrs_travel" | OtherString);
            /** @description The file's name. */
            name?: string;
            /** @description The name under which Razorpay shows the file. */
            display_name?: string | null;
            /**
             * @description The file's media type.
             *
             *     Known values: `image/jpg`, `image/jpeg`, `image/png`, `application/pdf`.
             */
            mime_type?: ("image/jpg" | "image/jpeg" | "image/png" | "application/pdf" | OtherString);
            /** @description The file's size, in bytes. */
            size?: number;
            /** @description A link to the file. It can be empty. */
            url?: string;
            /** @description When the file was uploaded, in Unix seconds. */
            created_at?: number;
        };
        /** @description The bytes of an uploaded file. */
        DocumentContent: Blob;
        /** @description An address to put on a bill. */
        BillAddressInput: {
            /** @description The addressee's name. */
            customer_name?: string;
            /** @description The addressee's mobile number. */
            contact?: string;
            /** @description The addressee's GST number. */
            gstin?: string;
            /** @description The addressee's income tax number (PAN). */
            pan?: string;
            /** @description The first street line. */
            address_line_1?: string;
            /** @description The second street line. */
            address_line_2?: string;
            /** @description A well-known place nearby. */
            landmark?: string;
            /** @description The city or town. */
            city?: string;
            /** @description The state or province. */
            province?: string;
            /** @description The postal code. */
            pin_code?: string;
            /** @description The country. */
            country?: string;
        };
        /** @description The buyer. A digital receipt needs one of `contact`, `email` and `customer_id`. */
        BillCustomerInput: {
            /** @description The buyer's phone number. */
            contact?: string;
            /** @description The buyer's email address. */
            email?: string;
            /** @description The buyer's customer id. */
            customer_id?: string;
            /** @description The buyer's name. */
            name?: string;
            /** @description The buyer's age, in years. */
            age?: number;
            /** @description When the buyer was born. Razorpay states no format. */
            date_of_birth?: string;
            /**
             * @description The buyer's gender.
             * @enum {string}
             */
            gender?: "male" | "female" | "other";
            /** @description The buyer's job. */
            profession?: string;
            /** @description The buyer's employer. */
            company_name?: string;
            /**
             * @description Whether the buyer is married.
             * @enum {string}
             */
            marital_status?: "married" | "unmarried";
            /** @description The name of the buyer's spouse. */
            spouse_name?: string;
            /** @description The buyer's anniversary. Razorpay states no format. */
            anniversary_date?: string;
            /** @description The buyer's GST number. */
            gstin?: string;
            /** @description The buyer's income tax number (PAN). */
            pan?: string;
            /** @description Where the buyer is billed. It is required for `ecommerce`. */
            billing_address?: components<OtherString, OtherNumber>["schemas"]["BillAddressInput"];
            /** @description Where the goods go. It is required for `ecommerce`. */
            shipping_address?: components<OtherString, OtherNumber>["schemas"]["BillAddressInput"];
        };
        /** @description A member of staff who took part in a sale. */
        BillEmployeeInput: {
            /** @description Your code for the employee. */
            id?: string;
            /** @description The employee's name. */
            name?: string;
            /** @description The employee's job. */
            role?: string;
        };
        /** @description The buyer's standing in your loyalty scheme. */
        BillLoyaltyInput: {
            /** @description The kind of membership. */
            type?: string;
            /** @description A hash of the buyer's card number. */
            card_num?: string;
            /** @description The name on that card. */
            card_holder_name?: string;
            /** @description What is left in the buyer's wallet after the rewards were spent. */
            wallet_amount?: number;
            /** @description What the scheme saved the buyer. */
            amount_saved?: number;
            /** @description The points held before the sale. */
            points_available?: number;
            /** @description The points that the sale added. */
            points_earned?: number;
            /** @description The points spent on the sale. */
            points_redeemed?: number;
            /** @description The points held after the sale. */
            points_balance?: number;
        };
        /**
         * @description The kind of document that the bill is.
         * @enum {string}
         */
        BillReceiptTypeInput: "tax_invoice" | "sales_invoice" | "sales_return_invoice" | "proforma_invoice" | "credit_invoice" | "purchase_invoice" | "debit_invoice" | "order_confirmation";
        /**
         * @description What the quantity counts. `lt` is litres and `pc` is pieces.
         * @enum {string}
         */
        BillUnitInput: "kg" | "g" | "mg" | "lt" | "ml" | "pc" | "cm" | "m" | "in" | "ft" | "set";
        /** @description An extra charge, such as for delivery. One in `receipt_summary` needs a description and an amount. */
        BillChargeInput: {
            /** @description What the charge is for. */
            description?: string;
            /** @description The charge, in minor units. */
            amount?: number;
            /** @description The charge as a percentage of the total. */
            percent?: number;
        };
        /** @description A tax to put on a bill or on one of its lines. */
        BillTaxInput: {
            /** @description The tax's name, such as `CGST`. */
            name: string;
            /** @description The tax's rate. */
            percentage?: number;
            /** @description The tax due, in minor units. */
            amount: number;
        };
        /** @description Who lent the money, for a purchase on credit. */
        BillFinancierInput: {
            /** @description The lender's id. */
            reference?: string;
            /** @description The lender's name. */
            name?: string;
        };
        /** @description A part or an extra of a product on a bill. */
        BillSubItemInput: {
            /** @description The part's name. */
            name: string;
            /** @description More about the part. */
            description?: string;
            /** @description How many were sold, in `unit`. */
            quantity: number;
            unit?: components<OtherString, OtherNumber>["schemas"]["BillUnitInput"];
            /** @description The price of one unit, in minor units. */
            unit_amount?: number;
            /** @description The price of them all, in minor units. */
            total_amount: number;
            /** @description For jewellery, the weight with stones and all. */
            gross_weight?: number;
            /** @description For jewellery, the weight of the metal alone. */
            net_weight?: number;
            /** @description The part's HSN code, which classes it for GST. */
            hsn_code?: string;
            /** @description Your code for the part. */
            product_code?: string;
            /** @description The part's SKU or other unique id. */
            product_uid?: string;
            /** @description A link to a picture of the part. */
            image_url?: string;
            /** @description The part's brand. */
            brand?: string;
            /** @description The part's style. */
            style?: string;
            /** @description The part's colour. */
            colour?: string;
            /** @description The part's size, in centimetres. */
            size?: string;
            /** @description Your labels for the part. */
            tags?: string[];
            /** @description The employee who sold the part. */
            employee_id?: string;
            /** @description Extra charges on this part. */
            additional_charges?: components<OtherString, OtherNumber>["schemas"]["BillChargeInput"][];
            /** @description The taxes on this part. */
            taxes?: components<OtherString, OtherNumber>["schemas"]["BillTaxInput"][];
        };
        /** @description A product to put on a bill. */
        BillLineItemInput: {
            /** @description The product's name. */
            name: string;
            /** @description More about the product. */
            description?: string;
            /** @description How much was sold, in `unit`. */
            quantity: number;
            unit?: components<OtherString, OtherNumber>["schemas"]["BillUnitInput"];
            /** @description The price of one unit, in minor units. */
            unit_amount?: number;
            /** @description The price of the whole line, in minor units. */
            total_amount: number;
            /** @description For jewellery, the weight with stones and all. */
            gross_weight?: number;
            /** @description For jewellery, the weight of the metal alone. */
            net_weight?: number;
            /** @description The product's HSN code, which classes it for GST. */
            hsn_code?: string;
            /** @description Your code for the product. */
            product_code?: string;
            /** @description The product's SKU or other unique id. */
            product_uid?: string;
            /** @description A link to a picture of the product. */
            image_url?: string;
            /** @description The product's brand. */
            brand?: string;
            /** @description The product's style. */
            style?: string;
            /** @description The product's colour. */
            colour?: string;
            /** @description The product's size, in centimetres. */
            size?: string;
            /** @description Your labels for the line. */
            tags?: string[];
            /** @description The employee who sold the product. */
            employee_id?: string;
            /** @description Extra charges on this line. */
            additional_charges?: components<OtherString, OtherNumber>["schemas"]["BillChargeInput"][];
            /** @description The taxes on this line. */
            taxes?: components<OtherString, OtherNumber>["schemas"]["BillTaxInput"][];
            financier_data?: components<OtherString, OtherNumber>["schemas"]["BillFinancierInput"];
            /** @description The product's parts or extras. */
            sub_items?: components<OtherString, OtherNumber>["schemas"]["BillSubItemInput"][];
        };
        /** @description A discount. It applies to one product if it has a product's code, and otherwise to the whole bill. */
        BillDiscountInput: {
            /** @description The discount's name. */
            name?: string;
            /** @description What it takes off, in minor units. */
            amount?: number;
            /** @description What it takes off, as a percentage. */
            percent?: number;
            /** @description The `product_code` of the discounted product. */
            product_code?: string;
            /** @description The `product_uid` of the discounted product. */
            product_uid?: string;
            /** @description The `hsn_code` of the discounted product. */
            hsn_code?: string;
            /** @description Your reference for the discount. */
            reference_id?: string;
        };
        /** @description A bill's totals. Amounts are in minor units. */
        BillSummaryInput: {
            /** @description How many items were sold. */
            total_quantity: number;
            /** @description The ISO 4217 code of the bill's currency. */
            currency: string;
            /** @description The total before taxes, discounts and charges. */
            sub_total_amount?: number;
            /** @description The sum of the taxes. */
            total_tax_amount?: number;
            /** @description The overall rate of tax. */
            total_tax_percent?: number;
            /** @description Extra charges on the whole bill. */
            additional_charges?: components<OtherString, OtherNumber>["schemas"]["BillChargeInput"][];
            /** @description The discounts given. */
            discounts?: components<OtherString, OtherNumber>["schemas"]["BillDiscountInput"][];
            /** @description The sum of the discounts. */
            total_discount_amount?: number;
            /** @description That sum as a percentage of the subtotal. */
            total_discount_percent?: number;
            /** @description What was added to round the total. */
            roundup_amount?: number;
            /** @description What the buyer owes in the end. */
            net_payable_amount: number;
            /** @description What was paid from the buyer's wallet. */
            used_wallet_amount?: number;
            /** @description The change given for cash. */
            change_amount?: number;
            /**
             * @description Where the payment stands.
             * @enum {string}
             */
            payment_status?: "pending" | "authorized" | "failed" | "declined" | "refunded" | "cancelled" | "processed" | "settled" | "voided" | "success" | "paid" | "unpaid";
        };
        /** @description A payment to put on a bill. It need not have gone through Razorpay. */
        BillPaymentInput: {
            /** @description How the buyer paid, in your own words. */
            method: string;
            /** @description The ISO 4217 code of the payment's currency. */
            currency: string;
            /** @description What was paid, in minor units. */
            amount: number;
            /** @description The payment's reference. */
            payment_reference_id?: string;
            financier_data?: components<OtherString, OtherNumber>["schemas"]["BillFinancierInput"];
        };
        /** @description The event that was booked. It is required for the category `events`. */
        BillBookingInput: {
            /** @description The event's name. */
            name: string;
            /** @description When the event begins, in Unix seconds. */
            start_timestamp?: number;
            /** @description When the event ends, in Unix seconds. */
            end_timestamp?: number;
            /** @description The venue. */
            location?: string;
            /** @description The room or hall. */
            room?: string;
            /** @description The names of the booked seats. */
            seats?: string[];
        };
        /** @description The bill's registration as a GST e-invoice. */
        BillIrnInput: {
            /** @description The invoice reference number (IRN). */
            irn_number: string;
            /** @description The QR code that came with the IRN. */
            qr_code: string;
            /** @description The number of the registry's acknowledgement. */
            acknowledgement_number?: string;
            /** @description When the registry acknowledged the invoice. */
            acknowledgement_date?: number;
        };
        /** @description A new bill. */
        BillCreateParams: {
            /** @description The store that made the sale. It is required when one integration serves several stores. */
            store_code?: string;
            /**
             * @description Whether the sale was online or in a shop.
             * @enum {string}
             */
            business_type: "ecommerce" | "retail";
            /**
             * @description What the business sells.
             * @enum {string}
             */
            business_category: "events" | "food_and_beverages" | "retail_and_consumer_goods" | "other_services";
            customer?: components<OtherString, OtherNumber>["schemas"]["BillCustomerInput"];
            /** @description The staff who took part in the sale. */
            employee?: components<OtherString, OtherNumber>["schemas"]["BillEmployeeInput"][];
            loyalty?: components<OtherString, OtherNumber>["schemas"]["BillLoyaltyInput"];
            /** @description Your number for the bill, which no other bill may have. */
            receipt_number: string;
            /** @description When the receipt was made, in Unix seconds. */
            receipt_timestamp: number;
            receipt_type: components<OtherString, OtherNumber>["schemas"]["BillReceiptTypeInput"];
            /**
             * @description How the customer gets the receipt. A digital one needs `customer`.
             * @enum {string}
             */
            receipt_delivery: "digital" | "print" | "digital_and_print";
            /** @description Your labels for the bill. */
            tags?: string[];
            /** @description What the digital bill shows as a bar code. */
            bar_code_number?: string;
            /** @description What the digital bill shows as a QR code. */
            qr_code_number?: string;
            /** @description The till that made the bill, in a shop. */
            billing_pos_number?: string;
            /**
             * @description The kind of till, in a shop.
             * @enum {string}
             */
            pos_category?: "traditional_pos" | "kiosk_pos";
            /** @description The order's running number. */
            order_number?: string;
            /**
             * @description How food or drink was served.
             * @enum {string}
             */
            order_service_type?: "dine_in" | "take_away";
            /** @description Where the customer can track an online order. */
            delivery_status_url?: string;
            /** @description What was sold. It is required for all but credit and debit invoices. */
            line_items?: components<OtherString, OtherNumber>["schemas"]["BillLineItemInput"][];
            receipt_summary: components<OtherString, OtherNumber>["schemas"]["BillSummaryInput"];
            /** @description The taxes on the whole bill. They are required for tax, purchase and sales invoices. */
            taxes?: components<OtherString, OtherNumber>["schemas"]["BillTaxInput"][];
            /** @description How the bill was paid. */
            payments: components<OtherString, OtherNumber>["schemas"]["BillPaymentInput"][];
            event?: components<OtherString, OtherNumber>["schemas"]["BillBookingInput"];
            irn?: components<OtherString, OtherNumber>["schemas"]["BillIrnInput"];
        };
        /** @description An address on a bill. */
        BillAddress: {
            /** @description The addressee's name. */
            customer_name?: string;
            /** @description The addressee's mobile number. */
            contact?: string;
            /** @description The addressee's GST number. */
            gstin?: string;
            /** @description The addressee's income tax number (PAN). */
            pan?: string;
            /** @description The first street line. */
            address_line_1?: string;
            /** @description The second street line. */
            address_line_2?: string;
            /** @description A well-known place nearby. */
            landmark?: string;
            /** @description The city or town. */
            city?: string;
            /** @description The state or province. */
            province?: string;
            /** @description The postal code. */
            pin_code?: string;
            /** @description The country. */
            country?: string;
        };
        /** @description The buyer on a bill. */
        BillCustomer: {
            /** @description The buyer's phone number. */
            contact?: string;
            /** @description The buyer's email address. */
            email?: string;
            /** @description The buyer's customer id. */
            customer_id?: string;
            /** @description The buyer's name. */
            name?: string;
            /** @description The buyer's age, in years. */
            age?: number;
            /** @description When the buyer was born. */
            date_of_birth?: string;
            /**
             * @description The buyer's gender. Empty when you gave none.
             *
             *     Known values: `male`, `female`, `other`, `""`.
             */
            gender?: ("male" | "female" | "other" | "" | OtherString);
            /** @description The buyer's job. */
            profession?: string;
            /** @description The buyer's employer. */
            company_name?: string;
            /**
             * @description Whether the buyer is married. Empty when you did not say.
             *
             *     Known values: `married`, `unmarried`, `""`.
             */
            marital_status?: ("married" | "unmarried" | "" | OtherString);
            /** @description The name of the buyer's spouse. */
            spouse_name?: string;
            /** @description The buyer's anniversary. */
            anniversary_date?: string;
            /** @description The buyer's GST number. */
            gstin?: string;
            /** @description The buyer's income tax number (PAN). */
            pan?: string;
            /** @description Where the buyer is billed. Null when you gave no address. */
            billing_address?: components<OtherString, OtherNumber>["schemas"]["BillAddress"] | null;
            /** @description Where the goods go. Null when you gave no address. */
            shipping_address?: components<OtherString, OtherNumber>["schemas"]["BillAddress"] | null;
        };
        /** @description The buyer's standing in your loyalty scheme. */
        BillLoyalty: {
            /** @description The kind of membership. */
            type?: string;
            /** @description A hash of the buyer's card number. */
            card_num?: string;
            /** @description The name on that card. */
            card_holder_name?: string;
            /** @description What is left in the buyer's wallet after the rewards were spent. */
            wallet_amount?: number;
            /** @description What the scheme saved the buyer. */
            amount_saved?: number;
            /** @description The points held before the sale. */
            points_available?: number;
            /** @description The points that the sale added. */
            points_earned?: number;
            /** @description The points spent on the sale. */
            points_redeemed?: number;
            /** @description The points held after the sale. */
            points_balance?: number;
        };
        /** @description An extra charge on a bill. */
        BillCharge: {
            /** @description What the charge is for. */
            description?: string;
            /** @description The charge, in minor units. */
            amount?: number;
            /** @description The charge as a percentage of the total. */
            percent?: number;
        };
        /** @description A tax on a bill or on one of its lines. */
        BillTax: {
            /** @description The tax's name. */
            name?: string;
            /** @description The tax's rate. */
            percentage?: number;
            /** @description The tax due. The samples give a line's tax in minor units, and the whole bill's in major units. */
            amount?: number;
        };
        /** @description What a bill's lines and their parts both hold. */
        BillItem: {
            /** @description The product's name. */
            name?: string;
            /** @description More about the product. */
            description?: string;
            /** @description How much was sold, in `unit`. */
            quantity?: number;
            /**
             * @description What the quantity counts. Empty when you named no unit.
             *
             *     Known values: `kg`, `g`, `mg`, `lt`, `ml`, `pc`, `cm`, `m`, `in`, `ft`, `set`, `""`.
             */
            unit?: ("kg" | "g" | "mg" | "lt" | "ml" | "pc" | "cm" | "m" | "in" | "ft" | "set" | "" | OtherString);
            /** @description The price of one unit, in minor units. */
            unit_amount?: number;
            /** @description The price of the whole quantity. A line gives it in minor units, but a part may not. */
            total_amount?: number;
            /** @description For jewellery, the weight with stones and all. */
            gross_weight?: number;
            /** @description For jewellery, the weight of the metal alone. */
            net_weight?: number;
            /** @description The product's HSN code, which classes it for GST. */
            hsn_code?: string;
            /** @description Your code for the product. */
            product_code?: string;
            /** @description The product's SKU or other unique id. */
            product_uid?: string;
            /** @description A link to a picture of the product. */
            image_url?: string;
            /** @description The product's brand. */
            brand?: string;
            /** @description The product's style. */
            style?: string;
            /** @description The product's colour. */
            colour?: string;
            /** @description The product's size, in centimetres. */
            size?: string;
            /** @description Your labels for the product. */
            tags?: string[];
            /** @description The employee who sold the product. */
            employee_id?: string;
            /** @description Extra charges on the product. */
            additional_charges?: components<OtherString, OtherNumber>["schemas"]["BillCharge"][];
            /** @description The taxes on the product. */
            taxes?: components<OtherString, OtherNumber>["schemas"]["BillTax"][];
        };
        /** @description Who lent the money, for a purchase on credit. */
        BillFinancier: {
            /** @description The lender's id. */
            reference?: string;
            /** @description The lender's name. */
            name?: string;
        };
        /** @description A product on a bill. */
        BillLineItem: components<OtherString, OtherNumber>["schemas"]["BillItem"] & {
            /** @description Who lent the money for this product. Null when nobody did. */
            financier_data?: components<OtherString, OtherNumber>["schemas"]["BillFinancier"] | null;
            /** @description The product's parts or extras. */
            sub_items?: components<OtherString, OtherNumber>["schemas"]["BillItem"][];
        };
        /** @description A discount on a bill or on one of its products. */
        BillDiscount: {
            /** @description The discount's name. */
            name?: string;
            /** @description What it takes off, in minor units. */
            amount?: number;
            /** @description What it takes off, as a percentage. */
            percent?: number;
            /** @description The `product_code` of the discounted product. */
            product_code?: string;
            /** @description The `product_uid` of the discounted product. */
            product_uid?: string;
            /** @description The `hsn_code` of the discounted product. */
            hsn_code?: string;
            /** @description Your reference for the discount. */
            reference_id?: string;
        };
        /** @description A bill's totals. Amounts are in minor units. */
        BillSummary: {
            /** @description How many items were sold. */
            total_quantity?: number;
            /** @description The ISO 4217 code of the bill's currency. */
            currency?: string;
            /** @description The total before taxes, discounts and charges. */
            sub_total_amount?: number;
            /** @description The sum of the taxes. */
            total_tax_amount?: number;
            /** @description The overall rate of tax. */
            total_tax_percent?: number;
            /** @description Extra charges on the whole bill. */
            additional_charges?: components<OtherString, OtherNumber>["schemas"]["BillCharge"][] | null;
            /** @description The charge for delivery. */
            delivery_charges?: number;
            /** @description The charge for paying cash on delivery. */
            cod_charges?: number;
            /** @description The discounts given. */
            discounts?: components<OtherString, OtherNumber>["schemas"]["BillDiscount"][];
            /** @description The sum of the discounts. */
            total_discount_amount?: number;
            /** @description That sum as a percentage of the subtotal. */
            total_discount_percent?: number;
            /** @description What was added to round the total. */
            roundup_amount?: number;
            /** @description What the buyer owes in the end. */
            net_payable_amount?: number;
            /** @description What was paid from the buyer's wallet. */
            used_wallet_amount?: number;
            /** @description The change given for cash. */
            change_amount?: number;
            /**
             * @description Where the payment stands. Empty when you did not say.
             *
             *     Known values: `pending`, `authorized`, `failed`, `declined`, `refunded`, `cancelled`, `processed`, `settled`, `voided`, `success`, `paid`, `unpaid`, `""`.
             */
            payment_status?: ("pending" | "authorized" | "failed" | "declined" | "refunded" | "cancelled" | "processed" | "settled" | "voided" | "success" | "paid" | "unpaid" | "" | OtherString);
        };
        /** @description A payment on a bill. */
        BillPayment: {
            /** @description How the buyer paid, in your own words. */
            method?: string;
            /** @description The ISO 4217 code of the payment's currency. */
            currency?: string;
            /** @description What was paid, in minor units. */
            amount?: number;
            /** @description The payment's reference. */
            payment_reference_id?: string;
            /** @description Who lent the money. Null when nobody did. */
            financier_data?: components<OtherString, OtherNumber>["schemas"]["BillFinancier"] | null;
        };
        /** @description The event that a bill books. */
        BillBooking: {
            /** @description The event's name. */
            name?: string;
            /** @description When the event begins, in Unix seconds. */
            start_timestamp?: number;
            /** @description When the event ends, in Unix seconds. */
            end_timestamp?: number;
            /** @description The venue. */
            location?: string;
            /** @description The room or hall. */
            room?: string;
            /** @description The names of the booked seats. */
            seats?: string[] | null;
        };
        /** @description The receipt of one sale. Text that you did not send comes back as an empty string. */
        Bill: {
            /** @description The bill's id, which starts with `bill_`. */
            id: string;
            /** @description The store that made the sale. */
            store_code?: string;
            /**
             * @description Whether the sale was online or in a shop.
             *
             *     Known values: `ecommerce`, `retail`.
             */
            business_type?: ("ecommerce" | "retail" | OtherString);
            /**
             * @description What the business sells.
             *
             *     Known values: `events`, `food_and_beverages`, `retail_and_consumer_goods`, `other_services`.
             */
            business_category?: ("events" | "food_and_beverages" | "retail_and_consumer_goods" | "other_services" | OtherString);
            /** @description The buyer. Null when you named none. */
            customer?: components<OtherString, OtherNumber>["schemas"]["BillCustomer"] | null;
            /** @description The buyer's standing in your loyalty scheme. Null when you sent none. */
            loyalty?: components<OtherString, OtherNumber>["schemas"]["BillLoyalty"] | null;
            /** @description The bill's number. */
            receipt_number?: string;
            /** @description When the receipt was made, in Unix seconds. */
            receipt_timestamp?: number;
            /**
             * @description The kind of document that the bill is.
             *
             *     Known values: `tax_invoice`, `sales_invoice`, `sales_return_invoice`, `proforma_invoice`, `credit_invoice`, `purchase_invoice`, `debit_invoice`, `order_confirmation`.
             */
            receipt_type?: ("tax_invoice" | "sales_invoice" | "sales_return_invoice" | "proforma_invoice" | "credit_invoice" | "purchase_invoice" | "debit_invoice" | "order_confirmation" | OtherString);
            /**
             * @description How the customer gets the receipt.
             *
             *     Known values: `digital`, `print`, `digital_and_print`.
             */
            receipt_delivery?: ("digital" | "print" | "digital_and_print" | OtherString);
            /** @description Where the digital bill is shown. */
            receipt_url?: string;
            /** @description Your labels for the bill. */
            tags?: string[] | null;
            /** @description What the digital bill shows as a bar code. */
            bar_code_number?: string;
            /** @description What the digital bill shows as a QR code. */
            qr_code_number?: string;
            /** @description The till that made the bill. */
            billing_pos_number?: string;
            /**
             * @description The kind of till. Empty when you named none.
             *
             *     Known values: `traditional_pos`, `kiosk_pos`, `""`.
             */
            pos_category?: ("traditional_pos" | "kiosk_pos" | "" | OtherString);
            /** @description The order's running number. */
            order_number?: string;
            /**
             * @description How food or drink was served. Empty for other sales.
             *
             *     Known values: `dine_in`, `take_away`, `""`.
             */
            order_service_type?: ("dine_in" | "take_away" | "" | OtherString);
            /** @description Where the customer can track an online order. */
            delivery_status_url?: string;
            /** @description What was sold. A credit or debit invoice may have nothing here. */
            line_items?: components<OtherString, OtherNumber>["schemas"]["BillLineItem"][] | null;
            receipt_summary?: components<OtherString, OtherNumber>["schemas"]["BillSummary"];
            /** @description The taxes on the whole bill. */
            taxes?: components<OtherString, OtherNumber>["schemas"]["BillTax"][] | null;
            /** @description How the bill was paid. */
            payments?: components<OtherString, OtherNumber>["schemas"]["BillPayment"][];
            /** @description The event that was booked. Null for other sales. */
            event?: components<OtherString, OtherNumber>["schemas"]["BillBooking"] | null;
            /** @description When the bill was made, in Unix seconds. */
            created_at?: number;
        };
        /** @description The outcome of deleting a bill. */
        BillDeleteResponse: {
            /**
             * @description What became of the bill.
             *
             *     Known values: `deleted`.
             */
            status: ("deleted" | OtherString);
        };
        /** @description A bill's corrected contents. */
        BillUpdateParams: {
            /** @description The store that made the sale. It is required when one integration serves several stores. */
            store_code?: string;
            customer?: components<OtherString, OtherNumber>["schemas"]["BillCustomerInput"];
            /** @description The staff who took part in the sale. */
            employee?: components<OtherString, OtherNumber>["schemas"]["BillEmployeeInput"][];
            loyalty?: components<OtherString, OtherNumber>["schemas"]["BillLoyaltyInput"];
            /** @description When the receipt was made, in Unix seconds. */
            receipt_timestamp: number;
            receipt_type: components<OtherString, OtherNumber>["schemas"]["BillReceiptTypeInput"];
            /**
             * @description How the customer gets the receipt. A digital one needs `customer`.
             * @enum {string}
             */
            receipt_delivery: "digital" | "print" | "digital_and_print";
            /** @description Your labels for the bill. */
            tags?: string[];
            /**
             * @description The kind of till, in a shop.
             * @enum {string}
             */
            pos_category?: "traditional_pos" | "kiosk_pos";
            /** @description What was sold. It is required for all but credit and debit invoices. */
            line_items?: components<OtherString, OtherNumber>["schemas"]["BillLineItemInput"][];
            receipt_summary: components<OtherString, OtherNumber>["schemas"]["BillSummaryInput"];
            /** @description The taxes on the whole bill. */
            taxes?: components<OtherString, OtherNumber>["schemas"]["BillTaxInput"][];
            /** @description How the bill was paid. */
            payments: components<OtherString, OtherNumber>["schemas"]["BillPaymentInput"][];
            irn?: components<OtherString, OtherNumber>["schemas"]["BillIrnInput"];
        };
        /** @description A page of virtual accounts. */
        VirtualAccountList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The virtual accounts on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["VirtualAccount"][];
        };
        /** @description The receivers to open, and the settings of each kind. */
        VirtualAccountAddReceiverParams: {
            /** @description The kinds of receiver. `vpa` is a UPI id. `qr_code` is deprecated in favour of the QR codes resource. */
            types: ("bank_account" | "vpa" | "qr_code")[];
            /** @description Settings for the `bank_account` receiver. */
            bank_account?: {
                /** @description Letters or digits of your choice for the account number. Razorpay must enable this for you. */
                descriptor?: string;
            };
            /** @description Settings for the `vpa` receiver. */
            vpa?: {
                /** @description The payer's part of the UPI id. With your prefix it must make 20 characters, so it has 10 under the default prefix. */
                descriptor?: string;
            };
            /** @description Settings for the `qr_code` receiver. */
            qr_code?: {
                /** @description How the code can be paid. */
                method?: {
                    /**
                     * @description Whether cards are accepted. Send false for a UPI QR code.
                     * @default true
                     */
                    card?: boolean;
                    /**
                     * @description Whether UPI is accepted.
                     * @default true
                     */
                    upi?: boolean;
                };
            };
        };
        /** @description A bank account that may pay into a virtual account. */
        VirtualAccountAddAllowedPayerParams: {
            /**
             * @description The kind of account.
             * @constant
             */
            type: "bank_account";
            /** @description The payer's account. */
            bank_account: {
                /** @description The branch code. */
                ifsc: string;
                /** @description The account number with any leading zeros. Without them, the payer's transfers are refunded. */
                account_number: string;
            };
        };
        /** @description A new virtual account. */
        VirtualAccountCreateParams: {
            receivers: components<OtherString, OtherNumber>["schemas"]["VirtualAccountAddReceiverParams"];
            /** @description The only bank accounts that may pay. It needs third-party validation, and a bank account receiver alone. */
            allowed_payers?: components<OtherString, OtherNumber>["schemas"]["VirtualAccountAddAllowedPayerParams"][];
            /** @description The name that payers see, in place of your billing label. */
            name?: string;
            /** @description What the account is for. */
            description?: string;
            /** @description The customer to set the account aside for. */
            customer_id?: string;
            /** @description The most that you expect to receive, in paise. A QR code for UPI alone needs it. */
            amount_expected?: number;
            /** @description When the account closes by itself, in Unix seconds. It must be at least 15 minutes away. */
            close_by?: number;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The fields of a virtual account to change. */
        VirtualAccountUpdateParams: {
            /** @description What the account is for. */
            description?: string;
            /** @description When the account closes by itself, in Unix seconds. It must be at least 15 minutes away. */
            close_by?: number;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The bank account that a transfer came from. */
        BankTransferPayerAccount: {
            /** @description The account's id, which starts with `ba_`. */
            id?: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity?: "bank_account";
            /** @description The account holder's name. */
            name?: string | null;
            /** @description The account number. */
            account_number?: string | null;
            /** @description The branch code. Null when the sending bank did not give it. */
            ifsc?: string | null;
            /** @description The bank's name. Null when the branch is unknown. */
            bank_name?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
        };
        /** @description A transfer that arrived in a virtual bank account. */
        BankTransfer: {
            /** @description The transfer's id, which starts with `bt_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "bank_transfer";
            /** @description The payment that the transfer made. */
            payment_id: string;
            /**
             * @description The network that carried the money.
             *
             *     Known values: `NEFT`, `RTGS`, `IMPS`, `UPI`.
             */
            mode?: ("NEFT" | "RTGS" | "IMPS" | "UPI" | OtherString);
            /** @description The bank's reference for the transfer, known as the UTR. */
            bank_reference?: string | null;
            /** @description The amount received, in paise. */
            amount: number;
            /** @description The account that sent the money. Null when the sending bank did not tell. */
            payer_bank_account?: components<OtherString, OtherNumber>["schemas"]["BankTransferPayerAccount"] | null;
            /** @description The virtual account that received the money. */
            virtual_account_id?: string;
            /** @description That virtual account. A webhook carries it beside the transfer instead. */
            virtual_account?: components<OtherString, OtherNumber>["schemas"]["VirtualAccount"];
        };
        /** @description A transfer that arrived at a virtual UPI id. */
        UpiTransfer: {
            /** @description The transfer's id, which starts with `ut_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "upi_transfer";
            /** @description The payment that the transfer made. */
            payment_id: string;
            /** @description The amount received, in paise. */
            amount: number;
            /** @description The UPI id that sent the money. */
            payer_vpa?: string | null;
            /** @description The name of the payer's bank. */
            payer_bank?: string | null;
            /** @description The bank account behind the payer's UPI id. */
            payer_account?: string | null;
            /** @description The branch code of that account. */
            payer_ifsc?: string | null;
            /** @description The UPI network's reference for the transfer, when it is fetched. */
            npci_reference_id?: string | null;
            /** @description The UPI network's reference for the transfer, in a webhook. */
            rrn?: string | null;
            /** @description The virtual account that received the money. */
            virtual_account_id?: string;
            /** @description That virtual account. A webhook carries it beside the transfer instead. */
            virtual_account?: components<OtherString, OtherNumber>["schemas"]["VirtualAccount"];
        };
        /** @description A person or business that you pay through RazorpayX. */
        Contact: {
            /** @description The contact's id, which starts with `cont_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "contact";
            /** @description The contact's name. A contact made while validating a UPI id may have none. */
            name?: string | null;
            /** @description The contact's email address. Null when none was given. */
            email?: string | null;
            /** @description The contact's phone number. Null when none was given. */
            contact?: string | null;
            /** @description One of `vendor`, `customer`, `employee` and `self`, or a type of your own. Null when none was given. */
            type?: string | null;
            /** @description Your own reference for the contact. Null when none was given. */
            reference_id?: string | null;
            /** @description The bulk upload that made the contact. Null otherwise. */
            batch_id?: string | null;
            /** @description Whether the contact can be paid. */
            active?: boolean;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description When the contact was created, in Unix seconds. */
            created_at?: number;
        };
        /** @description A page of contacts. */
        ContactList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The contacts on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Contact"][];
        };
        /** @description A contact's name, made of letters, digits, spaces and `' - _ / ( ) .`. Case matters, and the only mark that may end it is a full stop. */
        ContactNameInput: string;
        /** @description One of `vendor`, `customer`, `employee` and `self`, or a type that you added on the dashboard. Case matters. */
        ContactTypeInput: string;
        /** @description A new contact. */
        ContactCreateParams: {
            name: components<OtherString, OtherNumber>["schemas"]["ContactNameInput"];
            /**
             * Format: email
             * @description The contact's email address.
             */
            email?: string;
            /** @description The contact's phone number. */
            contact?: string;
            type?: components<OtherString, OtherNumber>["schemas"]["ContactTypeInput"];
            /** @description Your own reference for the contact. */
            reference_id?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The fields of a contact to change. */
        ContactUpdateParams: {
            name?: components<OtherString, OtherNumber>["schemas"]["ContactNameInput"];
            /**
             * Format: email
             * @description The contact's email address.
             */
            email?: string;
            /** @description The contact's phone number. */
            contact?: string;
            type?: components<OtherString, OtherNumber>["schemas"]["ContactTypeInput"];
            /** @description Your own reference for the contact. */
            reference_id?: string;
            /** @description Whether the contact can be paid. */
            active?: boolean;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description The details of a `bank_account` fund account. */
        FundAccountBankAccount: {
            /** @description The account holder's name, as you gave it. */
            name?: string | null;
            /** @description The account number. */
            account_number?: string;
            /** @description The branch code. */
            ifsc?: string;
            /** @description The bank that the branch code belongs to, when Razorpay knows it. */
            bank_name?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
        };
        /** @description The UPI id of a `vpa` or `mobile` fund account. */
        FundAccountVpa: {
            /** @description The part before the `@`. Null when the id was found from a phone number. */
            username?: string | null;
            /** @description The part after the `@`. */
            handle?: string | null;
            /** @description The whole UPI id. Null when it was found from a phone number. */
            address?: string | null;
        };
        /** @description The details of a `card` fund account. */
        FundAccountCard: {
            /** @description The name on the card. */
            name?: string | null;
            /** @description The last four digits of the card or, for another provider's token, of the token. */
            last4?: string;
            /**
             * @description The card's network.
             *
             *     Known values: `Visa`, `Mastercard`, `MasterCard`, `American Express`, `Diners Club`.
             */
            network?: ("Visa" | "Mastercard" | "MasterCard" | "American Express" | "Diners Club" | OtherString);
            /**
             * @description How the card is funded.
             *
             *     Known values: `credit`, `debit`, `prepaid`.
             */
            type?: ("credit" | "debit" | "prepaid" | OtherString);
            /** @description The issuing bank's four-letter code. */
            issuer?: string | null;
            /**
             * @description How the card was given.
             *
             *     Known values:
             *     - `card`: As a card number.
             *     - `service_provider_token`: As another provider's token.
             *     - `razorpay_token`: As a Razorpay token.
             */
            input_type?: ("card" | "service_provider_token" | "razorpay_token" | OtherString);
        };
        /** @description The details of a `wallet` fund account. */
        FundAccountWallet: {
            /**
             * @description Who runs the wallet.
             *
             *     Known values: `amazonpay`.
             */
            provider?: ("amazonpay" | OtherString);
            /** @description The wallet's phone number, with its country code. */
            phone?: string;
            /** @description The holder's email address. Null when none was given. */
            email?: string | null;
            /** @description The holder's name. Null when none was given. */
            name?: string | null;
        };
        /** @description The details of a `mobile` fund account. */
        FundAccountMobile: {
            /** @description The phone number, without a country code. */
            number?: string;
            /** @description The name of the holder of the linked account. */
            account_holder_name?: string | null;
        };
        /** @description A bank account, UPI id, card or wallet to pay into. The member named by `account_type` has its details. */
        FundAccount: {
            /** @description The fund account's id, which starts with `fa_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "fund_account";
            /** @description The RazorpayX contact that owns it, if a contact does. */
            contact_id?: string | null;
            /** @description That contact, inside composite payouts and validations and some webhooks. */
            contact?: components<OtherString, OtherNumber>["schemas"]["Contact"];
            /** @description The customer that owns it, if a customer does. */
            customer_id?: string;
            /**
             * @description The kind of destination.
             *
             *     Known values:
             *     - `bank_account`: An Indian bank account.
             *     - `vpa`: A UPI id.
             *     - `card`: A credit, debit or prepaid card.
             *     - `wallet`: An Amazon Pay wallet.
             *     - `mobile`: A phone number that is linked to a UPI id.
             */
            account_type: ("bank_account" | "vpa" | "card" | "wallet" | "mobile" | OtherString);
            bank_account?: components<OtherString, OtherNumber>["schemas"]["FundAccountBankAccount"];
            vpa?: components<OtherString, OtherNumber>["schemas"]["FundAccountVpa"];
            card?: components<OtherString, OtherNumber>["schemas"]["FundAccountCard"];
            wallet?: components<OtherString, OtherNumber>["schemas"]["FundAccountWallet"];
            mobile?: components<OtherString, OtherNumber>["schemas"]["FundAccountMobile"];
            /** @description Whether you allow payouts to it. */
            active?: boolean;
            /** @description A flag that comes in some payout webhooks. Razorpay does not say what it means. */
            merchant_disabled?: boolean;
            /** @description The bulk upload that made it. Null otherwise. */
            batch_id?: string | null;
            /** @description When the fund account was created, in Unix seconds. */
            created_at?: number;
        };
        /** @description A page of fund accounts. */
        FundAccountList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The fund accounts on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["FundAccount"][];
        };
        /** @description A bank account to pay into. */
        FundAccountBankAccountInput: {
            /** @description The holder's name, made of letters, digits, spaces and `' - _ / ( ) .`. The only mark that may end it is a full stop. */
            name: string;
            /** @description The branch code. */
            ifsc: string;
            /** @description The account number, in letters and digits. */
            account_number: string;
        };
        /** @description A contact's bank account. */
        BankFundAccountCreateParams: {
            /** @description The contact that owns the account. */
            contact_id: string;
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "bank_account";
            bank_account: components<OtherString, OtherNumber>["schemas"]["FundAccountBankAccountInput"];
        };
        /** @description A UPI id to pay into. */
        FundAccountVpaInput: {
            /** @description The UPI id, made of letters, digits, full stops, hyphens and one `@`. */
            address: string;
        };
        /** @description A contact's UPI id. */
        VpaFundAccountCreateParams: {
            /** @description The contact that owns the UPI id. */
            contact_id: string;
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "vpa";
            vpa: components<OtherString, OtherNumber>["schemas"]["FundAccountVpaInput"];
        };
        /** @description A card given by its number, for a composite payout that does not save it. */
        FundAccountCardNumberInput: {
            /**
             * @description How the card is given.
             * @constant
             */
            input_type: "card";
            /** @description The card number. */
            number: string;
            /** @description The name on the card. */
            name?: string;
            /** @description The month in which the card expires. */
            expiry_month?: string;
            /** @description The year in which the card expires. */
            expiry_year?: string;
        };
        /** @description A card that another provider has tokenised. */
        FundAccountProviderTokenInput: {
            /**
             * @description How the card is given.
             * @constant
             */
            input_type: "service_provider_token";
            /** @description The token's number. */
            number: string;
            /** @description The month in which the token expires. */
            expiry_month: string;
            /** @description The year in which the token expires. */
            expiry_year: string;
            /** @description The name of the aggregator that issued the token. */
            token_provider: string;
        };
        /** @description A card saved with Razorpay TokenHQ. */
        FundAccountRazorpayTokenInput: {
            /**
             * @description How the card is given.
             * @constant
             */
            input_type: "razorpay_token";
            /** @description The token's id, which starts with `token_`. */
            token_id: string;
            /** @description Who issued the token, which here is `razorpay`. */
            token_provider: string;
        };
        /** @description A card to pay into, given by number or as a token. */
        FundAccountCardInput: components<OtherString, OtherNumber>["schemas"]["FundAccountCardNumberInput"] | components<OtherString, OtherNumber>["schemas"]["FundAccountProviderTokenInput"] | components<OtherString, OtherNumber>["schemas"]["FundAccountRazorpayTokenInput"];
        /** @description A contact's card. Razorpay enables this only for businesses that comply with PCI DSS. */
        CardFundAccountCreateParams: {
            /** @description The contact that owns the card. */
            contact_id: string;
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "card";
            card: components<OtherString, OtherNumber>["schemas"]["FundAccountCardInput"];
        };
        /** @description A wallet to pay into. */
        FundAccountWalletInput: {
            /**
             * @description Who runs the wallet.
             * @constant
             */
            provider: "amazonpay";
            /** @description The wallet's phone number, as a country code and ten digits. */
            phone: string;
            /**
             * Format: email
             * @description The holder's email address.
             */
            email?: string;
            /** @description The holder's name, made of letters, digits, spaces and `' - _ / ( ) .`. */
            name?: string;
        };
        /** @description A contact's wallet. */
        WalletFundAccountCreateParams: {
            /** @description The contact that owns the wallet. */
            contact_id: string;
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "wallet";
            wallet: components<OtherString, OtherNumber>["schemas"]["FundAccountWalletInput"];
        };
        /** @description A customer's bank account. */
        CustomerFundAccountCreateParams: {
            /** @description The customer that owns the account. */
            customer_id: string;
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "bank_account";
            bank_account: components<OtherString, OtherNumber>["schemas"]["FundAccountBankAccountInput"];
        };
        /** @description A new fund account, for a RazorpayX contact or for a customer. */
        FundAccountCreateParams: components<OtherString, OtherNumber>["schemas"]["BankFundAccountCreateParams"] | components<OtherString, OtherNumber>["schemas"]["VpaFundAccountCreateParams"] | components<OtherString, OtherNumber>["schemas"]["CardFundAccountCreateParams"] | components<OtherString, OtherNumber>["schemas"]["WalletFundAccountCreateParams"] | components<OtherString, OtherNumber>["schemas"]["CustomerFundAccountCreateParams"];
        /** @description The new state of a fund account. */
        FundAccountUpdateParams: {
            /** @description Whether payouts to it are allowed. */
            active: boolean;
        };
        /** @description Why a validation has its status. */
        FundAccountValidationStatusDetails: {
            /** @description A cause that a program can branch on, such as `validation_completed` or `gateway_technical_error`. */
            reason?: string | null;
            /** @description The cause in words. */
            description?: string | null;
            /**
             * @description Who the status comes from.
             *
             *     Known values:
             *     - `beneficiary_bank`: The bank that holds the account.
             *     - `gateway`: Razorpay's partner bank.
             *     - `business`: You.
             *     - `internal`: Razorpay.
             */
            source?: ("beneficiary_bank" | "gateway" | "business" | "internal" | OtherString | null);
        };
        /** @description The bank account that a validation found behind a UPI id. */
        FundAccountValidationBankAccount: {
            /** @description The account number, which may be partly masked. */
            account_number?: string | null;
            /** @description The branch's IFSC. */
            bank_routing_code?: string | null;
            /** @description The branch's IFSC, where `bank_routing_code` is absent. */
            ifsc?: string | null;
            /** @description The bank's name. */
            bank_name?: string | null;
            /** @description Whether it is a savings or a current account. The spelling and case vary. */
            account_type?: string | null;
        };
        /** @description What a validation found. Its members are null before it ends, and null or empty if it fails. */
        FundAccountValidationResults: {
            /**
             * @description Whether the account can receive money.
             *
             *     Known values:
             *     - `active`: It can.
             *     - `valid`: It can.
             *     - `invalid`: It cannot.
             *     - `inactive`: It cannot, as found by a reverse penny drop.
             *     - `""`: The check failed, so nothing is known.
             */
            account_status?: ("active" | "valid" | "invalid" | "inactive" | "" | OtherString | null);
            /** @description The holder's name in the bank's records. */
            registered_name?: string | null;
            /** @description How well the name that you gave matches the bank's, from 0 to 100. */
            name_match_score?: number | string | null;
            /** @description The outcome in words. */
            details?: string | null;
            /** @description What lies behind a UPI id, such as a bank account, wallet, card or credit line. */
            validated_account_type?: string | null;
            /** @description The bank account behind a UPI id. */
            bank_account?: components<OtherString, OtherNumber>["schemas"]["FundAccountValidationBankAccount"] | null;
            /** @description The payer of a reverse penny drop. */
            upi_intent?: {
                /** @description The UPI id that paid. */
                vpa?: string | null;
            };
        };
        /** @description The ways for the holder to pay the one rupee of a reverse penny drop. */
        FundAccountValidationUpiIntent: {
            /** @description A link that opens any UPI app. */
            intent_url?: string;
            /** @description A link that opens PhonePe. */
            phonepe_url?: string;
            /** @description A link that opens Google Pay. */
            gpay_url?: string;
            /** @description A link that opens Paytm. */
            paytm_url?: string;
            /** @description A link that opens BHIM. */
            bhim_url?: string;
            /** @description A QR code to scan, as an image in Base64. */
            encoded_qr_code?: string;
        };
        /** @description A check that a bank account or UPI id exists. `completed` only means that the check ran, so read `account_status` in its results. */
        FundAccountValidation: {
            /** @description The validation's id, which starts with `fav_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "fund_account.validation";
            /**
             * @description How far the check has come.
             *
             *     Known values:
             *     - `created`: It has no result yet.
             *     - `completed`: The bank answered, whether or not the account is valid.
             *     - `failed`: The check could not be made, which says nothing about the account.
             */
            status: ("created" | "completed" | "failed" | OtherString);
            /** @description Why the validation has its status. */
            status_details?: components<OtherString, OtherNumber>["schemas"]["FundAccountValidationStatusDetails"] | null;
            /** @description The fund account under test. A reverse penny drop has none. */
            fund_account?: components<OtherString, OtherNumber>["schemas"]["FundAccount"];
            /** @description The outcome, for a saved fund account and in webhooks. */
            results?: components<OtherString, OtherNumber>["schemas"]["FundAccountValidationResults"];
            /** @description The outcome, for a composite validation or a reverse penny drop. */
            validation_results?: components<OtherString, OtherNumber>["schemas"]["FundAccountValidationResults"];
            upi_intent?: components<OtherString, OtherNumber>["schemas"]["FundAccountValidationUpiIntent"];
            /** @description The amount sent to test the account, in paise. Null for a UPI id. */
            amount?: number | null;
            /** @description The currency of that amount. Null for a UPI id. */
            currency?: string | null;
            /** @description The bank's reference for the test transfer. Null until money has moved. */
            utr?: string | null;
            /** @description Your own reference for the validation. */
            reference_id?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description When the validation was created, in Unix seconds. */
            created_at?: number;
        };
        /** @description A page of validations. */
        FundAccountValidationList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The validations on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["FundAccountValidation"][];
        };
        /** @description A validation of a fund account that you have saved. */
        SavedFundAccountValidationCreateParams: {
            /** @description Your own RazorpayX account, which pays for the check. */
            account_number: string;
            /** @description The fund account to validate. */
            fund_account: {
                /** @description The fund account's id, which starts with `fa_`. */
                id: string;
            };
            /** @description The amount to send to a bank account, in paise, without fees and tax. Leave it out for a UPI id. */
            amount?: number;
            /**
             * @description The currency of the amount.
             * @constant
             */
            currency?: "INR";
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A bank account to validate, and its owner. */
        ValidationBankFundAccountInput: {
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "bank_account";
            /** @description The bank account. */
            bank_account: {
                /** @description The name that you expect the holder to have. */
                name?: string;
                /** @description The branch code. */
                ifsc: string;
                /** @description The account number, in letters and digits. */
                account_number: string;
            };
            contact: components<OtherString, OtherNumber>["schemas"]["ContactCreateParams"];
        };
        /** @description A UPI id to validate, and its owner. */
        ValidationVpaFundAccountInput: {
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "vpa";
            vpa: components<OtherString, OtherNumber>["schemas"]["FundAccountVpaInput"];
            /** @description The owner. Unlike other new contacts, it needs no name. */
            contact?: {
                name?: components<OtherString, OtherNumber>["schemas"]["ContactNameInput"];
                /**
                 * Format: email
                 * @description The contact's email address.
                 */
                email?: string;
                /** @description The contact's phone number. The country code counts toward the limit. */
                contact?: string;
                type?: components<OtherString, OtherNumber>["schemas"]["ContactTypeInput"];
                /** @description Your own reference for the contact. */
                reference_id?: string;
                notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
            };
        };
        /** @description A validation that also saves the contact and its fund account. */
        CompositeFundAccountValidationCreateParams: {
            /** @description Your own RazorpayX account, which pays for the check. */
            source_account_number: string;
            /**
             * @description How to check. `pennydrop` sends a small amount, `penniless` sends none, and `optimized` lets Razorpay choose.
             * @default optimized
             * @enum {string}
             */
            validation_type?: "pennydrop" | "penniless" | "optimized";
            /** @description The account to save and validate. */
            fund_account: components<OtherString, OtherNumber>["schemas"]["ValidationBankFundAccountInput"] | components<OtherString, OtherNumber>["schemas"]["ValidationVpaFundAccountInput"];
            /** @description Your own reference for the validation. */
            reference_id?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A validation in which the holder pays one rupee by UPI, and so reveals the account. */
        ReversePennyDropCreateParams: {
            /** @description Your own RazorpayX account, which pays for the check. */
            source_account_number: string;
            /**
             * @description How to check.
             * @constant
             */
            validation_type: "upi_intent";
            /** @description Your own reference for the validation. */
            reference_id?: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description What to validate, and how. */
        FundAccountValidationCreateParams: components<OtherString, OtherNumber>["schemas"]["SavedFundAccountValidationCreateParams"] | components<OtherString, OtherNumber>["schemas"]["CompositeFundAccountValidationCreateParams"] | components<OtherString, OtherNumber>["schemas"]["ReversePennyDropCreateParams"];
        /**
         * @description How the money travels. A bank account takes `NEFT`, `RTGS` or `IMPS`, a UPI id or phone number takes `UPI`, and a wallet takes `amazonpay`. A card takes `card` or a bank network that its issuer supports.
         * @enum {string}
         */
        PayoutModeInput: "NEFT" | "RTGS" | "IMPS" | "UPI" | "card" | "amazonpay";
        /**
         * @description Where a payout is in its life.
         *
         *     Known values:
         *     - `pending`: It waits for approval, and is rejected after three months.
         *     - `queued`: It waits for funds or for a bank to recover, and fails after three months.
         *     - `scheduled`: It waits for its set time.
         *     - `processing`: It is with the banks. IMPS and UPI can stay here for three working days.
         *     - `processed`: The recipient's bank credited it. It can still be reversed.
         *     - `reversed`: It did not arrive, and the amount, fees and tax are back in your account.
         *     - `cancelled`: You withdrew it before it was sent.
         *     - `rejected`: An approver refused it, or nobody approved it in time.
         *     - `failed`: It could not be sent. If money had left your account, it becomes `reversed` once that returns.
         */
        PayoutStatus: ("pending" | "queued" | "scheduled" | "processing" | "processed" | "reversed" | "cancelled" | "rejected" | "failed" | OtherString);
        /** @description Why a payout has its status. */
        PayoutStatusDetails: {
            /**
             * @description A cause that a program can branch on.
             *
             *     Known values: `amount_limit_exhausted`, `amount_limit_exhausted_neft`, `bank_account_closed`, `bank_account_frozen`, `bank_account_invalid`, `bank_window_closed`, `beneficiary_account_dormant`, `beneficiary_account_invalid`, `beneficiary_bank_confirmation_pending`, `beneficiary_bank_down`, `beneficiary_bank_failure`, `beneficiary_bank_offline`, `beneficiary_bank_rejected`, `beneficiary_bank_technical_error`, `beneficiary_psp_offline`, `beneficiary_vpa_invalid`, `fee_recovery_pending`, `gateway_degraded`, `gateway_down`, `gateway_technical_error`, `gateway_timeout`, `imps_not_allowed`, `insufficient_funds`, `invalid_beneficiary`, `invalid_ifsc_code`, `low_balance`, `npci_beneficiary_timeout`, `partner_bank_pending`, `payout_bank_processing`, `payout_processed`, `payout_rejected`, `pending_approval`, `server_error`, `server_error_temporary`, `syncing_balance`, `transaction_limit_exceeded`.
             */
            reason?: ("amount_limit_exhausted" | "amount_limit_exhausted_neft" | "bank_account_closed" | "bank_account_frozen" | "bank_account_invalid" | "bank_window_closed" | "beneficiary_account_dormant" | "beneficiary_account_invalid" | "beneficiary_bank_confirmation_pending" | "beneficiary_bank_down" | "beneficiary_bank_failure" | "beneficiary_bank_offline" | "beneficiary_bank_rejected" | "beneficiary_bank_technical_error" | "beneficiary_psp_offline" | "beneficiary_vpa_invalid" | "fee_recovery_pending" | "gateway_degraded" | "gateway_down" | "gateway_technical_error" | "gateway_timeout" | "imps_not_allowed" | "insufficient_funds" | "invalid_beneficiary" | "invalid_ifsc_code" | "low_balance" | "npci_beneficiary_timeout" | "partner_bank_pending" | "payout_bank_processing" | "payout_processed" | "payout_rejected" | "pending_approval" | "server_error" | "server_error_temporary" | "syncing_balance" | "transaction_limit_exceeded" | OtherString | null);
            /** @description The cause in words. */
            description?: string | null;
            /**
             * @description Who the status comes from.
             *
             *     Known values:
             *     - `beneficiary_bank`: The recipient's bank.
             *     - `gateway`: Razorpay's partner bank.
             *     - `business`: You.
             *     - `internal`: Razorpay.
             */
            source?: ("beneficiary_bank" | "gateway" | "business" | "internal" | OtherString | null);
        };
        /**
         * @deprecated
         * @description Why a payout failed. Read `status_details` instead.
         */
        PayoutError: {
            /** @description The cause as a code. Null when nothing failed. */
            reason?: string | null;
            /** @description The cause in words. Null when nothing failed. */
            description?: string | null;
            /** @description Who caused the failure. Null when nothing failed. */
            source?: string | null;
            /** @description A filler, `NA`, that gives this object the shape of an API error. */
            code?: string;
            /** @description A filler, `NA`, that gives this object the shape of an API error. */
            step?: string;
            /** @description An empty filler that gives this object the shape of an API error. */
            metadata?: {
                [key: string]: unknown;
            };
        };
        /** @description Money sent from your RazorpayX account to a fund account. */
        Payout: {
            /** @description The payout's id, which starts with `pout_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "payout";
            /** @description The customer whose wallet the money comes from. Only a payout from a customer's wallet has it. */
            customer_id?: string;
            /** @description The fund account that receives the money. */
            fund_account_id?: string;
            /** @description That fund account, in the reply to a composite payout and in some webhooks. */
            fund_account?: components<OtherString, OtherNumber>["schemas"]["FundAccount"];
            /** @description The amount that the recipient gets, in paise. */
            amount: number;
            /** @description The currency, which is `INR`. */
            currency: string;
            /** @description Razorpay's charge on top of the amount, tax included, in paise. It is set once processing starts. */
            fees?: number | null;
            /** @description The tax within `fees`, in paise. It is set once processing starts. */
            tax?: number | null;
            /**
             * @description Whether a special price applied. Null or empty when none did.
             *
             *     Known values:
             *     - `free_payout`: The payout was free.
             *     - `""`: The usual price applied.
             */
            fee_type?: ("free_payout" | "" | OtherString | null);
            /**
             * @description Where a payout is in its life.
             *
             *     Known values:
             *     - `pending`: It waits for approval, and is rejected after three months.
             *     - `queued`: It waits for funds or for a bank to recover, and fails after three months.
             *     - `scheduled`: It waits for its set time.
             *     - `processing`: It is with the banks. IMPS and UPI can stay here for three working days.
             *     - `processed`: The recipient's bank credited it. It can still be reversed.
             *     - `reversed`: It did not arrive, and the amount, fees and tax are back in your account.
             *     - `cancelled`: You withdrew it before it was sent.
             *     - `rejected`: An approver refused it, or nobody approved it in time.
             *     - `failed`: It could not be sent. If money had left your account, it becomes `reversed` once that returns.
             */
            status: components<OtherString, OtherNumber>["schemas"]["PayoutStatus"];
            /** @description Why the payout has its status. At first this is null, or its members are. */
            status_details?: components<OtherString, OtherNumber>["schemas"]["PayoutStatusDetails"] | null;
            /** @description The id of the latest status details. Null before there are any. */
            status_details_id?: string | null;
            /** @description What the payout is for, as one of the standard purposes or one of your own. */
            purpose?: string;
            /**
             * @description How the money travels.
             *
             *     Known values: `NEFT`, `RTGS`, `IMPS`, `UPI`, `card`, `amazonpay`.
             */
            mode?: ("NEFT" | "RTGS" | "IMPS" | "UPI" | "card" | "amazonpay" | OtherString | null);
            /** @description The bank's reference for the transfer, or an Amazon Pay gift card's id. Null until it is known. */
            utr?: string | null;
            /** @description Your own reference for the payout. Null when none was given. */
            reference_id?: string | null;
            /** @description The text for the bank statement. */
            narration?: string | null;
            /** @description The account of yours that paid. */
            debit_account_number?: string | null;
            /** @description The bulk upload that made the payout. Null otherwise. */
            batch_id?: string | null;
            /** @description Your Razorpay account's id, without the `acc_` prefix. */
            merchant_id?: string;
            /** @description Your own key-value pairs, and on a UPI payout some that Razorpay adds. */
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /**
             * @deprecated
             * @description Why the payout failed, in words. Read `status_details` instead.
             */
            failure_reason?: string | null;
            /**
             * @deprecated
             * @description Why the payout is queued. Read `status_details` instead.
             */
            queueing_details?: {
                /** @description The cause as a code. Null when the payout is not queued. */
                reason?: string | null;
                /** @description The cause in words. Null when the payout is not queued. */
                description?: string | null;
            };
            error?: components<OtherString, OtherNumber>["schemas"]["PayoutError"];
            /** @description When the payout was created, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of payouts. */
        PayoutList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The payouts on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Payout"][];
        };
        /** @description One of `refund`, `cashback`, `payout`, `salary`, `utility bill` and `vendor bill`, or a purpose that you added on the dashboard. */
        PayoutPurposeInput: string;
        /** @description The text for the bank statement, in letters, digits and spaces. Banks may keep only the first nine characters. It defaults to your billing label, which Amazon Pay always uses. */
        PayoutNarrationInput: string;
        /** @description A payout to a fund account that you have saved. */
        SavedFundAccountPayoutCreateParams: {
            /** @description Your own RazorpayX account, which pays. It is not the recipient's, and differs between test and live mode. */
            account_number: string;
            /** @description The fund account to pay. */
            fund_account_id: string;
            /** @description The amount to send, in paise, without fees and tax. Amazon Pay takes 1000000 at most. */
            amount: number;
            /**
             * @description The currency of the amount.
             * @constant
             */
            currency: "INR";
            mode: components<OtherString, OtherNumber>["schemas"]["PayoutModeInput"];
            purpose: components<OtherString, OtherNumber>["schemas"]["PayoutPurposeInput"];
            /**
             * @description Whether the payout waits for funds, instead of failing, when your balance is too low.
             * @default false
             */
            queue_if_low_balance?: boolean;
            /** @description Your own reference for the payout, by which you can list it. */
            reference_id?: string;
            narration?: components<OtherString, OtherNumber>["schemas"]["PayoutNarrationInput"];
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A bank account to pay, and its owner. */
        PayoutBankFundAccountInput: {
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "bank_account";
            bank_account: components<OtherString, OtherNumber>["schemas"]["FundAccountBankAccountInput"];
            contact: components<OtherString, OtherNumber>["schemas"]["ContactCreateParams"];
        };
        /** @description A UPI id to pay, and its owner. */
        PayoutVpaFundAccountInput: {
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "vpa";
            vpa: components<OtherString, OtherNumber>["schemas"]["FundAccountVpaInput"];
            contact: components<OtherString, OtherNumber>["schemas"]["ContactCreateParams"];
        };
        /** @description A phone number to pay through its UPI id, and its owner. */
        PayoutMobileFundAccountInput: {
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "mobile";
            /** @description The phone number, which may differ from the contact's. */
            mobile: {
                /** @description Ten digits, without a country code. */
                number: string;
                /** @description The holder's name. If you give one, the payout is refused unless the bank's records agree. */
                account_holder_name?: string;
            };
            contact: components<OtherString, OtherNumber>["schemas"]["ContactCreateParams"];
        };
        /** @description A card to pay, and its owner. Razorpay enables this only for businesses that comply with PCI DSS. */
        PayoutCardFundAccountInput: {
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "card";
            card: components<OtherString, OtherNumber>["schemas"]["FundAccountCardInput"];
            contact: components<OtherString, OtherNumber>["schemas"]["ContactCreateParams"];
        };
        /** @description A wallet to pay from RazorpayX Lite, and its owner. */
        PayoutWalletFundAccountInput: {
            /**
             * @description The kind of destination.
             * @constant
             */
            account_type: "wallet";
            wallet: components<OtherString, OtherNumber>["schemas"]["FundAccountWalletInput"];
            contact: components<OtherString, OtherNumber>["schemas"]["ContactCreateParams"];
        };
        /** @description A payout that also saves its contact and fund account, or reuses those with the same details. */
        CompositePayoutCreateParams: {
            /** @description Your own RazorpayX account, which pays. It is not the recipient's, and differs between test and live mode. */
            account_number: string;
            /** @description Whom to pay, and where. */
            fund_account: components<OtherString, OtherNumber>["schemas"]["PayoutBankFundAccountInput"] | components<OtherString, OtherNumber>["schemas"]["PayoutVpaFundAccountInput"] | components<OtherString, OtherNumber>["schemas"]["PayoutMobileFundAccountInput"] | components<OtherString, OtherNumber>["schemas"]["PayoutCardFundAccountInput"] | components<OtherString, OtherNumber>["schemas"]["PayoutWalletFundAccountInput"];
            /** @description The amount to send, in paise, without fees and tax. Amazon Pay takes 1000000 at most. */
            amount: number;
            /**
             * @description The currency of the amount.
             * @constant
             */
            currency: "INR";
            mode: components<OtherString, OtherNumber>["schemas"]["PayoutModeInput"];
            purpose: components<OtherString, OtherNumber>["schemas"]["PayoutPurposeInput"];
            /**
             * @description Whether the payout waits for funds, instead of failing, when your balance is too low.
             * @default false
             */
            queue_if_low_balance?: boolean;
            /** @description Your own reference for the payout, by which you can list it. */
            reference_id?: string;
            narration?: components<OtherString, OtherNumber>["schemas"]["PayoutNarrationInput"];
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A new payout. It has either `fund_account_id` or `fund_account`. */
        PayoutCreateParams: components<OtherString, OtherNumber>["schemas"]["SavedFundAccountPayoutCreateParams"] | components<OtherString, OtherNumber>["schemas"]["CompositePayoutCreateParams"];
        /** @description An approval of a payout. */
        PayoutApproveParams: {
            /** @description Why the approver agrees. */
            remarks: string;
        };
        /** @description A rejection of a payout. */
        PayoutRejectParams: {
            /** @description Why the approver refuses. */
            remarks: string;
        };
        /** @description Who a payout link is for. */
        PayoutLinkContact: {
            /** @description The contact's name. */
            name?: string;
            /** @description The contact's email address. Null or empty when only a phone number was given. */
            email?: string | null;
            /** @description The contact's phone number. Null or empty when only an email address was given. */
            contact?: string | null;
            /** @description The contact's type, such as `customer`. */
            type?: string | null;
        };
        /** @description A link by which a contact claims a payout into an account of their choice. */
        PayoutLink: {
            /** @description The link's id, which starts with `poutlk_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "payout_link";
            /**
             * @description Where the link is in its life.
             *
             *     Known values:
             *     - `pending`: It waits for approval.
             *     - `issued`: It can be claimed. A link returns here when its payout fails.
             *     - `processing`: The contact gave an account, and the payout is on its way.
             *     - `processed`: The money arrived.
             *     - `cancelled`: You withdrew it.
             *     - `expired`: Nobody claimed it in time.
             *     - `rejected`: An approver refused it.
             */
            status: ("pending" | "issued" | "processing" | "processed" | "cancelled" | "expired" | "rejected" | OtherString);
            /** @description The amount that the contact gets, in paise. */
            amount: number;
            /** @description The currency, which is `INR`. */
            currency: string;
            /** @description What the payout is for, as one of the standard purposes or one of your own. */
            purpose?: string;
            /** @description The text that the contact sees. */
            description?: string | null;
            /** @description Your own receipt number. Null or empty when none was given. */
            receipt?: string | null;
            /** @description The address to share with the contact. */
            short_url?: string | null;
            /** @description The contact that the link is for. */
            contact_id?: string;
            contact?: components<OtherString, OtherNumber>["schemas"]["PayoutLinkContact"];
            /** @description The account that the contact chose. Null until they have. */
            fund_account_id?: string | null;
            /** @description The payout that paid the link. Null or absent until the link is processed. */
            payout_id?: string | null;
            /** @description How many payouts have been tried. */
            attempt_count?: number;
            /** @description Whether Razorpay sent the link by SMS. */
            send_sms?: boolean;
            /** @description Whether Razorpay sent the link by email. */
            send_email?: boolean;
            /** @description The dashboard user behind the link. Null for a link made through the API. */
            user_id?: string | null;
            /** @description That user. Null for a link made through the API. */
            user?: {
                [key: string]: unknown;
            } | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description When the link lapses, in Unix seconds. It comes only if your account has link expiry enabled. */
            expire_by?: number | null;
            /** @description When the link lapsed, in Unix seconds. Null or absent if it has not. */
            expired_at?: number | null;
            /** @description When you cancelled the link, in Unix seconds. Null if you have not. */
            cancelled_at?: number | null;
            /** @description When the link was created, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of payout links. */
        PayoutLinkList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The payout links on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["PayoutLink"][];
        };
        /** @description Who a new link is for, as a saved contact or as a name with a phone number, an email address or both. */
        PayoutLinkContactInput: {
            /** @description The contact's id, which starts with `cont_`. */
            id: string;
        } | {
            name: components<OtherString, OtherNumber>["schemas"]["ContactNameInput"];
            /** @description The contact's phone number. */
            contact: string;
            /**
             * Format: email
             * @description The contact's email address.
             */
            email?: string;
            type?: components<OtherString, OtherNumber>["schemas"]["ContactTypeInput"];
        } | {
            name: components<OtherString, OtherNumber>["schemas"]["ContactNameInput"];
            /**
             * Format: email
             * @description The contact's email address.
             */
            email: string;
            type?: components<OtherString, OtherNumber>["schemas"]["ContactTypeInput"];
        };
        /** @description A new payout link. */
        PayoutLinkCreateParams: {
            /** @description Your own RazorpayX account, which pays. It differs between test and live mode. */
            account_number: string;
            contact: components<OtherString, OtherNumber>["schemas"]["PayoutLinkContactInput"];
            /** @description The amount to offer, in paise, without fees and tax. */
            amount: number;
            /**
             * @description The currency of the amount.
             * @constant
             */
            currency: "INR";
            purpose: components<OtherString, OtherNumber>["schemas"]["PayoutPurposeInput"];
            /** @description The text that tells the contact what the money is for. */
            description: string;
            /** @description Your own receipt number, by which you can list the link. */
            receipt?: string;
            /**
             * @description Whether Razorpay sends the link by SMS.
             * @default false
             */
            send_sms?: boolean;
            /**
             * @description Whether Razorpay sends the link by email.
             * @default false
             */
            send_email?: boolean;
            /** @description When the link lapses, in Unix seconds. It must be at least 15 minutes away, and needs link expiry enabled on your account. */
            expire_by?: number;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A summary of what caused a transaction. `entity` tells which of the other fields come. */
        TransactionSource: {
            /** @description The id of the payout, bank transfer or reversal. */
            id: string;
            /**
             * @description The kind of cause.
             *
             *     Known values:
             *     - `payout`: Money that you sent.
             *     - `bank_transfer`: Money added to your account.
             *     - `reversal`: The money of a failed payout, returned with its fees and tax.
             */
            entity: ("payout" | "bank_transfer" | "reversal" | OtherString);
            /** @description The amount transferred, in paise. A payout's leaves out the fees, and a reversal's includes them. */
            amount?: number;
            /**
             * @description How the money travelled.
             *
             *     Known values: `NEFT`, `RTGS`, `IMPS`, `UPI`, `card`, `amazonpay`.
             */
            mode?: ("NEFT" | "RTGS" | "IMPS" | "UPI" | "card" | "amazonpay" | OtherString | null);
            /** @description For a payout, the fund account that it went to. */
            fund_account_id?: string;
            /**
             * @description Where a payout is in its life.
             *
             *     Known values:
             *     - `pending`: It waits for approval, and is rejected after three months.
             *     - `queued`: It waits for funds or for a bank to recover, and fails after three months.
             *     - `scheduled`: It waits for its set time.
             *     - `processing`: It is with the banks. IMPS and UPI can stay here for three working days.
             *     - `processed`: The recipient's bank credited it. It can still be reversed.
             *     - `reversed`: It did not arrive, and the amount, fees and tax are back in your account.
             *     - `cancelled`: You withdrew it before it was sent.
             *     - `rejected`: An approver refused it, or nobody approved it in time.
             *     - `failed`: It could not be sent. If money had left your account, it becomes `reversed` once that returns.
             */
            status?: components<OtherString, OtherNumber>["schemas"]["PayoutStatus"];
            /** @description For a payout, Razorpay's charge with tax, in paise. */
            fees?: number | null;
            /** @description For a payout, the tax within `fees`, in paise. */
            tax?: number | null;
            /**
             * @description For a payout, whether a special price applied. Null or empty when none did.
             *
             *     Known values:
             *     - `free_payout`: The payout was free.
             *     - `""`: The usual price applied.
             */
            fee_type?: ("free_payout" | "" | OtherString | null);
            /** @description For a payout or a reversal, the bank's reference. Null until it is known. */
            utr?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description For a reversal, the payout that failed. */
            payout_id?: string;
            /** @description For a bank transfer, the name on the sending account. */
            payer_name?: string | null;
            /** @description For a bank transfer, the sending account's number. */
            payer_account?: string | null;
            /** @description For a bank transfer, the sending branch's code. */
            payer_ifsc?: string | null;
            /** @description For a bank transfer, the sending bank's reference. */
            bank_reference?: string | null;
            /** @description For a payout, when it was created, in Unix seconds. */
            created_at?: number;
        };
        /** @description One line of a RazorpayX account's statement. */
        Transaction: {
            /** @description The transaction's id, which starts with `txn_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "transaction";
            /** @description The account of yours that was credited or debited. */
            account_number?: string;
            /** @description The amount that moved, in paise. For a payout, it includes the fees. */
            amount: number;
            /** @description The currency, which is `INR`. */
            currency: string;
            /** @description The amount that came in, in paise. It is 0 for a debit. */
            credit?: number;
            /** @description The amount that went out, in paise. It is 0 for a credit. */
            debit?: number;
            /** @description The account's balance afterwards, in paise. */
            balance?: number;
            source?: components<OtherString, OtherNumber>["schemas"]["TransactionSource"];
            /** @description When the transaction was recorded, in Unix seconds. */
            created_at: number;
        };
        /** @description A page of transactions. */
        TransactionList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The transactions on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Transaction"][];
        };
        /** @description The balance of one of your RazorpayX accounts. */
        BankingBalance: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "banking_balance";
            /** @description The account's number. */
            account_number: string;
            /**
             * @description The kind of account.
             *
             *     Known values:
             *     - `current_account`: A current or escrow account at a partner bank.
             *     - `fixed_deposit`: A fixed deposit.
             *     - `razorpayx_lite`: A RazorpayX Lite account.
             */
            account_type?: ("current_account" | "fixed_deposit" | "razorpayx_lite" | OtherString);
            /** @description The bank's name. Null for RazorpayX Lite. */
            bank_name?: string | null;
            /** @description The first four letters of the bank's IFSC. Null or absent for RazorpayX Lite. */
            bank_code?: string | null;
            /** @description What a RazorpayX Lite account has in place of `bank_code`. */
            bank?: null;
            /** @description The whole balance, in paise. */
            amount: number;
            /** @description What you can spend, in paise. It leaves out money under lien and includes any overdraft. */
            available_amount?: number;
            /** @description The currency of both amounts. */
            currency: string;
            /** @description When Razorpay last read the balance from the bank, in Unix seconds. */
            refreshed_at?: number | null;
        };
        /** @description A page of balances. */
        BankingBalanceList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this page holds. It is not a total. */
            count: number;
            /** @description The balances on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["BankingBalance"][];
        };
        /** @description A transfer from your balance. Name its recipient with just one of `account`, `account_code` and `customer`. */
        TransferCreateParams: components<OtherString, OtherNumber>["schemas"]["TransferToAccountInput"] | components<OtherString, OtherNumber>["schemas"]["TransferToAccountCodeInput"] | components<OtherString, OtherNumber>["schemas"]["TransferToWalletInput"];
        /** @description A change to a transfer's hold. */
        TransferUpdateParams: {
            on_hold: components<OtherString, OtherNumber>["schemas"]["TransferHoldInput"];
            on_hold_until?: components<OtherString, OtherNumber>["schemas"]["TransferHoldUntilInput"];
        };
        /** @description Money taken back from the recipient of a transfer. */
        TransferReversal: {
            /** @description The reversal's id, which starts with `rvrsl_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "reversal";
            /** @description The transfer that was reversed. */
            transfer_id: string;
            /** @description The amount taken back, in the currency's smallest unit. */
            amount: number;
            /** @description Razorpay's charge for the reversal, in the currency's smallest unit. */
            fee?: number | null;
            /** @description The tax on the charge, in the currency's smallest unit. */
            tax?: number | null;
            /** @description The three-letter currency code. */
            currency: string;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description The account that asked for the reversal, without the `acc_` prefix. */
            initiator_id?: string | null;
            /** @description The refund to the customer that went with the reversal. Null when there was none. */
            customer_refund_id?: string | null;
            /** @description The bank's reference. Null when no bank took part. */
            utr?: string | null;
            /** @description When the reversal was made, in Unix seconds. */
            created_at: number;
        };
        /** @description The reversals of one transfer. */
        TransferReversalList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items the list holds. */
            count: number;
            /** @description The reversals. */
            items: components<OtherString, OtherNumber>["schemas"]["TransferReversal"][];
        };
        /** @description How much of a transfer to take back. */
        TransferReverseParams: {
            /** @description The amount, in the currency's smallest unit. Without it, the whole transfer is reversed. */
            amount?: number;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description How to share out a captured payment. */
        PaymentCreateTransfersParams: {
            /** @description The shares. Together with the payment's earlier transfers, they cannot exceed its captured amount. */
            transfers: components<OtherString, OtherNumber>["schemas"]["TransferInput"][];
        };
        /**
         * @description Whether a linked account is ready for transfers. The two verification states occur only with penny testing.
         *
         *     Known values:
         *     - `activated`: It is ready.
         *     - `not_activated`: Details are still missing.
         *     - `verification_pending`: Its bank account is being checked.
         *     - `verification_failed`: Its bank account failed the check.
         */
        LinkedAccountStatus: ("activated" | "not_activated" | "verification_pending" | "verification_failed" | OtherString | null);
        /**
         * @description The legal form of a business.
         *
         *     Known values: `proprietorship`, `individual`, `partnership`, `private_limited`, `public_limited`, `llp`, `ngo`, `educational_institutes`, `trust`, `society`, `not_yet_registered`, `other`, `huf`, `government`, `judicial_person`, `local_authority`, `section_8_company`.
         */
        AccountBusinessType: ("proprietorship" | "individual" | "partnership" | "private_limited" | "public_limited" | "llp" | "ngo" | "educational_institutes" | "trust" | "society" | "not_yet_registered" | "other" | "huf" | "government" | "judicial_person" | "local_authority" | "section_8_company" | OtherString | null);
        /** @description An address of a linked account. */
        LinkedAccountAddress: {
            /** @description The street lines. */
            address?: string | null;
            /** @description The city or town. */
            city?: string | null;
            /** @description The state. */
            state?: string | null;
            /** @description The postal code. The page types it as an integer in one address and as text in the other. */
            pin?: string | number | null;
        };
        /** @description The business behind a linked account. What was never given is null. */
        LinkedAccountDetails: {
            /** @description The business's mobile number. The page types it as an integer, and other account APIs send text. */
            mobile?: string | number | null;
            /** @description The business's landline number. The page types it as an integer, and other account APIs send text. */
            landline?: string | number | null;
            /** @description The business's name. */
            business_name?: string | null;
            /**
             * @description The legal form of a business.
             *
             *     Known values: `proprietorship`, `individual`, `partnership`, `private_limited`, `public_limited`, `llp`, `ngo`, `educational_institutes`, `trust`, `society`, `not_yet_registered`, `other`, `huf`, `government`, `judicial_person`, `local_authority`, `section_8_company`.
             */
            business_type?: components<OtherString, OtherNumber>["schemas"]["AccountBusinessType"];
            /** @description What the business takes payments for. */
            paymentdetails?: string | null;
            /** @description Whom the business sells to, such as `B2B`, `B2C` or `B2B+B2C`. */
            business_model?: string | null;
            /** @description The address in the business's registration. */
            registered_address?: components<OtherString, OtherNumber>["schemas"]["LinkedAccountAddress"];
            /** @description The address that the business works from. */
            operational_address?: components<OtherString, OtherNumber>["schemas"]["LinkedAccountAddress"];
            /** @description When the business was founded. The page types it as an integer, and no example shows a value. */
            date_established?: string | number | null;
            /** @description The expected yearly volume. The page types it as text, and partner webhooks send a number. */
            transaction_volume?: string | number | null;
            /** @description The expected value of one transaction. */
            average_transaction_size?: number | null;
            /** @description The business's identity numbers and proofs. */
            kyc_details?: {
                /** @description The Corporate Identification Number. */
                cin?: string | null;
                /** @description The GST number. */
                gstin?: string | null;
                /** @description The provisional GST number. */
                p_gstin?: string | null;
                /** @description The business's PAN. */
                pan?: string | null;
                /** @description The name on the business's PAN. */
                pan_name?: string | null;
                /** @description The PAN of a signatory, promoter or director. */
                promoter_pan?: string | null;
                /** @description The name on that person's PAN. */
                promoter_pan_name?: string | null;
                /** @description The file that proves the business's registration. */
                business_proof_file?: string | null;
                /** @description The file that proves its address. */
                address_proof_file?: string | null;
            };
        };
        /** @description A seller or vendor that receives your transfers, as the beta API shows it. */
        LinkedAccount: {
            /** @description The account's id, which starts with `acc_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "account";
            /** @description The account holder's name. */
            name?: string | null;
            /** @description The account holder's email address. */
            email?: string | null;
            /** @description Whether the account works in live mode. */
            live?: boolean;
            /** @description Whether it is a linked account under a parent. */
            managed?: boolean;
            /** @description Whether the holder has accepted Razorpay's terms. */
            tnc_accepted?: boolean;
            /** @description How far activation has come. */
            activation_details?: {
                /**
                 * @description Whether a linked account is ready for transfers. The two verification states occur only with penny testing.
                 *
                 *     Known values:
                 *     - `activated`: It is ready.
                 *     - `not_activated`: Details are still missing.
                 *     - `verification_pending`: Its bank account is being checked.
                 *     - `verification_failed`: Its bank account failed the check.
                 */
                status?: components<OtherString, OtherNumber>["schemas"]["LinkedAccountStatus"];
                /** @description When the account was activated, in Unix seconds. Null until then. */
                activated_at?: number | null;
                /** @description Whether each field that activation needs is filled in. */
                can_submit?: boolean;
                /** @description The fields that activation still needs. */
                fields_pending?: string[];
                /** @description Why the bank account failed penny testing. Null or empty when it did not. */
                bank_details_verification_error?: string | null;
            };
            /** @description Further addresses that Razorpay writes to. */
            secondary_emails?: {
                /** @description Who gets the transaction reports. */
                transaction_report_email?: string[] | null;
            };
            account_details?: components<OtherString, OtherNumber>["schemas"]["LinkedAccountDetails"];
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description Where the account's money goes. */
            fund_transfer?: {
                /** @description The id of its bank account, which starts with `ba_`. */
                destination?: string | null;
            };
            /** @description Whether the holder can sign in to a dashboard. */
            dashboard_access?: boolean;
            /** @description Whether the holder can reverse transfers to refund customers. */
            allow_reversals?: boolean;
        };
        /** @description A page of linked accounts. */
        LinkedAccountList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this reply holds. It is not a total. */
            count: number;
            /** @description The linked accounts on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["LinkedAccount"][];
        };
        /**
         * @description The legal form of a business. The last five are listed for sub-merchants only.
         * @enum {string}
         */
        AccountBusinessTypeInput: "proprietorship" | "individual" | "partnership" | "private_limited" | "public_limited" | "llp" | "ngo" | "educational_institutes" | "trust" | "society" | "not_yet_registered" | "other" | "huf" | "government" | "judicial_person" | "local_authority" | "section_8_company";
        /** @description A new linked account. */
        LinkedAccountCreateParams: {
            /** @description The account holder's name. */
            name: string;
            /**
             * Format: email
             * @description The account holder's email address.
             */
            email: string;
            /** @description Whether the holder has accepted Razorpay's terms. */
            tnc_accepted: boolean;
            /** @description The holder's business. */
            account_details: {
                /** @description The business's name. */
                business_name: string;
                business_type: components<OtherString, OtherNumber>["schemas"]["AccountBusinessTypeInput"];
            };
            /** @description Where the linked account is settled to. */
            bank_account: {
                /** @description The IFSC of the bank's branch. */
                ifsc_code: string;
                /** @description The name on the bank account. */
                beneficiary_name: string;
                /** @description The kind of bank account, such as `current`. */
                account_type: string;
                /** @description The bank account's number. Send a string, since a number loses leading zeros and long values. */
                account_number: string | number;
            };
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A linked account's new bank account. */
        LinkedAccountUpdateBankAccountParams: {
            /** @description The name on the bank account. */
            beneficiary_name: string;
            /** @description The bank account's number. */
            account_number: string;
            /** @description The IFSC of the bank's branch. */
            ifsc_code: string;
        };
        /** @description A linked account's bank details after a change. */
        LinkedAccountBankAccountResponse: {
            /**
             * @description Whether a linked account is ready for transfers. The two verification states occur only with penny testing.
             *
             *     Known values:
             *     - `activated`: It is ready.
             *     - `not_activated`: Details are still missing.
             *     - `verification_pending`: Its bank account is being checked.
             *     - `verification_failed`: Its bank account failed the check.
             */
            status: components<OtherString, OtherNumber>["schemas"]["LinkedAccountStatus"];
            /** @description The name on the bank account. */
            beneficiary_name?: string;
            /** @description The bank account's number. */
            account_number?: string;
            /** @description The IFSC of the bank's branch. */
            ifsc_code?: string;
        };
        /** @description An address of a business. */
        AccountAddressInput: {
            /** @description The first street line. */
            street1?: string;
            /** @description The second street line. */
            street2?: string;
            /** @description The city or town. */
            city?: string;
            /** @description The state, by name or by Razorpay's two-letter code. */
            state?: string;
            /** @description The six-digit postal code. */
            postal_code?: string | number;
            /** @description The country, as a code in capitals (`IN`) or a name in lower case (`india`). */
            country?: string;
        };
        /** @description What a business does, and where. */
        AccountProfileInput: {
            /**
             * @description The business's sector.
             * @enum {string}
             */
            category?: "ecommerce" | "education" | "financial_services" | "food" | "gaming" | "government" | "healthcare" | "housing" | "it_and_software" | "logistics" | "media_and_entertainment" | "not_for_profit" | "others" | "services" | "social" | "tours_and_travel" | "transport" | "utilities";
            /** @description The trade within the sector, such as `grocery` under `ecommerce`. Each sector has its own values, which the [onboarding appendix](https://razorpay.com/docs/partners/aggregators/onboarding-api/appendix/) lists. */
            subcategory?: string;
            /** @description What the business sells, and how. */
            business_model?: string;
            /**
             * @deprecated
             * @description An older field for the same text. Use `business_model`.
             */
            description?: string;
            /** @description The business's addresses. */
            addresses?: {
                /** @description The address in the business's registration. */
                registered?: components<OtherString, OtherNumber>["schemas"]["AccountAddressInput"];
                /** @description The address that the business works from. KYC may need it. */
                operation?: components<OtherString, OtherNumber>["schemas"]["AccountAddressInput"];
            };
        };
        /** @description A business's registration numbers. Which of them KYC needs depends on the business type. */
        AccountLegalInfoInput: {
            /** @description The business's PAN, whose fourth letter is one of A, B, C, F, G, H, J, L and T. A proprietor or an individual gives a PAN on the stakeholder instead. */
            pan?: string;
            /** @description The business's 15-character GST number. */
            gst?: string;
            /** @description A company's 21-character CIN, or an LLP's LLPIN. */
            cin?: string;
        };
        /** @description How a business looks to its customers. */
        AccountBrandInput: {
            /** @description The brand's colour, as six hex digits without `#`. */
            color?: string;
        };
        /** @description One point of contact at a business. */
        AccountContactInput: {
            /**
             * Format: email
             * @description The email address, with at most 64 characters before the `@` and 68 after it.
             */
            email?: string;
            /** @description The phone number. */
            phone?: string;
            /** @description The page with the business's policy on the subject. */
            policy_url?: string;
        };
        /** @description Whom to reach at a business, by subject. */
        AccountContactInfoInput: {
            /** @description The contact for chargebacks. */
            chargeback?: components<OtherString, OtherNumber>["schemas"]["AccountContactInput"];
            /** @description The contact for refunds. */
            refund?: components<OtherString, OtherNumber>["schemas"]["AccountContactInput"];
            /** @description The contact for customer support. */
            support?: components<OtherString, OtherNumber>["schemas"]["AccountContactInput"];
        };
        /** @description A mobile app of a business. */
        AccountAppInput: {
            /** @description The app's page in its store. The scheme can be left out. */
            url?: string;
            /** @description The app's name. */
            name?: string;
        };
        /** @description Where a business sells online. */
        AccountAppsInput: {
            /** @description The addresses of its websites. */
            websites?: string[];
            /** @description Its Android apps. */
            android?: components<OtherString, OtherNumber>["schemas"]["AccountAppInput"][];
            /** @description Its iOS apps. */
            ios?: components<OtherString, OtherNumber>["schemas"]["AccountAppInput"][];
        };
        /** @description A new sub-merchant or linked account. */
        AccountCreateParams: {
            /**
             * @description The kind of account. `route` makes a linked account; partners leave it out to make a sub-merchant.
             * @enum {string}
             */
            type?: "standard" | "route";
            /**
             * Format: email
             * @description The business's email address, which no other account may have.
             */
            email: string;
            /** @description The business's phone number, 8 to 15 digits without a country code. */
            phone: string | number;
            /** @description The business's registered name. */
            legal_business_name: string;
            /** @description The name that customers see. A linked account takes its legal name by default. */
            customer_facing_business_name?: string;
            business_type: components<OtherString, OtherNumber>["schemas"]["AccountBusinessTypeInput"];
            /** @description Your own id for the account. For a linked account it is the account code, and has 3 to 20 characters. */
            reference_id?: string;
            /** @description Whom Razorpay should contact. Activation needs it. */
            contact_name?: string;
            /** @description What the business does, and where. A new account needs a category, a subcategory and a registered address. */
            profile: components<OtherString, OtherNumber>["schemas"]["AccountProfileInput"];
            legal_info?: components<OtherString, OtherNumber>["schemas"]["AccountLegalInfoInput"];
            brand?: components<OtherString, OtherNumber>["schemas"]["AccountBrandInput"];
            contact_info?: components<OtherString, OtherNumber>["schemas"]["AccountContactInfoInput"];
            apps?: components<OtherString, OtherNumber>["schemas"]["AccountAppsInput"];
            /** @description Whether to use Xpress onboarding, which lets a sub-merchant take payments up to a limit before its documents are in. */
            no_doc_onboarding?: boolean;
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description An address of a business. */
        AccountAddress: {
            /** @description The first street line. */
            street1?: string | null;
            /** @description The second street line. */
            street2?: string | null;
            /** @description The city or town. */
            city?: string | null;
            /** @description The state's name, in capitals. */
            state?: string | null;
            /** @description The postal code, as text or as a number. */
            postal_code?: string | number | null;
            /** @description The country, as a two-letter code. */
            country?: string | null;
        };
        /** @description What a business does, and where. */
        AccountProfile: {
            /** @description The business's sector, such as `ecommerce`. */
            category?: string | null;
            /** @description The trade within the sector, such as `grocery`. */
            subcategory?: string | null;
            /** @description What the business sells, and how. */
            business_model?: string | null;
            /**
             * @deprecated
             * @description An older field for the same text.
             */
            description?: string | null;
            /** @description The business's addresses. */
            addresses?: {
                /** @description The address in the business's registration. */
                registered?: components<OtherString, OtherNumber>["schemas"]["AccountAddress"];
                /** @description The address that the business works from. */
                operation?: components<OtherString, OtherNumber>["schemas"]["AccountAddress"];
            };
        };
        /** @description One point of contact at a business. */
        AccountContact: {
            /** @description The email address. */
            email?: string | null;
            /** @description The phone number. The tables type it as an integer, but the examples send text. */
            phone?: string | null;
            /** @description The page with the business's policy on the subject. */
            policy_url?: string | null;
        };
        /** @description A mobile app of a business. An account with no app can have one entry with null in both members. */
        AccountApp: {
            /** @description The app's page in its store. */
            url?: string | null;
            /** @description The app's name. */
            name?: string | null;
        };
        /** @description A partner's sub-merchant, or a linked account. It has no `entity` member, and parts that were never given can be absent. */
        Account: {
            /** @description The account's id, which starts with `acc_`. */
            id: string;
            /**
             * @description The kind of account.
             *
             *     Known values:
             *     - `standard`: A partner's sub-merchant, which takes payments itself.
             *     - `route`: A linked account, which receives transfers.
             */
            type: ("standard" | "route" | OtherString);
            /**
             * @description Where the account stands. A linked account is only ever `created` or `suspended`; its product shows its activation.
             *
             *     Known values:
             *     - `created`: It exists, and its KYC is not complete.
             *     - `under_review`: Razorpay is checking its KYC.
             *     - `needs_clarification`: Razorpay has questions about its KYC.
             *     - `instantly_activated`: It can take payments up to a limit while it completes its KYC.
             *     - `activated_kyc_pending`: It passed Xpress onboarding, and still owes its documents.
             *     - `activated`: Its KYC was approved.
             *     - `rejected`: Its KYC was refused.
             *     - `suspended`: It was deleted, or blocked on suspicion of fraud.
             */
            status: ("created" | "under_review" | "needs_clarification" | "instantly_activated" | "activated_kyc_pending" | "activated" | "rejected" | "suspended" | OtherString);
            /** @description The business's email address. */
            email?: string | null;
            /** @description The business's phone number, with or without a country code. */
            phone?: string | number | null;
            /** @description The business's registered name. */
            legal_business_name?: string | null;
            /** @description The name that customers see. */
            customer_facing_business_name?: string | null;
            /**
             * @description The legal form of a business.
             *
             *     Known values: `proprietorship`, `individual`, `partnership`, `private_limited`, `public_limited`, `llp`, `ngo`, `educational_institutes`, `trust`, `society`, `not_yet_registered`, `other`, `huf`, `government`, `judicial_person`, `local_authority`, `section_8_company`.
             */
            business_type?: components<OtherString, OtherNumber>["schemas"]["AccountBusinessType"];
            /** @description Your own id for the account. */
            reference_id?: string | null;
            /** @description Whom Razorpay contacts. */
            contact_name?: string | null;
            profile?: components<OtherString, OtherNumber>["schemas"]["AccountProfile"];
            /** @description The business's registration numbers. */
            legal_info?: {
                /** @description The business's PAN. */
                pan?: string | null;
                /** @description The GST number. */
                gst?: string | null;
                /** @description A company's CIN, or an LLP's LLPIN. */
                cin?: string | null;
            };
            /** @description How the business looks to its customers. */
            brand?: {
                /** @description The brand's colour in hex. Unlike in requests, it starts with `#`. */
                color?: string | null;
            };
            /** @description Whom to reach at the business, by subject. */
            contact_info?: {
                /** @description The contact for chargebacks. */
                chargeback?: components<OtherString, OtherNumber>["schemas"]["AccountContact"];
                /** @description The contact for refunds. */
                refund?: components<OtherString, OtherNumber>["schemas"]["AccountContact"];
                /** @description The contact for customer support. */
                support?: components<OtherString, OtherNumber>["schemas"]["AccountContact"];
            };
            /** @description Where the business sells online. */
            apps?: {
                /** @description The addresses of its websites. */
                websites?: string[];
                /** @description Its Android apps. */
                android?: components<OtherString, OtherNumber>["schemas"]["AccountApp"][];
                /** @description Its iOS apps. */
                ios?: components<OtherString, OtherNumber>["schemas"]["AccountApp"][];
            };
            /** @description Whether the account was created for Xpress onboarding. */
            no_doc_onboarding?: boolean;
            /** @description Whether the account can take payments. */
            live?: boolean;
            /** @description Whether its settlements are held back. */
            hold_funds?: boolean;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description When the account was created, in Unix seconds. */
            created_at?: number;
            /** @description When it was activated, in Unix seconds. Null or absent until then. */
            activated_at?: number | null;
            /** @description When it was suspended, in Unix seconds. */
            suspended_at?: number | null;
        };
        /** @description Changes to an account. A field that is left out keeps its value. */
        AccountUpdateParams: {
            /** @description The business's phone number, 8 to 15 digits without a country code. */
            phone?: string | number;
            /** @description The business's registered name. */
            legal_business_name?: string;
            /** @description The name that customers see. */
            customer_facing_business_name?: string;
            /** @description Your own id for the account. For a linked account it is the account code, and has 3 to 20 characters. */
            reference_id?: string;
            /** @description Whom Razorpay should contact. */
            contact_name?: string;
            profile?: components<OtherString, OtherNumber>["schemas"]["AccountProfileInput"];
            legal_info?: components<OtherString, OtherNumber>["schemas"]["AccountLegalInfoInput"];
            brand?: components<OtherString, OtherNumber>["schemas"]["AccountBrandInput"];
            contact_info?: components<OtherString, OtherNumber>["schemas"]["AccountContactInfoInput"];
            apps?: components<OtherString, OtherNumber>["schemas"]["AccountAppsInput"];
            notes?: components<OtherString, OtherNumber>["schemas"]["NotesInput"];
        };
        /** @description A KYC document of a business or of a stakeholder. */
        AccountDocument: {
            /** @description The `document_type` that it was uploaded with. */
            type: string;
            /** @description The document's id, which starts with `doc_`. The examples show it in lists only. */
            document_id?: string;
            /** @description A link to the file. The examples show it after an upload only, and it can be empty. */
            url?: string;
        };
        /** @description A business's KYC documents, grouped by what they prove. With none, expect `[]`. */
        AccountDocuments: {
            /** @description The papers that show who the business is. */
            business_proof_of_identification?: components<OtherString, OtherNumber>["schemas"]["AccountDocument"][];
            /** @description Bank papers, tax exemptions and sector licences. */
            additional_documents?: components<OtherString, OtherNumber>["schemas"]["AccountDocument"][];
        };
        /** @description A KYC document of a business. */
        AccountUploadDocumentParams: {
            /** @description The document itself, not a link to it. A JPEG or PNG can have 4 MB, and a PDF 2 MB. */
            file: Blob;
            /**
             * @description What the document is. `business_proof_url` stands for the founding paper, such as a partnership deed or a certificate of incorporation.
             * @enum {string}
             */
            document_type: "business_proof_url" | "business_pan_url" | "gst_certificate" | "msme_certificate" | "shop_establishment_certificate" | "bank_statement" | "cancelled_cheque" | "form_12a_url" | "form_12_a_url" | "form_80g_url" | "affiliation_certificate" | "amfi_certificate" | "ffmc_license" | "iata_certificate" | "irdai_registration_certificate" | "nbfc_registration_certificate" | "sebi_registration_certificate" | "sla_amfi_certificate" | "sla_ffmc_license" | "sla_iata_certificate" | "sla_irdai_registration_certificate" | "sla_nbfc_registration_certificate" | "sla_sebi_registration_certificate";
        };
        /** @description A stakeholder's home address. */
        StakeholderAddress: {
            /** @description The street lines. */
            street?: string | null;
            /** @description The city or town. */
            city?: string | null;
            /** @description The state. */
            state?: string | null;
            /** @description The postal code. The Node SDK also types it as a number. */
            postal_code?: string | number | null;
            /** @description The country, as a two-letter code in either case. */
            country?: string | null;
        };
        /** @description An owner or signatory of an account. Razorpay tends to send `[]` for an empty object, so each part allows that. */
        Stakeholder: {
            /** @description The stakeholder's id, which starts with `sth_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "stakeholder";
            /** @description The person's name, as on the PAN card. */
            name?: string | null;
            /** @description The person's email address. */
            email?: string | null;
            /** @description The person's share of the business, in percent. Null when none was given. */
            percentage_ownership?: number | null;
            /** @description The person's offices in the business. One that is not held can be absent. */
            relationship?: {
                /** @description Whether the person is a director. */
                director?: boolean;
                /** @description Whether the person is an executive. */
                executive?: boolean;
            };
            /** @description The person's phone numbers. */
            phone?: {
                /** @description The main number. */
                primary?: string | number | null;
                /** @description A second number. */
                secondary?: string | number | null;
            };
            /** @description The person's addresses. */
            addresses?: {
                residential?: components<OtherString, OtherNumber>["schemas"]["StakeholderAddress"];
            };
            /** @description What identifies the person. */
            kyc?: {
                /** @description The person's PAN. */
                pan?: string | null;
            };
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
        };
        /** @description The stakeholders of one account. */
        StakeholderList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this reply holds. It is not a total. */
            count: number;
            /** @description The stakeholders. */
            items: components<OtherString, OtherNumber>["schemas"]["Stakeholder"][];
        };
        /** @description A stakeholder's offices in the business. */
        StakeholderRelationshipInput: {
            /** @description Whether the person is a director. */
            director?: boolean;
            /** @description Whether the person is an executive. */
            executive?: boolean;
        };
        /** @description A stakeholder's phone numbers, each of 8 to 11 digits. */
        StakeholderPhoneInput: {
            /** @description The main number. */
            primary?: string | number;
            /** @description A second number. */
            secondary?: string | number;
        };
        /** @description A stakeholder's addresses. */
        StakeholderAddressesInput: {
            /** @description The home address. */
            residential?: {
                /** @description The street lines. */
                street?: string;
                /** @description The city or town. */
                city?: string;
                /** @description The state. */
                state?: string;
                /** @description The postal code. The Node SDK also allows a number. */
                postal_code?: string | number;
                /** @description The country, as a code in capitals (`IN`) or a name in lower case (`india`). */
                country?: string;
            };
        };
        /** @description What identifies a stakeholder. */
        StakeholderKycInput: {
            /** @description The person's own PAN, so its fourth letter is P. For a Hindu undivided family, give the karta's. */
            pan?: string;
        };
        /** @description Up to 15 key-value pairs of your own. Unlike other notes, each value can have 512 characters. */
        StakeholderNotesInput: {
            [key: string]: string | number | boolean;
        };
        /** @description A new owner or signatory of an account. */
        StakeholderCreateParams: {
            /** @description The person's name, as on the PAN card. */
            name: string;
            /**
             * Format: email
             * @description The person's email address, with at most 64 characters before the `@` and 68 after it.
             */
            email: string;
            /** @description The person's share of the business, in percent with up to two decimals. */
            percentage_ownership?: number;
            relationship?: components<OtherString, OtherNumber>["schemas"]["StakeholderRelationshipInput"];
            phone?: components<OtherString, OtherNumber>["schemas"]["StakeholderPhoneInput"];
            addresses?: components<OtherString, OtherNumber>["schemas"]["StakeholderAddressesInput"];
            kyc?: components<OtherString, OtherNumber>["schemas"]["StakeholderKycInput"];
            notes?: components<OtherString, OtherNumber>["schemas"]["StakeholderNotesInput"];
        };
        /** @description Changes to a stakeholder. A field that is left out keeps its value. */
        StakeholderUpdateParams: {
            /** @description The person's name, as on the PAN card. */
            name?: string;
            /**
             * Format: email
             * @description The person's email address. Only the Route page lists it for updates.
             */
            email?: string;
            /** @description The person's share of the business, in percent with up to two decimals. */
            percentage_ownership?: number;
            relationship?: components<OtherString, OtherNumber>["schemas"]["StakeholderRelationshipInput"];
            phone?: components<OtherString, OtherNumber>["schemas"]["StakeholderPhoneInput"];
            addresses?: components<OtherString, OtherNumber>["schemas"]["StakeholderAddressesInput"];
            kyc?: components<OtherString, OtherNumber>["schemas"]["StakeholderKycInput"];
            notes?: components<OtherString, OtherNumber>["schemas"]["StakeholderNotesInput"];
        };
        /** @description A stakeholder's KYC documents, grouped by what they prove. With none, expect `[]`. */
        StakeholderDocuments: {
            /** @description The papers that show who the person is. */
            individual_proof_of_identification?: components<OtherString, OtherNumber>["schemas"]["AccountDocument"][];
            /** @description The papers that show where the person lives. */
            individual_proof_of_address?: components<OtherString, OtherNumber>["schemas"]["AccountDocument"][];
        };
        /** @description A KYC document of a stakeholder. */
        StakeholderUploadDocumentParams: {
            /** @description The document itself, not a link to it. A JPEG or PNG can have 4 MB, and a PDF 2 MB. */
            file: Blob;
            /**
             * @description What the document is. `personal_pan` proves identity, and both sides of any other prove the address.
             * @enum {string}
             */
            document_type: "personal_pan" | "aadhar_front" | "aadhar_back" | "passport_front" | "passport_back" | "voter_id_front" | "voter_id_back";
        };
        /** @description A request for a product. */
        ProductCreateParams: {
            /**
             * @description The product. A linked account takes `route`, and a sub-merchant takes the others.
             * @enum {string}
             */
            product_name: "payment_gateway" | "payment_links" | "route";
            /**
             * @description Accepts the terms for the account. Razorpay refuses false, so leave it out until they are accepted.
             * @enum {boolean}
             */
            tnc_accepted?: true;
            /** @description The IP address that a sub-merchant accepted the terms from. Send it with `tnc_accepted`. */
            ip?: string;
        };
        /**
         * @description How far a product's activation has come.
         *
         *     Known values:
         *     - `requested`: It was asked for, and any detail can still change.
         *     - `needs_clarification`: Something is missing or in question, and the requirements say what.
         *     - `under_review`: Razorpay is checking the details, which are locked.
         *     - `instantly_activated`: It works up to a payment limit while the KYC is completed.
         *     - `activated_kyc_pending`: It passed Xpress onboarding, and the documents are still owed.
         *     - `activated`: It is ready for use.
         *     - `rejected`: Razorpay refused it.
         *     - `suspended`: Razorpay turned it off.
         */
        ProductActivationStatus: ("requested" | "needs_clarification" | "under_review" | "instantly_activated" | "activated_kyc_pending" | "activated" | "rejected" | "suspended" | OtherString);
        /** @description A way to pay whose instruments are plain names. */
        ProductPaymentMethod: {
            /** @description Whether it is on. */
            enabled?: boolean;
            /** @description The providers' codes. */
            instrument?: string[];
        };
        /** @description One kind of instalments, and who offers it. */
        ProductEmiInstrument: {
            /**
             * @description Whether the instalments go on a card.
             *
             *     Known values: `card_emi`, `cardless_emi`.
             */
            type?: ("card_emi" | "cardless_emi" | OtherString);
            /** @description The kinds of card or the lenders. The only example has a single name in place of the list. */
            partner?: string[] | string;
        };
        /** @description The ways to pay of a product. Where a request names one instrument, a reply lists them. */
        ProductPaymentMethods: {
            /** @description Netbanking. */
            netbanking?: {
                /** @description Whether it is on. */
                enabled?: boolean;
                /** @description The banks, by kind of account. */
                instrument?: {
                    /**
                     * @description The kind of bank account.
                     *
                     *     Known values: `retail`, `corporate`.
                     */
                    type?: ("retail" | "corporate" | OtherString);
                    /** @description The banks' codes. */
                    bank?: string[];
                }[];
            };
            /** @description Cards. */
            cards?: {
                /** @description Whether they are on. */
                enabled?: boolean;
                /** @description The card networks. */
                instrument?: {
                    /** @description The network, such as `visa`. */
                    issuer?: string;
                    /** @description Where its cards may be issued, such as `domestic`. */
                    type?: string[];
                }[];
            };
            /** @description Wallets. */
            wallet?: components<OtherString, OtherNumber>["schemas"]["ProductPaymentMethod"];
            /** @description UPI. */
            upi?: components<OtherString, OtherNumber>["schemas"]["ProductPaymentMethod"];
            /** @description Paying later. */
            paylater?: components<OtherString, OtherNumber>["schemas"]["ProductPaymentMethod"];
            /** @description Instalments. */
            emi?: {
                /** @description Whether they are on. */
                enabled?: boolean;
                /** @description The kinds of instalments. */
                instrument?: components<OtherString, OtherNumber>["schemas"]["ProductEmiInstrument"][] | components<OtherString, OtherNumber>["schemas"]["ProductEmiInstrument"];
            };
        };
        /** @description A product's settings. A linked account's product has only `settlements`. */
        ProductConfiguration: {
            /** @description The bank account to settle to. Its members are null until it is given. */
            settlements?: {
                /** @description The bank account's number. */
                account_number?: string | null;
                /** @description The IFSC of the bank's branch. */
                ifsc_code?: string | null;
                /** @description The name on the bank account. */
                beneficiary_name?: string | null;
            };
            /** @description How authorised payments are captured. */
            payment_capture?: {
                /**
                 * @description Whether Razorpay captures payments, or the business does.
                 *
                 *     Known values: `automatic`, `manual`.
                 */
                mode?: ("automatic" | "manual" | OtherString);
                /**
                 * @description The speed of the refund of a payment that was never captured.
                 *
                 *     Known values: `normal`, `optimum`.
                 */
                refund_speed?: ("normal" | "optimum" | OtherString);
                /** @description For how many minutes Razorpay captures an authorised payment by itself. */
                automatic_expiry_period?: number | null;
                /** @description For how many minutes the business can capture it, 7,200 at most. Then it is refunded. */
                manual_expiry_period?: number | null;
            };
            /** @description How the checkout looks and behaves. */
            checkout?: {
                /** @description The checkout's colour in hex. */
                theme_color?: string | null;
                /** @description Where the business's logo is. */
                logo?: string | null;
                /** @description Whether customers can save their cards. */
                flash_checkout?: boolean;
            };
            /** @description How refunds are made. */
            refund?: {
                /**
                 * @description The speed of a refund that names none.
                 *
                 *     Known values:
                 *     - `normal`: It takes 5 to 7 working days.
                 *     - `optimum`: It is instant where that is possible.
                 */
                default_refund_speed?: ("normal" | "optimum" | OtherString);
            };
            /** @description How Razorpay tells the business about payments and settlements. */
            notifications?: {
                /** @description The addresses that it writes to. */
                email?: string[];
                /** @description Whether it sends text messages. */
                sms?: boolean;
                /** @description Whether it sends WhatsApp messages. */
                whatsapp?: boolean;
            };
            /** @description The ways to pay. With none, the value is `[]`. */
            payment_methods?: components<OtherString, OtherNumber>["schemas"]["ProductPaymentMethods"];
            /** @description The partner's record of the one-time password that verified the sub-merchant's phone. */
            otp?: {
                /** @description The number that was verified. */
                contact_mobile?: string | null;
                /** @description What finds the verification in the partner's logs. */
                external_reference_number?: string | null;
                /** @description When the password was sent. */
                otp_submission_timestamp?: string | null;
                /** @description When the partner verified it. */
                otp_verification_timestamp?: string | null;
            };
        };
        /** @description One detail or document that a product's activation needs. */
        ProductRequirement: {
            /** @description The dotted path of a field, or a proof with its document type. A proof alone can be met by any of its document types. */
            field_reference: string;
            /** @description The path under `/v2` that takes the fix. It can hold the literal text `{stakeholderId}` until there is a stakeholder. */
            resolution_url?: string;
            /**
             * @description Whether activation waits for it.
             *
             *     Known values: `required`, `optional`.
             */
            status?: ("required" | "optional" | OtherString);
            /**
             * @description Why it is listed.
             *
             *     Known values:
             *     - `field_missing`: The field has no value.
             *     - `document_missing`: The document has not been uploaded.
             *     - `needs_clarification`: Razorpay doubts what was given, and only such fields can change.
             *     - `kyc_failed`: The value failed its check.
             */
            reason_code?: ("field_missing" | "document_missing" | "needs_clarification" | "kyc_failed" | OtherString);
            /** @description What is wrong, in words. It comes with a clarification, or once a payment limit is reached. */
            description?: string | null;
        };
        /** @description A product's settings and state. After a request for a payment method, only the two configurations may come. */
        ProductUpdateResponse: {
            /** @description The configuration's id, which starts with `acc_prd_`. */
            id?: string;
            /** @description The account that it belongs to. */
            account_id?: string;
            /**
             * @description The product.
             *
             *     Known values: `payment_gateway`, `payment_links`, `route`.
             */
            product_name?: ("payment_gateway" | "payment_links" | "route" | OtherString);
            /**
             * @description How far a product's activation has come.
             *
             *     Known values:
             *     - `requested`: It was asked for, and any detail can still change.
             *     - `needs_clarification`: Something is missing or in question, and the requirements say what.
             *     - `under_review`: Razorpay is checking the details, which are locked.
             *     - `instantly_activated`: It works up to a payment limit while the KYC is completed.
             *     - `activated_kyc_pending`: It passed Xpress onboarding, and the documents are still owed.
             *     - `activated`: It is ready for use.
             *     - `rejected`: Razorpay refused it.
             *     - `suspended`: Razorpay turned it off.
             */
            activation_status?: components<OtherString, OtherNumber>["schemas"]["ProductActivationStatus"];
            /** @description The settings that were asked for and are not in force yet. */
            requested_configuration?: components<OtherString, OtherNumber>["schemas"]["ProductConfiguration"];
            /** @description The settings in force. */
            active_configuration: components<OtherString, OtherNumber>["schemas"]["ProductConfiguration"];
            /** @description What activation still needs. */
            requirements?: components<OtherString, OtherNumber>["schemas"]["ProductRequirement"][];
            /** @description The account's acceptance of the terms. It has members only once they are accepted. */
            tnc?: {
                /** @description The acceptance's id, which starts with `tnc_`. */
                id?: string;
                /** @description Whether the terms are accepted. */
                accepted?: boolean;
                /** @description When they were accepted, in Unix seconds. */
                accepted_at?: number | null;
            } | null;
            /** @description When the product was requested, in Unix seconds. */
            requested_at?: number;
        };
        /** @description A Razorpay product as it is set up for one account. The pages call it a product configuration. */
        Product: components<OtherString, OtherNumber>["schemas"]["ProductUpdateResponse"] & {
            /** @description The configuration's id, which starts with `acc_prd_`. */
            id: string;
            /** @description The account that it belongs to. */
            account_id: string;
            /**
             * @description The product.
             *
             *     Known values: `payment_gateway`, `payment_links`, `route`.
             */
            product_name: ("payment_gateway" | "payment_links" | "route" | OtherString);
            /**
             * @description How far a product's activation has come.
             *
             *     Known values:
             *     - `requested`: It was asked for, and any detail can still change.
             *     - `needs_clarification`: Something is missing or in question, and the requirements say what.
             *     - `under_review`: Razorpay is checking the details, which are locked.
             *     - `instantly_activated`: It works up to a payment limit while the KYC is completed.
             *     - `activated_kyc_pending`: It passed Xpress onboarding, and the documents are still owed.
             *     - `activated`: It is ready for use.
             *     - `rejected`: Razorpay refused it.
             *     - `suspended`: Razorpay turned it off.
             */
            activation_status: components<OtherString, OtherNumber>["schemas"]["ProductActivationStatus"];
        };
        /** @description A way to pay to ask for. One call can ask for only one. */
        ProductPaymentMethodsInput: {
            /** @description Netbanking at one bank. */
            netbanking?: {
                /** @description Whether to turn it on. */
                enabled?: boolean;
                /** @description The bank and the kind of account. */
                instrument?: {
                    /**
                     * @description The kind of bank account.
                     * @enum {string}
                     */
                    type?: "retail" | "corporate";
                    /** @description The bank's code, such as `icic`. */
                    bank?: string;
                };
            };
            /** @description Cards of one network. */
            cards?: {
                /** @description Whether to turn them on. */
                enabled?: boolean;
                /** @description The network and the kind of card. */
                instrument?: {
                    /**
                     * @description The card network. `dicl` is Diners Club.
                     * @enum {string}
                     */
                    issuer?: "amex" | "dicl" | "maestro" | "mastercard" | "rupay" | "visa";
                    /**
                     * @description Where the cards are issued.
                     * @enum {string}
                     */
                    type?: "domestic";
                };
            };
            /** @description One wallet. */
            wallet?: {
                /** @description Whether to turn it on. */
                enabled?: boolean;
                /**
                 * @description The wallet.
                 * @enum {string}
                 */
                instrument?: "airtelmoney" | "amazonpay" | "jiomoney" | "mobikwik" | "mobiwik" | "mpesa" | "olamoney" | "paytm" | "payumoney" | "payzapp" | "phonepe" | "phonepeswitch" | "sbibuddy";
            };
            /** @description One kind of UPI. */
            upi?: {
                /** @description Whether to turn it on. */
                enabled?: boolean;
                /**
                 * @description UPI at large, or Google Pay.
                 * @enum {string}
                 */
                instrument?: "upi" | "google_pay";
            };
            /** @description One pay-later provider. */
            paylater?: {
                /** @description Whether to turn it on. */
                enabled?: boolean;
                /**
                 * @description The provider.
                 * @enum {string}
                 */
                instrument?: "epaylater" | "getsimpl";
            };
            /** @description One kind of instalments. */
            emi?: {
                /** @description Whether to turn it on. */
                enabled?: boolean;
                /** @description The kind of instalments, and who offers them. */
                instrument?: {
                    /**
                     * @description Whether the instalments go on a card.
                     * @enum {string}
                     */
                    type?: "card_emi" | "cardless_emi";
                    /**
                     * @description The kind of card for `card_emi`, or the lender for `cardless_emi`.
                     * @enum {string}
                     */
                    partner?: "credit" | "debit" | "earlysalary" | "zestmoney";
                };
            };
        };
        /** @description Changes to a product. A linked account's product takes only `settlements` and `tnc_accepted`. */
        ProductUpdateParams: {
            /** @description The bank account to settle to. Activation needs all three members. */
            settlements?: {
                /** @description The bank account's number. */
                account_number?: string;
                /** @description The IFSC of the bank's branch. */
                ifsc_code?: string;
                /** @description The name on the bank account. */
                beneficiary_name?: string;
            };
            /** @description How Razorpay tells the business about payments and settlements. */
            notifications?: {
                /** @description The addresses to write to. */
                email?: string[];
                /** @description Whether to send text messages. */
                sms?: boolean;
                /** @description Whether to send WhatsApp messages. */
                whatsapp?: boolean;
            };
            /** @description How the checkout looks and behaves. */
            checkout?: {
                /** @description The checkout's colour in hex, such as `#1F6F4A`. */
                theme_color?: string;
                /** @description Where the business's logo is. */
                logo?: string;
                /** @description Whether customers can save their cards. */
                flash_checkout?: boolean;
            };
            /** @description How refunds are made. */
            refund?: {
                /**
                 * @description The speed of a refund that names none. `normal` takes 5 to 7 working days, and `optimum` is instant where that is possible.
                 * @enum {string}
                 */
                default_refund_speed?: "normal" | "optimum";
            };
            payment_methods?: components<OtherString, OtherNumber>["schemas"]["ProductPaymentMethodsInput"];
            /** @description Your record of the one-time password that verified the sub-merchant's phone. Xpress onboarding needs it. */
            otp?: {
                /** @description The number that was verified. It must be the account's own. */
                contact_mobile: string;
                /** @description What finds the verification in your logs, should Razorpay ask. */
                external_reference_number?: string;
                /** @description When the password was sent. */
                otp_submission_timestamp?: string;
                /** @description When you verified it. */
                otp_verification_timestamp?: string;
            };
            /**
             * @description Accepts the terms for the account. Razorpay refuses false, so leave it out until they are accepted.
             * @enum {boolean}
             */
            tnc_accepted?: true;
            /** @description The IP address that a sub-merchant accepted the terms from. Send it with `tnc_accepted`. */
            ip?: string;
        };
        /** @description The legal texts of a family of products. */
        ProductTerms: {
            /** @description The id of this set of texts, which starts with `tnc_map_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "tnc_map";
            /** @description The family of products. */
            product_name: string;
            /** @description Where to read the texts. */
            tnc: {
                /** @description The link to the terms and conditions. */
                terms?: string;
                /** @description The link to the privacy policy. */
                privacy?: string;
                /** @description The link to the merchant agreement. */
                agreement?: string;
            };
            /** @description When the texts last changed, in Unix seconds. */
            last_published_at?: number;
        };
        /** @description An endpoint that gets your own account's events. No page describes it; it follows what the SDKs and shop plugins read. */
        Webhook: {
            /** @description The webhook's id, which has no prefix. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity?: "webhook";
            /** @description Where Razorpay posts the events. */
            url: string;
            /** @description The names of events, each with whether it is delivered. */
            events: {
                [key: string]: boolean;
            };
            /** @description Whether events are delivered. */
            active?: boolean;
            /** @description Whom Razorpay tells when deliveries fail. */
            alert_email?: string | null;
            /** @description Whether deliveries are signed. It is absent when there is no secret. */
            secret_exists?: boolean;
            /** @description Your account's id, without the `acc_` prefix. */
            owner_id?: string;
            /** @description The kind of owner, such as `merchant`. */
            owner_type?: string;
            /** @description The service and mode that the events come from, such as `api-test`. */
            service?: string;
            /** @description Razorpay does not say what this holds. */
            context?: string[];
            /** @description When the webhook was turned off, in Unix seconds. It is 0 while the webhook is on. */
            disabled_at?: number | null;
            /** @description The id of the Dashboard user who created the webhook, if one did. */
            created_by?: string;
            /** @description That user's email address. */
            created_by_email?: string;
            /** @description When the webhook was created, in Unix seconds. */
            created_at?: number;
            /** @description When it last changed, in Unix seconds. */
            updated_at?: number;
        };
        /** @description A page of your own webhooks. */
        WebhookList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this reply holds. It is not a total. */
            count: number;
            /** @description The webhooks on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["Webhook"][];
        };
        /** @description The names of events, such as `payment.captured`, each with whether to deliver it. */
        WebhookEventsInput: {
            [key: string]: true | false | 1 | 0 | "1" | "0";
        };
        /** @description A new endpoint for your own events. */
        WebhookCreateParams: {
            /** @description Where Razorpay posts the events. */
            url: string;
            events: components<OtherString, OtherNumber>["schemas"]["WebhookEventsInput"];
            /** @description The key that signs each delivery. Without one, you cannot tell who sent it. */
            secret?: string;
            /**
             * Format: email
             * @description Whom Razorpay tells when deliveries fail.
             */
            alert_email?: string;
            /** @description Whether to deliver events. */
            active?: boolean;
        };
        /** @description The new settings of one of your own webhooks. */
        WebhookUpdateParams: {
            /** @description Where Razorpay posts the events. */
            url: string;
            events: components<OtherString, OtherNumber>["schemas"]["WebhookEventsInput"];
            /** @description A new signing key. Redeliveries of earlier events keep the old one. */
            secret?: string;
            /**
             * Format: email
             * @description Whom Razorpay tells when deliveries fail.
             */
            alert_email?: string;
            /** @description Whether to deliver events. */
            active?: boolean;
        };
        /** @description An endpoint that gets a sub-merchant's events. */
        AccountWebhook: {
            /** @description The webhook's id, which has no prefix. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "webhook";
            /** @description Where Razorpay posts the events. */
            url: string;
            /** @description The names of the events that are delivered. */
            events: string[];
            /** @description Whether events are delivered. */
            active?: boolean;
            /** @description Whom Razorpay tells when deliveries fail. */
            alert_email?: string | null;
            /** @description The signing key. The tables list it, but no example returns it. */
            secret?: string;
            /** @description Whether deliveries are signed. It is absent when there is no secret. */
            secret_exists?: boolean;
            /** @description The sub-merchant's id, without the `acc_` prefix. */
            owner_id?: string;
            /** @description The kind of owner, such as `merchant`. */
            owner_type?: string;
            /** @description The service and mode that the events come from, such as `api-test`. */
            service?: string;
            /** @description Razorpay does not say what this holds, and it is empty in each example. */
            context?: string[];
            /** @description When the webhook was turned off, in Unix seconds. It is 0 while the webhook is on. */
            disabled_at?: number | null;
            /** @description The id of the Dashboard user who created the webhook, if one did. */
            created_by?: string;
            /** @description That user's email address. */
            created_by_email?: string;
            /** @description When the webhook was created, in Unix seconds. */
            created_at?: number;
            /** @description When it last changed, in Unix seconds. */
            updated_at?: number;
        };
        /** @description A page of a sub-merchant's webhooks. */
        AccountWebhookList: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "collection";
            /** @description How many items this reply holds. It is not a total. */
            count: number;
            /** @description The webhooks on this page. */
            items: components<OtherString, OtherNumber>["schemas"]["AccountWebhook"][];
        };
        /** @description A new endpoint for a sub-merchant's events. */
        AccountWebhookCreateParams: {
            /** @description Where Razorpay posts the events. */
            url: string;
            /** @description The names of the events to deliver, such as `payment.captured`. */
            events: string[];
            /** @description The key that signs each delivery. Without one, you cannot tell who sent it. */
            secret?: string;
            /**
             * Format: email
             * @description Whom Razorpay tells when deliveries fail.
             */
            alert_email?: string;
        };
        /** @description Changes to a sub-merchant's webhook. The page lists `url` and `events`; the Node SDK's types add the rest. */
        AccountWebhookUpdateParams: {
            /** @description Where Razorpay posts the events. */
            url: string;
            /** @description The names of all the events to deliver from now on. */
            events: string[];
            /** @description A new signing key. Redeliveries of earlier events keep the old one. */
            secret?: string;
            /**
             * Format: email
             * @description Whom Razorpay tells when deliveries fail.
             */
            alert_email?: string;
            /** @description Whether to deliver events. The Node SDK types this flag as text, but replies give a boolean. */
            active?: boolean;
        };
        /**
         * @description The mode that the token works in. Only a development client can ask for `test`.
         * @default live
         * @enum {string}
         */
        OAuthModeInput: "test" | "live";
        /** @description A request for a sub-merchant's first tokens, after it gave its consent. */
        OAuthAuthorizationCodeInput: {
            /**
             * @description The kind of request.
             * @constant
             */
            grant_type: "authorization_code";
            /** @description Your application's client id. */
            client_id: string;
            /** @description Your application's client secret. */
            client_secret: string;
            /** @description The same URI that the authorisation request named. */
            redirect_uri: string;
            /** @description The code that came to that URI, with its URL encoding undone. */
            code: string;
            mode?: components<OtherString, OtherNumber>["schemas"]["OAuthModeInput"];
        };
        /** @description A request to renew a sub-merchant's tokens. */
        OAuthRefreshTokenInput: {
            /**
             * @description The kind of request.
             * @constant
             */
            grant_type: "refresh_token";
            /** @description Your application's client id. */
            client_id: string;
            /** @description Your application's client secret. */
            client_secret: string;
            /** @description The latest refresh token. This call ends it. */
            refresh_token: string;
        };
        /** @description A request for the partner's own token, which the onboarding operations take. */
        OAuthClientCredentialsInput: {
            /**
             * @description The kind of request.
             * @constant
             */
            grant_type: "client_credentials";
            /** @description Your application's client id. */
            client_id: string;
            /** @description Your application's client secret. */
            client_secret: string;
            /** @description A redirect URI of your application. The SDKs' samples send one, though the tables do not list it. */
            redirect_uri?: string;
            mode?: components<OtherString, OtherNumber>["schemas"]["OAuthModeInput"];
        };
        /** @description A request for tokens, of the kind that `grant_type` names. */
        OAuthCreateTokenParams: components<OtherString, OtherNumber>["schemas"]["OAuthAuthorizationCodeInput"] | components<OtherString, OtherNumber>["schemas"]["OAuthRefreshTokenInput"] | components<OtherString, OtherNumber>["schemas"]["OAuthClientCredentialsInput"];
        /** @description The tokens that let a partner act for an account. */
        OAuthToken: {
            /** @description The secret to send as a Bearer token from your server. */
            access_token: string;
            /**
             * @description How to send the access token.
             *
             *     Known values: `Bearer`.
             */
            token_type: ("Bearer" | OtherString);
            /** @description For how many seconds the access token works, which is about 90 days. */
            expires_in: number;
            /** @description The secret that gets the next tokens, within 180 days. Client credentials give none. */
            refresh_token?: string;
            /** @description The public value that stands in for the key id in a checkout. */
            public_token?: string;
            /** @description The account that the tokens act for. A renewal leaves it out. */
            razorpay_account_id?: string;
        };
        /** @description The token to end. */
        OAuthRevokeTokenParams: {
            /** @description Your application's client id. */
            client_id: string;
            /** @description Your application's client secret. */
            client_secret: string;
            /**
             * @description Which kind of token it is.
             * @enum {string}
             */
            token_type_hint: "access_token" | "refresh_token";
            /** @description The token. */
            token: string;
        };
        /** @description The confirmation that a token was ended. */
        OAuthRevokeTokenResponse: {
            /** @description The confirmation in words. */
            message: string;
        };
        /** @description What each webhook holds around its payload. */
        EventEnvelope: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "event";
            /** @description The account that the event belongs to. For a partner, this is the sub-merchant. */
            account_id?: string;
            /** @description What happened. */
            event: string;
            /** @description The names of the members of `payload`. */
            contains?: string[];
            /** @description When the event happened, in Unix seconds. */
            created_at?: number;
        };
        /** @description A payment as it was when the event happened. It may have changed since. */
        PaymentSnapshot: {
            entity: components<OtherString, OtherNumber>["schemas"]["Payment"];
        };
        /** @description The order that an event is about, and the payment that completed it. */
        OrderEventPayload: {
            /** @description The order as it was when the event happened. */
            order: {
                entity: components<OtherString, OtherNumber>["schemas"]["Order"];
            };
            payment: components<OtherString, OtherNumber>["schemas"]["PaymentSnapshot"];
        };
        /** @description An order was paid. */
        OrderPaidEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "order.paid";
            payload: components<OtherString, OtherNumber>["schemas"]["OrderEventPayload"];
        };
        /** @description The notice that an event is about. */
        OrderNotificationEventPayload: {
            /** @description The notice as it was when the event happened. */
            notification: {
                entity: components<OtherString, OtherNumber>["schemas"]["OrderNotification"];
            };
        };
        /** @description A debit notice was delivered. */
        OrderNotificationDeliveredEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "order.notification.delivered";
            payload: components<OtherString, OtherNumber>["schemas"]["OrderNotificationEventPayload"];
        };
        /** @description A debit notice was not delivered. */
        OrderNotificationFailedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "order.notification.failed";
            payload: components<OtherString, OtherNumber>["schemas"]["OrderNotificationEventPayload"];
        };
        /** @description The payment that an event is about. */
        PaymentEventPayload: {
            payment: components<OtherString, OtherNumber>["schemas"]["PaymentSnapshot"];
        };
        /** @description A payment was authorised. */
        PaymentAuthorizedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.authorized";
            payload: components<OtherString, OtherNumber>["schemas"]["PaymentEventPayload"];
        };
        /** @description A payment was captured. */
        PaymentCapturedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.captured";
            payload: components<OtherString, OtherNumber>["schemas"]["PaymentEventPayload"];
        };
        /** @description A payment failed. */
        PaymentFailedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.failed";
            payload: components<OtherString, OtherNumber>["schemas"]["PaymentEventPayload"];
        };
        /** @description A payment is due on delivery. */
        PaymentPendingEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.pending";
            payload: components<OtherString, OtherNumber>["schemas"]["PaymentEventPayload"];
        };
        /** @description The refund that an event is about, and its payment. */
        RefundEventPayload: {
            /** @description The refund as it was when the event happened. */
            refund: {
                entity: components<OtherString, OtherNumber>["schemas"]["Refund"];
            };
            payment: components<OtherString, OtherNumber>["schemas"]["PaymentSnapshot"];
        };
        /** @description A refund was created. */
        RefundCreatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "refund.created";
            payload: components<OtherString, OtherNumber>["schemas"]["RefundEventPayload"];
        };
        /** @description A refund was processed. */
        RefundProcessedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "refund.processed";
            payload: components<OtherString, OtherNumber>["schemas"]["RefundEventPayload"];
        };
        /** @description A refund failed. */
        RefundFailedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "refund.failed";
            payload: components<OtherString, OtherNumber>["schemas"]["RefundEventPayload"];
        };
        /** @description A refund's speed changed. */
        RefundSpeedChangedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "refund.speed_changed";
            payload: components<OtherString, OtherNumber>["schemas"]["RefundEventPayload"];
        };
        /** @description The downtime that an event is about. */
        DowntimeEventPayload: {
            /** @description The downtime as it was when the event happened. The dot is part of the field's name. */
            "payment.downtime": {
                entity: components<OtherString, OtherNumber>["schemas"]["Downtime"];
            };
        };
        /** @description A downtime started. */
        PaymentDowntimeStartedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.downtime.started";
            payload: components<OtherString, OtherNumber>["schemas"]["DowntimeEventPayload"];
        };
        /** @description A downtime changed. */
        PaymentDowntimeUpdatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.downtime.updated";
            payload: components<OtherString, OtherNumber>["schemas"]["DowntimeEventPayload"];
        };
        /** @description A downtime ended. */
        PaymentDowntimeResolvedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.downtime.resolved";
            payload: components<OtherString, OtherNumber>["schemas"]["DowntimeEventPayload"];
        };
        /** @description A link, the payment just made through it, and the order behind both. */
        PaymentLinkPaymentEventPayload: {
            /** @description The link as it stood after the payment. */
            payment_link: {
                entity: components<OtherString, OtherNumber>["schemas"]["PaymentLink"];
            };
            /** @description The link's order. */
            order: {
                entity: components<OtherString, OtherNumber>["schemas"]["Order"];
            };
            /** @description The payment. */
            payment: {
                entity: components<OtherString, OtherNumber>["schemas"]["Payment"];
            };
        };
        /** @description A payment link was paid in full. */
        PaymentLinkPaidEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment_link.paid";
            payload: components<OtherString, OtherNumber>["schemas"]["PaymentLinkPaymentEventPayload"];
        };
        /** @description Part of a payment link's amount was paid. */
        PaymentLinkPartiallyPaidEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment_link.partially_paid";
            payload: components<OtherString, OtherNumber>["schemas"]["PaymentLinkPaymentEventPayload"];
        };
        /** @description The link that an event is about. */
        PaymentLinkEventPayload: {
            /** @description The link as it stood after the event. */
            payment_link: {
                entity: components<OtherString, OtherNumber>["schemas"]["PaymentLink"];
            };
        };
        /** @description A payment link was cancelled. */
        PaymentLinkCancelledEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment_link.cancelled";
            payload: components<OtherString, OtherNumber>["schemas"]["PaymentLinkEventPayload"];
        };
        /** @description A payment link's deadline passed. */
        PaymentLinkExpiredEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment_link.expired";
            payload: components<OtherString, OtherNumber>["schemas"]["PaymentLinkEventPayload"];
        };
        /** @description An invoice, the payment just made against it, and the order behind both. */
        InvoicePaymentEventPayload: {
            /** @description The invoice as it stood after the payment, without its lines. */
            invoice: {
                entity: components<OtherString, OtherNumber>["schemas"]["Invoice"];
            };
            /** @description The invoice's order. */
            order: {
                entity: components<OtherString, OtherNumber>["schemas"]["Order"];
            };
            /** @description The payment. For a registration link, its `token_id` names the new mandate. */
            payment: {
                entity: components<OtherString, OtherNumber>["schemas"]["Payment"];
            };
        };
        /** @description An invoice was paid in full. */
        InvoicePaidEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "invoice.paid";
            payload: components<OtherString, OtherNumber>["schemas"]["InvoicePaymentEventPayload"];
        };
        /** @description Part of an invoice's amount was paid. */
        InvoicePartiallyPaidEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "invoice.partially_paid";
            payload: components<OtherString, OtherNumber>["schemas"]["InvoicePaymentEventPayload"];
        };
        /** @description The invoice that an event is about. */
        InvoiceEventPayload: {
            /** @description The invoice as it stood after the event, without its lines. */
            invoice: {
                entity: components<OtherString, OtherNumber>["schemas"]["Invoice"];
            };
        };
        /** @description An invoice's deadline passed. */
        InvoiceExpiredEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "invoice.expired";
            payload: components<OtherString, OtherNumber>["schemas"]["InvoiceEventPayload"];
        };
        /** @description The subscription that an event is about, and the payment behind the event if there was one. */
        SubscriptionEventPayload: {
            /** @description The subscription, whose status may already be a later one than the event names. */
            subscription: {
                entity: components<OtherString, OtherNumber>["schemas"]["Subscription"];
            };
            /** @description The payment that was tried just before the event. Absent when there was none. */
            payment?: {
                entity: components<OtherString, OtherNumber>["schemas"]["Payment"];
            };
        };
        /** @description A customer authorised a subscription. */
        SubscriptionAuthenticatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "subscription.authenticated";
            payload: components<OtherString, OtherNumber>["schemas"]["SubscriptionEventPayload"];
        };
        /** @description A subscription became active. */
        SubscriptionActivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "subscription.activated";
            payload: components<OtherString, OtherNumber>["schemas"]["SubscriptionEventPayload"];
        };
        /** @description A subscription, and the payment just taken for it. */
        SubscriptionChargeEventPayload: {
            /** @description The subscription as it stood after the charge. */
            subscription: {
                entity: components<OtherString, OtherNumber>["schemas"]["Subscription"];
            };
            /** @description The payment, whose `invoice_id` names the cycle's invoice. */
            payment: {
                entity: components<OtherString, OtherNumber>["schemas"]["Payment"];
            };
        };
        /** @description A subscription's charge succeeded. */
        SubscriptionChargedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "subscription.charged";
            payload: components<OtherString, OtherNumber>["schemas"]["SubscriptionChargeEventPayload"];
        };
        /** @description A subscription's charge failed, and will be tried again. */
        SubscriptionPendingEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "subscription.pending";
            payload: components<OtherString, OtherNumber>["schemas"]["SubscriptionEventPayload"];
        };
        /** @description The last retry of a subscription's charge failed. */
        SubscriptionHaltedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "subscription.halted";
            payload: components<OtherString, OtherNumber>["schemas"]["SubscriptionEventPayload"];
        };
        /** @description A subscription was paused. */
        SubscriptionPausedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "subscription.paused";
            payload: components<OtherString, OtherNumber>["schemas"]["SubscriptionEventPayload"];
        };
        /** @description A paused subscription became active again. */
        SubscriptionResumedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "subscription.resumed";
            payload: components<OtherString, OtherNumber>["schemas"]["SubscriptionEventPayload"];
        };
        /** @description A subscription's terms changed. */
        SubscriptionUpdatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "subscription.updated";
            payload: components<OtherString, OtherNumber>["schemas"]["SubscriptionEventPayload"];
        };
        /** @description A subscription was cancelled. */
        SubscriptionCancelledEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "subscription.cancelled";
            payload: components<OtherString, OtherNumber>["schemas"]["SubscriptionEventPayload"];
        };
        /** @description A subscription's last cycle was billed. */
        SubscriptionCompletedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "subscription.completed";
            payload: components<OtherString, OtherNumber>["schemas"]["SubscriptionEventPayload"];
        };
        /** @description The wrapper around a token in an event. */
        TokenEventMember: {
            entity: components<OtherString, OtherNumber>["schemas"]["Token"];
        };
        /** @description The token that an event is about. */
        TokenEventPayload: {
            token: components<OtherString, OtherNumber>["schemas"]["TokenEventMember"];
            /** @description The wrapper around the payment that saved the card. Only `token.activated` is known to have it. */
            payment?: {
                entity: components<OtherString, OtherNumber>["schemas"]["Payment"];
            };
        };
        /** @description A mandate was confirmed. */
        TokenConfirmedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.confirmed";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description A mandate was rejected. */
        TokenRejectedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.rejected";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description A mandate was paused. */
        TokenPausedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.paused";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description A mandate was resumed. */
        TokenResumedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.resumed";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description A mandate's cancellation began. */
        TokenCancellationInitiatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.cancellation_initiated";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description A mandate was cancelled. */
        TokenCancelledEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.cancelled";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description A card's tokenisation began. */
        TokenInitiatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.initiated";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description A card token became active. */
        TokenActivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.activated";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description A card token was suspended. */
        TokenSuspendedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.suspended";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description A card token was deactivated. */
        TokenDeactivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.deactivated";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description A card token's expiry changed. */
        TokenExpiryUpdatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.expiry_updated";
            payload: components<OtherString, OtherNumber>["schemas"]["TokenEventPayload"];
        };
        /** @description The provider's token that an event is about, and the Razorpay token that it belongs to. */
        ServiceProviderTokenEventPayload: {
            /** @description The wrapper around the provider's token. */
            service_provider_token: {
                /** @description The provider's token, alone or in a list. */
                entity: components<OtherString, OtherNumber>["schemas"]["ServiceProviderToken"] | components<OtherString, OtherNumber>["schemas"]["ServiceProviderToken"][];
            };
            token: components<OtherString, OtherNumber>["schemas"]["TokenEventMember"];
            /** @description The wrapper around the payment that saved the card. It comes with an activation, if a payment did. */
            payment?: {
                entity: components<OtherString, OtherNumber>["schemas"]["Payment"];
            };
            /** @description The wrapper around the token's owner. It comes when they pushed the card from their bank. */
            customer?: {
                /** @description The owner, in short. */
                entity: {
                    /** @description The customer's id, without the `cust_` prefix. */
                    id?: string;
                    /** @description The customer's email address. */
                    email?: string | null;
                    /** @description The customer's phone number. */
                    contact?: string | null;
                };
            };
        };
        /** @description A provider's token became active. */
        TokenServiceProviderActivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.service_provider.activated";
            payload: components<OtherString, OtherNumber>["schemas"]["ServiceProviderTokenEventPayload"];
        };
        /** @description A provider's token was suspended. */
        TokenServiceProviderCancelledEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.service_provider.cancelled";
            payload: components<OtherString, OtherNumber>["schemas"]["ServiceProviderTokenEventPayload"];
        };
        /** @description A provider's token was deactivated. */
        TokenServiceProviderDeactivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.service_provider.deactivated";
            payload: components<OtherString, OtherNumber>["schemas"]["ServiceProviderTokenEventPayload"];
        };
        /** @description A provider made no token. */
        TokenServiceProviderFailedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.service_provider.failed";
            payload: components<OtherString, OtherNumber>["schemas"]["ServiceProviderTokenEventPayload"];
        };
        /** @description A provider's token became active for a partner. */
        TokenServiceProviderTokenActivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "token.service_provider_token.activated";
            payload: components<OtherString, OtherNumber>["schemas"]["ServiceProviderTokenEventPayload"];
        };
        /** @description The wrapper around a QR code in an event. */
        QrCodeEventMember: {
            entity: components<OtherString, OtherNumber>["schemas"]["QrCode"];
        };
        /** @description The QR code that an event is about. */
        QrCodeEventPayload: {
            qr_code: components<OtherString, OtherNumber>["schemas"]["QrCodeEventMember"];
        };
        /** @description A QR code was created. */
        QrCodeCreatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "qr_code.created";
            payload: components<OtherString, OtherNumber>["schemas"]["QrCodeEventPayload"];
        };
        /** @description A payment, and the QR code through which it came. */
        QrCodePaymentEventPayload: {
            /** @description The wrapper around the payment. */
            payment: {
                entity: components<OtherString, OtherNumber>["schemas"]["Payment"];
            };
            qr_code: components<OtherString, OtherNumber>["schemas"]["QrCodeEventMember"];
        };
        /** @description A QR code was paid. */
        QrCodeCreditedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "qr_code.credited";
            payload: components<OtherString, OtherNumber>["schemas"]["QrCodePaymentEventPayload"];
        };
        /** @description A QR code was closed. */
        QrCodeClosedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "qr_code.closed";
            payload: components<OtherString, OtherNumber>["schemas"]["QrCodeEventPayload"];
        };
        /** @description The settlement that an event is about. */
        SettlementEventPayload: {
            /** @description The wrapper around the settlement. */
            settlement: {
                entity: components<OtherString, OtherNumber>["schemas"]["Settlement"];
            };
        };
        /** @description A settlement was sent. */
        SettlementProcessedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "settlement.processed";
            payload: components<OtherString, OtherNumber>["schemas"]["SettlementEventPayload"];
        };
        /** @description The dispute that an event is about, and its payment. */
        DisputeEventPayload: {
            /** @description The wrapper around the payment. */
            payment: {
                entity: components<OtherString, OtherNumber>["schemas"]["Payment"];
            };
            /** @description The wrapper around the dispute. */
            dispute: {
                entity: components<OtherString, OtherNumber>["schemas"]["Dispute"];
                /** @description The evidence, when it is not inside the dispute. */
                evidence?: components<OtherString, OtherNumber>["schemas"]["DisputeEvidence"];
            };
        };
        /** @description A dispute was raised. */
        PaymentDisputeCreatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.dispute.created";
            payload: components<OtherString, OtherNumber>["schemas"]["DisputeEventPayload"];
        };
        /** @description A dispute went to review. */
        PaymentDisputeUnderReviewEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.dispute.under_review";
            payload: components<OtherString, OtherNumber>["schemas"]["DisputeEventPayload"];
        };
        /** @description A dispute needs better evidence. */
        PaymentDisputeActionRequiredEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.dispute.action_required";
            payload: components<OtherString, OtherNumber>["schemas"]["DisputeEventPayload"];
        };
        /** @description A dispute was won. */
        PaymentDisputeWonEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.dispute.won";
            payload: components<OtherString, OtherNumber>["schemas"]["DisputeEventPayload"];
        };
        /** @description A dispute was lost. */
        PaymentDisputeLostEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.dispute.lost";
            payload: components<OtherString, OtherNumber>["schemas"]["DisputeEventPayload"];
        };
        /** @description A dispute was closed. */
        PaymentDisputeClosedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payment.dispute.closed";
            payload: components<OtherString, OtherNumber>["schemas"]["DisputeEventPayload"];
        };
        /** @description The virtual account that an event is about. */
        VirtualAccountEventPayload: {
            /** @description The virtual account, wrapped. */
            virtual_account: {
                entity: components<OtherString, OtherNumber>["schemas"]["VirtualAccount"];
            };
        };
        /** @description The body of the `virtual_account.created` webhook. */
        VirtualAccountCreatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "virtual_account.created";
            payload: components<OtherString, OtherNumber>["schemas"]["VirtualAccountEventPayload"];
        };
        /** @description A payment, the virtual account that received it, and the transfer behind it. A QR payment has no transfer. */
        VirtualAccountCreditEventPayload: {
            /** @description The payment, wrapped. */
            payment: {
                entity: components<OtherString, OtherNumber>["schemas"]["Payment"];
            };
            /** @description The virtual account, wrapped. */
            virtual_account: {
                entity: components<OtherString, OtherNumber>["schemas"]["VirtualAccount"];
            };
            /** @description The transfer, wrapped, when the money came to a bank account receiver. */
            bank_transfer?: {
                entity: components<OtherString, OtherNumber>["schemas"]["BankTransfer"];
            };
            /** @description The transfer, wrapped, when the money came to a UPI receiver. */
            upi_transfer?: {
                entity: components<OtherString, OtherNumber>["schemas"]["UpiTransfer"];
            };
        };
        /** @description The body of the `virtual_account.credited` webhook. */
        VirtualAccountCreditedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "virtual_account.credited";
            payload: components<OtherString, OtherNumber>["schemas"]["VirtualAccountCreditEventPayload"];
        };
        /** @description The body of the `virtual_account.closed` webhook. */
        VirtualAccountClosedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "virtual_account.closed";
            payload: components<OtherString, OtherNumber>["schemas"]["VirtualAccountEventPayload"];
        };
        /** @description The validation that an event is about. */
        FundAccountValidationEventPayload: {
            /** @description The validation, wrapped. The dot is part of the member's name. */
            "fund_account.validation": {
                entity: components<OtherString, OtherNumber>["schemas"]["FundAccountValidation"];
            };
        };
        /** @description The body of the `fund_account.validation.completed` webhook. */
        FundAccountValidationCompletedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "fund_account.validation.completed";
            payload: components<OtherString, OtherNumber>["schemas"]["FundAccountValidationEventPayload"];
        };
        /** @description The body of the `fund_account.validation.failed` webhook. */
        FundAccountValidationFailedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "fund_account.validation.failed";
            payload: components<OtherString, OtherNumber>["schemas"]["FundAccountValidationEventPayload"];
        };
        /** @description The payout that an event is about. */
        PayoutEventPayload: {
            /** @description The payout, wrapped. */
            payout: {
                entity: components<OtherString, OtherNumber>["schemas"]["Payout"];
            };
        };
        /** @description The body of the `payout.pending` webhook. */
        PayoutPendingEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout.pending";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutEventPayload"];
        };
        /** @description The body of the `payout.rejected` webhook. */
        PayoutRejectedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout.rejected";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutEventPayload"];
        };
        /** @description The body of the `payout.queued` webhook. */
        PayoutQueuedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout.queued";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutEventPayload"];
        };
        /** @description The body of the `payout.initiated` webhook. */
        PayoutInitiatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout.initiated";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutEventPayload"];
        };
        /** @description The body of the `payout.updated` webhook. */
        PayoutUpdatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout.updated";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutEventPayload"];
        };
        /** @description The body of the `payout.processed` webhook. */
        PayoutProcessedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout.processed";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutEventPayload"];
        };
        /** @description The body of the `payout.reversed` webhook. */
        PayoutReversedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout.reversed";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutEventPayload"];
        };
        /** @description The body of the `payout.failed` webhook. */
        PayoutFailedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout.failed";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutEventPayload"];
        };
        /** @description A time during which payouts to one bank fail. UPI outages are not reported. */
        PayoutDowntime: {
            /** @description The downtime's id, which starts with `poutdown_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "payout.downtime";
            /**
             * @description Whether the bank is still down.
             *
             *     Known values:
             *     - `started`: It is down.
             *     - `resolved`: It has recovered.
             */
            status: ("started" | "resolved" | OtherString);
            /** @description The payout modes that are affected. */
            method?: ("IMPS" | "NEFT" | "RTGS" | "UPI" | OtherString)[];
            /**
             * @description Whose bank is down, which is always the recipient's.
             *
             *     Known values: `beneficiary`, `BENEFICIARY`.
             */
            source?: ("beneficiary" | "BENEFICIARY" | OtherString);
            /** @description What is down. */
            instrument?: {
                /** @description The bank's short code. */
                bank?: string;
            };
            /** @description Whether the bank announced the downtime ahead. */
            scheduled?: boolean;
            /** @description When the downtime began, in Unix seconds. */
            begin: number;
            /** @description When the downtime ended, in Unix seconds. Null while it lasts. */
            end?: number | null;
            /** @description When Razorpay recorded the downtime, in Unix seconds. */
            created_at?: number;
            /** @description When the record last changed, in Unix seconds. */
            updated_at?: number;
        };
        /** @description The downtime that an event is about. */
        PayoutDowntimeEventPayload: {
            /** @description The downtime, wrapped. The dot is part of the member's name. */
            "payout.downtime": {
                entity: components<OtherString, OtherNumber>["schemas"]["PayoutDowntime"];
            };
        };
        /** @description The body of the `payout.downtime.started` webhook. */
        PayoutDowntimeStartedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout.downtime.started";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutDowntimeEventPayload"];
        };
        /** @description The body of the `payout.downtime.resolved` webhook. */
        PayoutDowntimeResolvedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout.downtime.resolved";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutDowntimeEventPayload"];
        };
        /** @description The payout link that an event is about. */
        PayoutLinkEventPayload: {
            /** @description The payout link, wrapped. */
            payout_link: {
                entity: components<OtherString, OtherNumber>["schemas"]["PayoutLink"];
            };
        };
        /** @description The body of the `payout_link.pending` webhook. */
        PayoutLinkPendingEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout_link.pending";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutLinkEventPayload"];
        };
        /** @description The body of the `payout_link.issued` webhook. */
        PayoutLinkIssuedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout_link.issued";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutLinkEventPayload"];
        };
        /** @description The body of the `payout_link.processing` webhook. */
        PayoutLinkProcessingEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout_link.processing";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutLinkEventPayload"];
        };
        /** @description The body of the `payout_link.processed` webhook. */
        PayoutLinkProcessedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout_link.processed";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutLinkEventPayload"];
        };
        /** @description The body of the `payout_link.attempted` webhook. */
        PayoutLinkAttemptedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout_link.attempted";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutLinkEventPayload"];
        };
        /** @description The body of the `payout_link.cancelled` webhook. */
        PayoutLinkCancelledEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout_link.cancelled";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutLinkEventPayload"];
        };
        /** @description The body of the `payout_link.rejected` webhook. */
        PayoutLinkRejectedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout_link.rejected";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutLinkEventPayload"];
        };
        /** @description The body of the `payout_link.expired` webhook. */
        PayoutLinkExpiredEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "payout_link.expired";
            payload: components<OtherString, OtherNumber>["schemas"]["PayoutLinkEventPayload"];
        };
        /** @description The transaction that an event is about. */
        TransactionEventPayload: {
            /** @description The transaction, wrapped. */
            transaction: {
                entity: components<OtherString, OtherNumber>["schemas"]["Transaction"];
            };
        };
        /** @description The body of the `transaction.created` webhook. */
        TransactionCreatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "transaction.created";
            payload: components<OtherString, OtherNumber>["schemas"]["TransactionEventPayload"];
        };
        /** @description The transfer that an event is about. */
        TransferEventPayload: {
            /** @description The wrapper around the transfer. */
            transfer: {
                entity: components<OtherString, OtherNumber>["schemas"]["Transfer"];
            };
        };
        /** @description A transfer could not be made. */
        TransferFailedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "transfer.failed";
            payload: components<OtherString, OtherNumber>["schemas"]["TransferEventPayload"];
        };
        /** @description A transfer reached its recipient's balance. */
        TransferProcessedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "transfer.processed";
            payload: components<OtherString, OtherNumber>["schemas"]["TransferEventPayload"];
        };
        /** @description The bank account that a linked account is settled to. */
        LinkedAccountBankAccount: {
            /** @description The bank account's id, which starts with `ba_`. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "bank_account";
            /** @description The IFSC of the bank's branch. */
            ifsc?: string | null;
            /** @description The bank's name. */
            bank_name?: string | null;
            /** @description The name on the bank account. */
            name?: string | null;
            /** @description The bank account's number. */
            account_number?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
        };
        /** @description The linked account that an event is about, with its bank account. */
        LinkedAccountEventPayload: {
            /** @description The wrapper around the linked account. */
            account: {
                entity: components<OtherString, OtherNumber>["schemas"]["LinkedAccount"];
            };
            /** @description The wrapper around the bank account that was checked. */
            bank_account?: {
                entity: components<OtherString, OtherNumber>["schemas"]["LinkedAccountBankAccount"];
            };
        };
        /** @description A linked account's bank check ended. */
        AccountUpdatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.updated";
            payload: components<OtherString, OtherNumber>["schemas"]["LinkedAccountEventPayload"];
        };
        /** @description The variants of a way to pay, each with 1 for on or 0 for off. */
        MerchantMethodFlags: {
            [key: string]: number;
        };
        /** @description The ways to pay that a sub-merchant has. Only some events include them. */
        MerchantMethods: {
            /**
             * @description The kind of entity.
             * @constant
             */
            entity?: "methods";
            /** @description The account's id, without the `acc_` prefix. */
            merchant_id?: string;
            /** @description Whether cards are on, as 1 or 0. */
            card?: number;
            /** @description Whether credit cards are on. */
            credit_card?: boolean;
            /** @description Whether debit cards are on. */
            debit_card?: boolean;
            /** @description Whether prepaid cards are on. */
            prepaid_card?: boolean;
            /** @description Whether American Express cards are on. */
            amex?: boolean;
            /** @description A code for the card subtypes that are on. */
            card_subtype?: number;
            /** @description Which card networks are on, by codes such as `VISA`. */
            card_networks?: components<OtherString, OtherNumber>["schemas"]["MerchantMethodFlags"];
            /** @description The kinds of card that can pay in instalments, such as `credit`. */
            emi?: string[];
            /** @description Which banks offer instalments on debit cards. */
            debit_emi_providers?: components<OtherString, OtherNumber>["schemas"]["MerchantMethodFlags"];
            /** @description Whether instalments without a card are on. */
            cardless_emi?: boolean;
            /** @description Whether paying later is on. */
            paylater?: boolean;
            /** @description Whether netbanking is on. */
            netbanking?: boolean;
            /** @description The codes of the banks that are off for netbanking. */
            disabled_banks?: string[];
            /** @description Whether bank transfers are on. */
            bank_transfer?: boolean;
            /** @description Whether UPI is on. */
            upi?: boolean;
            /** @description Which UPI flows are on, such as `collect` and `intent`. */
            upi_type?: components<OtherString, OtherNumber>["schemas"]["MerchantMethodFlags"];
            /** @description Which payment apps are on, such as `cred`. */
            apps?: components<OtherString, OtherNumber>["schemas"]["MerchantMethodFlags"];
            /** @description Whether e-mandates are on. */
            emandate?: boolean;
            /** @description Whether paper mandates are on. */
            nach?: boolean;
            /** @description Whether Aadhaar-enabled payments are on. */
            aeps?: boolean;
            /** @description Whether cash on delivery is on. */
            cod?: boolean;
            /** @description Whether offline payments are on. */
            offline?: boolean;
            /** @description Whether Airtel Money is on. */
            airtelmoney?: boolean;
            /** @description Whether Amazon Pay is on. */
            amazonpay?: boolean;
            /** @description Whether Amex ezeClick is on. */
            amexeasyclick?: boolean;
            /** @description Whether Citibank reward points are on. */
            citibankrewards?: boolean;
            /** @description Whether ItzCash is on. */
            itzcash?: boolean;
            /** @description Whether JioMoney is on. */
            jiomoney?: boolean;
            /** @description Whether MobiKwik is on. */
            mobikwik?: boolean;
            /** @description Whether M-Pesa is on. */
            mpesa?: boolean;
            /** @description Whether Ola Money is on. */
            olamoney?: boolean;
            /** @description Whether the business's own customer wallet is on. */
            openwallet?: boolean;
            /** @description Whether Oxigen is on. */
            oxigen?: boolean;
            /** @description Whether PayCash is on. */
            paycash?: boolean;
            /** @description Whether PayPal is on. */
            paypal?: boolean;
            /** @description Whether Paytm is on. */
            paytm?: boolean;
            /** @description Whether PayUmoney is on. */
            payumoney?: boolean;
            /** @description Whether PayZapp is on. */
            payzapp?: boolean;
            /** @description Whether PhonePe is on. */
            phonepe?: boolean;
            /** @description Whether PhonePe Switch is on. */
            phonepeswitch?: boolean;
            /** @description Whether Razorpay's wallet is on. */
            razorpaywallet?: boolean;
            /** @description Whether SBI Buddy is on. */
            sbibuddy?: boolean;
        };
        /** @description A sub-merchant's owner or signatory, as account webhooks show it. */
        MerchantStakeholder: {
            /** @description The stakeholder's id, which starts with `sth_`. */
            id?: string;
            /** @description The account's id, without the `acc_` prefix. */
            merchant_id?: string;
            /** @description The name on the person's PAN. */
            name?: string | null;
            /** @description The person's email address. */
            email?: string | null;
            /** @description The main phone number. */
            phone_primary?: string | null;
            /** @description A second phone number. */
            phone_secondary?: string | null;
            /** @description Whether the person is a director. Flags in this record come as booleans or as 1 and 0. */
            director?: boolean | number | null;
            /** @description Whether the person is an executive. Flags in this record come as booleans or as 1 and 0. */
            executive?: boolean | number | null;
            /** @description The person's share of the business. */
            percentage_ownership?: number | null;
            /** @description The person's PAN. */
            poi_identification_number?: string | null;
            /** @description The state of the check on the person's identity. */
            poi_status?: string | null;
            /** @description The state of the check on the person's address. */
            poa_status?: string | null;
            /** @description The state of the check on the PAN card. */
            pan_doc_status?: string | null;
            /** @description Whether the person's Aadhaar is linked, as 1 or 0. */
            aadhaar_linked?: number | null;
            /** @description The state of the Aadhaar e-signature. */
            aadhaar_esign_status?: string | null;
            /** @description The state of the match between Aadhaar and PAN. */
            aadhaar_verification_with_pan_status?: string | null;
            /** @description The PIN that belongs to the Aadhaar check. */
            aadhaar_pin?: string | null;
            /** @description The id of the check in Razorpay's verification service. */
            bvs_probe_id?: string | null;
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
        };
        /**
         * @description Where a sub-merchant's KYC stands. Null until the form is first submitted.
         *
         *     Known values:
         *     - `instantly_activated`: It can take payments up to a limit while it completes its KYC.
         *     - `under_review`: Razorpay is checking the form.
         *     - `needs_clarification`: Razorpay has questions about the form.
         *     - `activated_kyc_pending`: It passed Xpress onboarding, and still owes its documents.
         *     - `activated_mcc_pending`: It is active while its business category is checked.
         *     - `activated`: The form was approved.
         *     - `rejected`: The form was refused.
         */
        MerchantActivationStatus: ("instantly_activated" | "under_review" | "needs_clarification" | "activated_kyc_pending" | "activated_mcc_pending" | "activated" | "rejected" | OtherString | null);
        /** @description A sub-merchant's KYC form, and the state of each check on it. What was never given or never checked is null. */
        MerchantDetail: {
            /** @description Whom Razorpay contacts. */
            contact_name?: string | null;
            /** @description The contact's email address. */
            contact_email?: string | null;
            /** @description The contact's mobile number. */
            contact_mobile?: string | null;
            /** @description The contact's landline number. */
            contact_landline?: string | null;
            /** @description The contact's role in the business. */
            role?: string | null;
            /** @description The contact's department. */
            department?: string | null;
            /** @description Who gets the transaction reports. */
            transaction_report_email?: string | null;
            /**
             * @description The legal form, as a number in a string.
             *
             *     Known values:
             *     - `1`: A proprietorship.
             *     - `2`: An individual.
             *     - `3`: A partnership.
             *     - `4`: A private limited company.
             *     - `5`: A public limited company.
             *     - `6`: A limited liability partnership.
             *     - `7`: An NGO.
             *     - `8`: An educational institute.
             *     - `9`: A trust.
             *     - `10`: A society.
             *     - `11`: A business that is not yet registered.
             *     - `12`: Any other form.
             *     - `13`: A Hindu undivided family.
             *     - `14`: A government body.
             *     - `15`: A judicial person.
             *     - `16`: A local authority.
             *     - `17`: A Section 8 company.
             */
            business_type?: ("1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" | "10" | "11" | "12" | "13" | "14" | "15" | "16" | "17" | OtherString | null);
            /** @description The business's registered name. */
            business_name?: string | null;
            /** @description The name that it trades under. */
            business_dba?: string | null;
            /** @description An older field for what the business does. */
            business_description?: string | null;
            /** @description What the business sells, and how. */
            business_model?: string | null;
            /** @description The business's sector. */
            business_category?: string | null;
            /** @description The trade within the sector. */
            business_subcategory?: string | null;
            /** @description What it takes payments for. */
            business_paymentdetails?: string | null;
            /** @description Whether it asked to take payments from abroad. */
            business_international?: boolean | null;
            /** @description The date that it was founded. */
            business_doe?: string | null;
            /** @description The same date, in a second field. */
            date_of_establishment?: string | null;
            /** @description The year that it was founded. No example shows whether it is text or a number. */
            estd_year?: string | number | null;
            /** @description The band of its expected volume. */
            transaction_volume?: number | null;
            /** @description The expected value of one transaction. */
            transaction_value?: number | null;
            /** @description The first street line of the registered address. */
            business_registered_address?: string | null;
            /** @description The second street line of the registered address. */
            business_registered_address_l2?: string | null;
            /** @description The city of the registered address. */
            business_registered_city?: string | null;
            /** @description The district of the registered address. */
            business_registered_district?: string | null;
            /** @description The state code of the registered address. */
            business_registered_state?: string | null;
            /** @description The postal code of the registered address. */
            business_registered_pin?: string | null;
            /** @description The country of the registered address. */
            business_registered_country?: string | null;
            /** @description The first street line of the working address. */
            business_operation_address?: string | null;
            /** @description The second street line of the working address. */
            business_operation_address_l2?: string | null;
            /** @description The city of the working address. */
            business_operation_city?: string | null;
            /** @description The district of the working address. */
            business_operation_district?: string | null;
            /** @description The state code of the working address. */
            business_operation_state?: string | null;
            /** @description The postal code of the working address. */
            business_operation_pin?: string | null;
            /** @description The country of the working address. */
            business_operation_country?: string | null;
            /** @description An address that Razorpay suggests for the business. */
            business_suggested_address?: string | null;
            /** @description The postal code of that address. */
            business_suggested_pin?: string | null;
            /** @description The business's website. Empty when it has none. */
            business_website?: string | null;
            /** @description Its other websites. */
            additional_websites?: string[] | null;
            /** @description The page that introduces the business. */
            website_about?: string | null;
            /** @description The page with its contact details. */
            website_contact?: string | null;
            /** @description The page with its privacy policy. */
            website_privacy?: string | null;
            /** @description The page with its terms. */
            website_terms?: string | null;
            /** @description The page with its refund policy. */
            website_refund?: string | null;
            /** @description The page with its prices. */
            website_pricing?: string | null;
            /** @description The page where its customers sign in. */
            website_login?: string | null;
            /** @description The platform that the business sells on. */
            platform?: string | null;
            /** @description The business's mobile apps, by system. Each example has none, so the object's form follows an account's `apps`. */
            client_applications?: {
                /** @description Its Android apps. */
                android?: components<OtherString, OtherNumber>["schemas"]["AccountApp"][];
                /** @description Its iOS apps. */
                ios?: components<OtherString, OtherNumber>["schemas"]["AccountApp"][];
            } | null;
            /** @description The PAN of the owner or signatory. */
            promoter_pan?: string | null;
            /** @description The name on that PAN. */
            promoter_pan_name?: string | null;
            /** @description The signatory's home address. */
            authorized_signatory_residential_address?: string | null;
            /** @description The signatory's date of birth. */
            authorized_signatory_dob?: string | null;
            /** @description The owner or signatory. Only some events include it. */
            stakeholder?: components<OtherString, OtherNumber>["schemas"]["MerchantStakeholder"] | null;
            /** @description The business's PAN. */
            company_pan?: string | null;
            /** @description The name on the business's PAN. */
            company_pan_name?: string | null;
            /** @description A company's CIN, or an LLP's LLPIN. */
            company_cin?: string | null;
            /** @description The GST number. It can be empty. */
            gstin?: string | null;
            /** @description The provisional GST number. */
            p_gstin?: string | null;
            /** @description The importer-exporter code. */
            iec_code?: string | null;
            /** @description The number of its shop and establishment licence. */
            shop_establishment_number?: string | null;
            /** @description The number of the bank account that it is settled to. */
            bank_account_number?: string | null;
            /** @description The name on that account. */
            bank_account_name?: string | null;
            /** @description The kind of that account. */
            bank_account_type?: string | null;
            /** @description The name of the bank's branch. */
            bank_branch?: string | null;
            /** @description The IFSC of the bank's branch. */
            bank_branch_ifsc?: string | null;
            /** @description The first line of the account holder's address. */
            bank_beneficiary_address1?: string | null;
            /** @description The second line of the account holder's address. */
            bank_beneficiary_address2?: string | null;
            /** @description The third line of the account holder's address. */
            bank_beneficiary_address3?: string | null;
            /** @description The account holder's city. */
            bank_beneficiary_city?: string | null;
            /** @description The account holder's state. */
            bank_beneficiary_state?: string | null;
            /** @description The account holder's postal code. */
            bank_beneficiary_pin?: string | null;
            /** @description The id of the check on the bank account. */
            fund_account_validation_id?: string | null;
            /** @description The business's id in Razorpay's banking service. */
            bas_business_id?: string | null;
            /**
             * @description Where a sub-merchant's KYC stands. Null until the form is first submitted.
             *
             *     Known values:
             *     - `instantly_activated`: It can take payments up to a limit while it completes its KYC.
             *     - `under_review`: Razorpay is checking the form.
             *     - `needs_clarification`: Razorpay has questions about the form.
             *     - `activated_kyc_pending`: It passed Xpress onboarding, and still owes its documents.
             *     - `activated_mcc_pending`: It is active while its business category is checked.
             *     - `activated`: The form was approved.
             *     - `rejected`: The form was refused.
             */
            activation_status?: components<OtherString, OtherNumber>["schemas"]["MerchantActivationStatus"];
            /** @description The states that the form can move to from here. */
            allowed_next_activation_statuses?: components<OtherString, OtherNumber>["schemas"]["MerchantActivationStatus"][];
            /** @description How much of the form is filled in, in percent. */
            activation_progress?: number;
            /** @description The last stage of the form that was submitted, such as `L1` or `L2`. */
            activation_form_milestone?: string | null;
            /** @description The track that activation follows, such as `whitelist`. */
            activation_flow?: string | null;
            /** @description The track for payments from abroad. */
            international_activation_flow?: string | null;
            /** @description Where its request for Route stands. */
            marketplace_activation_status?: string | null;
            /** @description Where its request for Smart Collect stands. */
            virtual_accounts_activation_status?: string | null;
            /** @description Where its request for Subscriptions stands. */
            subscriptions_activation_status?: string | null;
            /** @description The finished steps of the form, as a JSON array inside a string. */
            steps_finished?: string | null;
            /** @description Whether the form has been sent for review. */
            submitted?: boolean;
            /** @description Whether the form is closed to changes. */
            locked?: boolean;
            /** @description Whether the form is archived, as 1 or 0. */
            archived?: number;
            /** @description Whether it has taken a live payment. It is 0 until then. */
            live_transaction_done?: number | null;
            /** @description Who at Razorpay reviews the form. */
            reviewer_id?: string | null;
            /** @description How Razorpay asks its questions, such as `email`. */
            clarification_mode?: string | null;
            /** @description The fields in question, joined by commas. */
            issue_fields?: string | null;
            /** @description What is wrong with them. */
            issue_fields_reason?: string | null;
            /** @description The reviewer's remarks. */
            internal_notes?: string | null;
            /** @description The kind of fraud that Razorpay suspects. */
            fraud_type?: string | null;
            /** @description The questions asked about the form. */
            kyc_clarification_reasons?: {
                [key: string]: unknown;
            } | unknown[] | null;
            /** @description Further details that the review asked for. */
            kyc_additional_details?: {
                [key: string]: unknown;
            } | unknown[] | null;
            /** @description The state of the check on the signatory's identity, such as `pending` or `initiated`. */
            poi_verification_status?: string | null;
            /** @description The state of the check on the signatory's address. */
            poa_verification_status?: string | null;
            /** @description The state of the check on the signatory's PAN card. */
            personal_pan_doc_verification_status?: string | null;
            /** @description The state of the check on the business's PAN. */
            company_pan_verification_status?: string | null;
            /** @description The state of the check on the business's PAN card. */
            company_pan_doc_verification_status?: string | null;
            /** @description The state of the check on the CIN. */
            cin_verification_status?: string | null;
            /** @description The state of the check on the GST number. */
            gstin_verification_status?: string | null;
            /** @description The state of the check on the MSME certificate. */
            msme_doc_verification_status?: string | null;
            /** @description The state of the check on the shop and establishment licence. */
            shop_establishment_verification_status?: string | null;
            /** @description The state of the check on the bank account. */
            bank_details_verification_status?: string | null;
            /** @description The state of the check on the bank's paper. */
            bank_details_doc_verification_status?: string | null;
            /** @description When the form was begun, in Unix seconds. */
            created_at?: number;
            /** @description When it last changed, in Unix seconds. */
            updated_at?: number;
            /** @description When it was sent for review, in Unix seconds. Null until then. */
            submitted_at?: number | null;
        };
        /** @description A sub-merchant, as account webhooks show it. Razorpay publishes examples of this record but no table, so the meanings here are read from names and values. */
        Merchant: {
            /** @description The account's id, without the `acc_` prefix. */
            id: string;
            /**
             * @description The kind of entity.
             * @constant
             */
            entity: "merchant";
            /** @description The business's name. */
            name?: string | null;
            /** @description The name shown on the dashboard. */
            display_name?: string | null;
            /** @description The name that customers see. */
            billing_label?: string | null;
            /** @description The business's email address. */
            email?: string | null;
            /** @description The business's website. Empty when it has none. */
            website?: string | null;
            /** @description The account's short public name. */
            handle?: string | null;
            /** @description The account's id in another system. */
            external_id?: string | null;
            /** @description The parent of a linked account. */
            parent_id?: string | null;
            /** @description The organisation that hosts the account. */
            org_id?: string;
            /** @description What kind of partner the account is, if it is one. */
            partner_type?: string | null;
            /** @description A link to its partnership page. */
            partnership_url?: string | null;
            /** @description The four-digit merchant category code. */
            category?: string | null;
            /** @description Razorpay's own category for the business. */
            category2?: string | null;
            /** @description The purpose code for payments from abroad. */
            purpose_code?: string | null;
            /** @description Whether the account has been activated, in full or with a limit. */
            activated?: boolean;
            /** @description The product that it was activated through, such as `primary`. */
            activation_source?: string | null;
            /** @description The product that it signed up through, such as `primary`. */
            signup_source?: string | null;
            /** @description Whether it can take payments. */
            live?: boolean;
            /** @description Whether its settlements are held back. */
            hold_funds?: boolean;
            /** @description Whether the account is restricted. */
            restricted?: boolean;
            /** @description Whether its linked accounts need KYC. */
            linked_account_kyc?: boolean;
            /** @description Whether it may create API keys. */
            has_key_access?: boolean;
            /** @description Whether its users need a second factor to sign in. */
            second_factor_auth?: boolean;
            /** @description Whether it uses RazorpayX. */
            business_banking?: boolean;
            /** @description Whether it can take payments from abroad. */
            international?: boolean;
            /** @description A row of 0 and 1 flags for payments from abroad, one for each product. */
            product_international?: string | null;
            /** @description Whether Razorpay converts foreign amounts for it. */
            convert_currency?: boolean | null;
            /** @description The markup on dynamic currency conversion, in percent. */
            dcc_markup_percentage?: number | null;
            /** @description The id of its pricing plan. */
            pricing_plan_id?: string | null;
            /** @description Who pays Razorpay's fee, such as `platform` for the business itself. */
            fee_bearer?: string;
            /** @description When fees are collected, such as `prepaid`. */
            fee_model?: string;
            /** @description The bank channel that settles it. */
            channel?: string | null;
            /** @description What its refunds are paid from, such as `balance`. */
            refund_source?: string;
            /**
             * @description The speed of a refund that names none.
             *
             *     Known values: `normal`, `optimum`.
             */
            default_refund_speed?: ("normal" | "optimum" | OtherString);
            /** @description How long an uncaptured payment waits for its automatic refund. Null for the default. */
            auto_refund_delay?: number | null;
            /** @description Whether payments that are authorised late are captured by themselves. */
            auto_capture_late_auth?: boolean;
            /** @description The largest payment that it can take, in paise. */
            max_payment_amount?: number | null;
            /** @description The largest payment from abroad, in paise. */
            max_international_payment_amount?: number | null;
            /** @description The alert level for its balance. */
            balance_threshold?: number | null;
            /** @description The alert level for its fee credits. */
            fee_credits_threshold?: number | null;
            /** @description The alert level for its amount credits. */
            amount_credits_threshold?: number | null;
            /** @description The alert level for its refund credits. */
            refund_credits_threshold?: number | null;
            /** @description Razorpay's risk grade for the business. */
            risk_rating?: number | null;
            /** @description The risk score that Razorpay tolerates for it. */
            risk_threshold?: number | null;
            /** @description Whether customers get receipts by email. */
            receipt_email_enabled?: boolean;
            /** @description The payment state that sends a receipt, such as `authorized`. */
            receipt_email_trigger_event?: string | null;
            /** @description Who gets the transaction reports. */
            transaction_report_email?: string[] | null;
            /** @description Which of the business's names its invoices show. */
            invoice_label_field?: string | null;
            /** @description The brand's colour in hex. */
            brand_color?: string | null;
            /** @description Where its logo is. */
            logo_url?: string | null;
            /** @description Where its icon is. */
            icon_url?: string | null;
            /** @description The IP addresses that may call the API in live mode. */
            whitelisted_ips_live?: string[] | null;
            /** @description The IP addresses that may call the API in test mode. */
            whitelisted_ips_test?: string[] | null;
            /** @description The domains that it may take payments on. */
            whitelisted_domains?: string[] | null;
            methods?: components<OtherString, OtherNumber>["schemas"]["MerchantMethods"];
            merchant_detail?: components<OtherString, OtherNumber>["schemas"]["MerchantDetail"];
            notes?: components<OtherString, OtherNumber>["schemas"]["Notes"];
            /** @description When the account was created, in Unix seconds. */
            created_at?: number;
            /** @description When it last changed, in Unix seconds. */
            updated_at?: number;
            /** @description When it was activated, in Unix seconds. Null until then. */
            activated_at?: number | null;
            /** @description When it was suspended, in Unix seconds. */
            suspended_at?: number | null;
            /** @description When it was archived, in Unix seconds. */
            archived_at?: number | null;
        };
        /** @description The sub-merchant that an event is about. */
        MerchantEventPayload: {
            /** @description The wrapper around the sub-merchant. */
            account: {
                entity: components<OtherString, OtherNumber>["schemas"]["Merchant"];
            };
        };
        /** @description A sub-merchant was activated. */
        AccountActivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.activated";
            payload: components<OtherString, OtherNumber>["schemas"]["MerchantEventPayload"];
        };
        /** @description A sub-merchant was activated with documents to come. */
        AccountActivatedKycPendingEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.activated_kyc_pending";
            payload: components<OtherString, OtherNumber>["schemas"]["MerchantEventPayload"];
        };
        /** @description A sub-merchant withdrew your application's access. */
        AccountAppAuthorizationRevokedEvent: {
            /**
             * @description The kind of entity. The published example leaves it out.
             * @constant
             */
            entity?: "event";
            /**
             * @description What happened.
             * @constant
             */
            event: "account.app.authorization_revoked";
            /** @description The sub-merchant that withdrew its consent. */
            account_id: string;
            /** @description The names of the event's entities, of which it has none. */
            contains?: string[];
            /** @description When the event happened, in Unix seconds. */
            created_at?: number;
        };
        /** @description A sub-merchant's funds were held. */
        AccountFundsHoldEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.funds_hold";
            payload: components<OtherString, OtherNumber>["schemas"]["MerchantEventPayload"];
        };
        /** @description A sub-merchant's funds were released. */
        AccountFundsUnholdEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.funds_unhold";
            payload: components<OtherString, OtherNumber>["schemas"]["MerchantEventPayload"];
        };
        /** @description How near a sub-merchant is to the payment limit that holds until its KYC is complete. */
        AccountLimitEventPayload: {
            /** @description The account's id, without the `acc_` prefix. */
            acc_id: string;
            /** @description The limit, in rupees. The Xpress onboarding page shows it as text. */
            gmv_limit: number | string;
            /** @description What the account has taken so far, in rupees. The Xpress onboarding page shows it as text. */
            current_gmv: number | string;
            /** @description The warning in words, meant for the sub-merchant. */
            message?: string;
        };
        /** @description An instantly activated account nears its limit. */
        AccountInstantActivationGmvLimitWarningEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.instant_activation_gmv_limit_warning";
            payload: components<OtherString, OtherNumber>["schemas"]["AccountLimitEventPayload"];
        };
        /** @description A sub-merchant was activated with a limit. */
        AccountInstantlyActivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.instantly_activated";
            payload: components<OtherString, OtherNumber>["schemas"]["MerchantEventPayload"];
        };
        /** @description A sub-merchant's KYC raised questions. */
        AccountNeedsClarificationEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.needs_clarification";
            payload: components<OtherString, OtherNumber>["schemas"]["MerchantEventPayload"];
        };
        /** @description An Xpress account nears its limit. */
        AccountNoDocOnboardingGmvLimitWarningEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.no_doc_onboarding_gmv_limit_warning";
            payload: components<OtherString, OtherNumber>["schemas"]["AccountLimitEventPayload"];
        };
        /** @description A sub-merchant can take payments. */
        AccountPaymentsEnabledEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.payments_enabled";
            payload: components<OtherString, OtherNumber>["schemas"]["MerchantEventPayload"];
        };
        /** @description A sub-merchant was rejected. */
        AccountRejectedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.rejected";
            payload: components<OtherString, OtherNumber>["schemas"]["MerchantEventPayload"];
        };
        /** @description A sub-merchant was suspended. */
        AccountSuspendedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.suspended";
            payload: components<OtherString, OtherNumber>["schemas"]["MerchantEventPayload"];
        };
        /** @description A sub-merchant went under review. */
        AccountUnderReviewEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "account.under_review";
            payload: components<OtherString, OtherNumber>["schemas"]["MerchantEventPayload"];
        };
        /** @description The product that an event is about. */
        ProductEventPayload: {
            /** @description The wrapper around the product. */
            merchant_product: {
                /** @description The product's ids and state. `products.get` gives the rest. */
                entity: {
                    /** @description The configuration's id, which starts with `acc_prd_`. */
                    id: string;
                    /** @description The account's id, which starts with `acc_`. */
                    merchant_id: string;
                    /**
                     * @description How far a product's activation has come.
                     *
                     *     Known values:
                     *     - `requested`: It was asked for, and any detail can still change.
                     *     - `needs_clarification`: Something is missing or in question, and the requirements say what.
                     *     - `under_review`: Razorpay is checking the details, which are locked.
                     *     - `instantly_activated`: It works up to a payment limit while the KYC is completed.
                     *     - `activated_kyc_pending`: It passed Xpress onboarding, and the documents are still owed.
                     *     - `activated`: It is ready for use.
                     *     - `rejected`: Razorpay refused it.
                     *     - `suspended`: Razorpay turned it off.
                     */
                    activation_status: components<OtherString, OtherNumber>["schemas"]["ProductActivationStatus"];
                };
                /** @description What goes with the new state. It is `[]` except on a clarification or a rejection. */
                data?: {
                    /** @description What Razorpay wants fixed. */
                    requirements?: components<OtherString, OtherNumber>["schemas"]["ProductRequirement"][];
                };
            };
        };
        /** @description The payment gateway was activated. */
        ProductPaymentGatewayActivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_gateway.activated";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description The payment gateway was activated with documents to come. */
        ProductPaymentGatewayActivatedKycPendingEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_gateway.activated_kyc_pending";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description The payment gateway was activated with a limit. */
        ProductPaymentGatewayInstantlyActivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_gateway.instantly_activated";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description The payment gateway needs clarification. */
        ProductPaymentGatewayNeedsClarificationEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_gateway.needs_clarification";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description The payment gateway was refused. */
        ProductPaymentGatewayRejectedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_gateway.rejected";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description The payment gateway went under review. */
        ProductPaymentGatewayUnderReviewEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_gateway.under_review";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description Payment links were refused. */
        ProductPaymentLinkRejectedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_link.rejected";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description Payment links were activated. */
        ProductPaymentLinksActivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_links.activated";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description Payment links were activated with documents to come. */
        ProductPaymentLinksActivatedKycPendingEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_links.activated_kyc_pending";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description Payment links need clarification. */
        ProductPaymentLinksNeedsClarificationEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_links.needs_clarification";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description Payment links were refused, in the plural spelling. */
        ProductPaymentLinksRejectedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_links.rejected";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description Payment links went under review. */
        ProductPaymentLinksUnderReviewEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.payment_links.under_review";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description A linked account was activated. */
        ProductRouteActivatedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.route.activated";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description A linked account needs clarification. */
        ProductRouteNeedsClarificationEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.route.needs_clarification";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description A linked account was refused. */
        ProductRouteRejectedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.route.rejected";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description A linked account went under review. */
        ProductRouteUnderReviewEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "product.route.under_review";
            payload: components<OtherString, OtherNumber>["schemas"]["ProductEventPayload"];
        };
        /** @description The RazorpayX accounts of a sub-merchant. */
        BankingAccountsEventPayload: {
            /** @description The accounts, by kind. Unlike other payloads, it has no `entity` wrapper. */
            accounts: {
                /** @description The account that Razorpay itself provides. */
                virtual?: {
                    /** @description The number to send as `account_number` in RazorpayX calls. */
                    account_number?: string;
                };
                /** @description The current accounts at partner banks. */
                current?: {
                    /** @description The bank, such as `rbl`. */
                    channel?: string;
                    /** @description The number to send as `account_number` in RazorpayX calls. */
                    account_number?: string;
                }[];
            };
        };
        /** @description A sub-merchant's RazorpayX accounts were shared. */
        BankingAccountsIssuedEvent: components<OtherString, OtherNumber>["schemas"]["EventEnvelope"] & {
            /**
             * @description What happened.
             * @constant
             */
            event: "banking_accounts.issued";
            payload: components<OtherString, OtherNumber>["schemas"]["BankingAccountsEventPayload"];
        };
    };
    responses: {
        /** @description Any other failure, such as a rate limit (429) or an outage (5xx). A proxy may answer with text. */
        Failure: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ErrorResponse"];
                "text/*": string;
            };
        };
        /** @description Razorpay refused the request. An id that is malformed or unknown also gives this status. */
        BadRequest: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ErrorResponse"];
            };
        };
        /** @description The key is wrong, has expired, or belongs to the other mode. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ErrorResponse"];
            };
        };
        /** @description Answer with any 2xx within five seconds. Otherwise Razorpay sends the event again, for up to a day. */
        Acknowledged: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
    };
    parameters: {
        /** @description Only items created at or after this time, in Unix seconds. */
        From: number;
        /** @description Only items created at or before this time, in Unix seconds. */
        To: number;
        /** @description How many items a page holds. */
        Count: number;
        /** @description How many items to pass over before the page starts. */
        Skip: number;
        /** @description The order's id, which starts with `order_`. */
        OrderId: string;
        /** @description The payment's id, which starts with `pay_`. */
        PaymentId: string;
        /** @description Your key id, which identifies the account on a call that needs no secret. */
        PublicKeyId: string;
        /** @description The refund's id, which starts with `rfnd_`. */
        RefundId: string;
        /** @description The link's id, which starts with `plink_`. */
        PaymentLinkId: string;
        /** @description The channel to send the message on. */
        NotifyMedium: "sms" | "email";
        /** @description The id of the invoice or registration link, which starts with `inv_`. */
        InvoiceId: string;
        /** @description The item's id, which starts with `item_`. */
        ItemId: string;
        /** @description The plan's id, which starts with `plan_`. */
        PlanId: string;
        /** @description The subscription's id, which starts with `sub_`. */
        SubscriptionId: string;
        /** @description The add-on's id, which starts with `ao_`. */
        AddonId: string;
        /** @description The customer's id, which starts with `cust_`. */
        CustomerId: string;
        /** @description The token's id, which starts with `token_`. */
        TokenId: string;
        /** @description The QR code's id, which starts with `qr_`. */
        QrCodeId: string;
        /** @description Adds the payouts that carry each settlement to the bank. */
        OnDemandSettlementExpand: "ondemand_payouts"[];
        /** @description Adds the disputed payment, or the dispute's balance entry with its settlement. */
        DisputeExpand: ("payment" | "transaction.settlement")[];
        /** @description The dispute's id, which starts with `disp_`. */
        DisputeId: string;
        /** @description The document's id, which starts with `doc_`. */
        DocumentId: string;
        /** @description The virtual account's id, which starts with `va_`. */
        VirtualAccountId: string;
        /** @description Your own RazorpayX account, as a current account number or a RazorpayX Lite customer identifier. It differs between test and live mode. */
        BusinessAccountNumber: string;
        /** @description The payout's id, which starts with `pout_`. */
        PayoutId: string;
        /** @description The payout link's id, which starts with `poutlk_`. */
        PayoutLinkId: string;
        /** @description The transfer's id, which starts with `trf_`. */
        TransferId: string;
        /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
        AccountId: string;
        /** @description The stakeholder's id, which starts with `sth_`. */
        StakeholderId: string;
        /** @description The webhook's id, which has 14 characters and no prefix. */
        WebhookId: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    "orders.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
                /** @description With 1, only orders that have an authorised payment. With 0, only those that have none. */
                authorized?: 0 | 1;
                /** @description Only orders with this receipt. */
                receipt?: string;
                /** @description What to embed in each order. `payments.card` embeds the payments, each with its card. */
                "expand[]"?: ("payments" | "payments.card" | "transfers" | "virtual_account")[];
            };
            header?: never;
            path?: never;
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
                    "application/json": components<string, number>["schemas"]["OrderList"];
                };
            };
            /** @description A filter is out of range, or an expansion is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["OrderCreateParams"];
            };
        };
        responses: {
            /** @description The new order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Order"];
                };
            };
            /** @description The amount is below the currency's minimum or above the account's maximum, a required field is missing, an id is unknown, or the customer's name or address has characters that are not allowed. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.get": {
        parameters: {
            query?: {
                /** @description What to embed in the order. The pages show `transfers` and `order.reviews` here, and the other values on the list of orders. */
                "expand[]"?: ("payments" | "payments.card" | "transfers" | "virtual_account" | "order.reviews")[];
                /** @description Embeds the results of the order's screenings. */
                "expands[]"?: "order.reviews"[];
                /** @description With `expand[]=transfers`, the status of the transfers to embed, such as `processing`. */
                status?: string;
            };
            header?: never;
            path: {
                /** @description The order's id, which starts with `order_`. */
                order_id: components<string, number>["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Order"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The order's id, which starts with `order_`. */
                order_id: components<string, number>["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["OrderUpdateParams"];
            };
        };
        responses: {
            /** @description The changed order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Order"];
                };
            };
            /** @description The id is malformed or unknown, or the notes break their limits. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.listPayments": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The order's id, which starts with `order_`. */
                order_id: components<string, number>["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The order's payments. There are none until someone tries to pay. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentList"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.getRtoReview": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The order's id, which starts with `order_`. */
                order_id: components<string, number>["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The risk and its causes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["OrderRtoReview"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.updateFulfillment": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The order's id, which starts with `order_`. */
                order_id: components<string, number>["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["OrderUpdateFulfillmentParams"];
            };
        };
        responses: {
            /** @description The details as stored. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["OrderFulfillment"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
                /** @description Only the payments of this saved customer. */
                customer_id?: string;
                /** @description With 1, only payments into virtual accounts. */
                virtual_account?: 1;
                /** @description Only the transfer into a virtual account that has this bank reference (UTR). */
                va_transaction_id?: string;
                /** @description What to embed in each payment. */
                "expand[]"?: ("card" | "emi" | "offers" | "token" | "refunds" | "transaction" | "transaction.settlement")[];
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
                    "application/json": components<string, number>["schemas"]["PaymentList"];
                };
            };
            /** @description `from` or `to` lies outside 946684800 to 4765046400, or an expansion is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.get": {
        parameters: {
            query?: {
                /** @description What to embed in the payment. */
                "expand[]"?: ("card" | "emi" | "offers" | "token" | "upi" | "refunds" | "transaction" | "transaction.settlement")[];
            };
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The payment. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Payment"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account, or an expansion is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentUpdateParams"];
            };
        };
        responses: {
            /** @description The changed payment. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Payment"];
                };
            };
            /** @description The id is malformed or unknown, or the notes are missing or break their limits. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.capture": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentCaptureParams"];
            };
        };
        responses: {
            /** @description The captured payment. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Payment"];
                };
            };
            /** @description The amount is not an integer or differs from the authorised one, the payment is not `authorized`, its order is already paid, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.getCard": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The card. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Card"];
                };
            };
            /** @description The id is unknown, or the payment was not made by card. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentCreateParams"];
            };
        };
        responses: {
            /** @description The new payment, and how to carry on with it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentProgress"];
                };
            };
            /** @description A field is invalid, the amount differs from the order's, the method is not enabled, or the payment failed at once. In the last case the error's `metadata` names the payment. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.createUpi": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentCreateUpiParams"];
            };
        };
        responses: {
            /** @description The new payment, with a link for the intent flow. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentProgress"];
                };
            };
            /** @description A field or the UPI address is invalid, the amount differs from the order's, or the flow is not enabled. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.createRecurring": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentCreateRecurringParams"];
            };
        };
        responses: {
            /** @description The new payment. Some replies hold its id alone. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentConfirmation"];
                };
            };
            /** @description The amount is above the mandate's maximum or differs from the order's, the mandate is not active, the debit falls outside its agreed days, or the customer's notice has not been sent or is too recent. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.createNach": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components<string, number>["schemas"]["PaymentCreateNachParams"];
            };
        };
        responses: {
            /** @description The payment that registers the mandate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentConfirmation"];
                };
            };
            /** @description The picture cannot be used (`unknown_file_type`, `file_size_exceeds_limit`, `image_not_clear`), the form is wrong (`form_mismatch`, `form_data_mismatch`, `form_signature_missing`), or the bank still has an earlier form for the order (`form_status_pending`). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.generateOtp": {
        parameters: {
            query?: {
                /** @description The tracking id in the URL that the payment's `next` gave. */
                track_id?: string;
                /** @description Your key id, which identifies the account on a call that needs no secret. */
                key_id?: components<string, number>["parameters"]["PublicKeyId"];
            };
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The card that the password is for, and how to carry on. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentProgress"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.submitOtp": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentSubmitOtpParams"];
            };
        };
        responses: {
            /** @description The authorised payment's ids, with a signature to verify. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentConfirmation"];
                };
            };
            /** @description The password is wrong or has expired. If the customer can try again, the body has `next`. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.resendOtp": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What can be done next. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentOtpResendResponse"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.validateVpa": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentValidateVpaParams"];
            };
        };
        responses: {
            /** @description Whether the address exists, and whose it is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentVpaValidation"];
                };
            };
            /** @description The address is missing or invalid. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.listMethods": {
        parameters: {
            query?: {
                /** @description Your key id, which identifies the account on a call that needs no secret. */
                key_id?: components<string, number>["parameters"]["PublicKeyId"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The methods. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentMethods"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.refund": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentRefundParams"];
            };
        };
        responses: {
            /** @description The new refund, which may still be pending. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Refund"];
                };
            };
            /** @description The amount is too small or more than is left to refund, the payment is unknown or already refunded in full, the body has an unknown field, or the key is too short or has other characters. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            /** @description A call with this key is still running, so try again shortly; or the key was already used with another body, which no retry can mend. Only the error's `description` tells the two apart. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ErrorResponse"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.listRefunds": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of the payment's refunds. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["RefundList"];
                };
            };
            /** @description The payment's id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.getRefund": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
                /** @description The refund's id, which starts with `rfnd_`. */
                refund_id: components<string, number>["parameters"]["RefundId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The refund. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Refund"];
                };
            };
            /** @description One of the ids is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "refunds.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of refunds. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["RefundList"];
                };
            };
            /** @description A filter is out of range. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "refunds.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The refund's id, which starts with `rfnd_`. */
                refund_id: components<string, number>["parameters"]["RefundId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The refund. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Refund"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "refunds.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The refund's id, which starts with `rfnd_`. */
                refund_id: components<string, number>["parameters"]["RefundId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["RefundUpdateParams"];
            };
        };
        responses: {
            /** @description The changed refund. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Refund"];
                };
            };
            /** @description The id is malformed or unknown, or the notes are missing or break their limits. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "cards.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The card's id, which starts with `card_`. */
                card_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The card. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Card"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "cards.getFingerprint": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["CardGetFingerprintParams"];
            };
        };
        responses: {
            /** @description The card's reference. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["CardFingerprint"];
                };
            };
            /** @description The network has no reference for the card (`card_reference_not_found`), or the number is that of a RuPay token. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "iins.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The first six to eight digits of a card's number, or the first nine of a network token's. */
                iin: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What is known of these cards. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Iin"];
                };
            };
            /** @description The number is unknown (`iin_does_not_exist`) or has the wrong length for its kind (`invalid_iin_length`). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "iins.list": {
        parameters: {
            query?: {
                /** @description Only cards that support this flow. The SDK shows `otp`, for a one-time password on your own page. */
                flow?: string;
                /** @description Only cards of this kind. The SDK shows `business`. */
                sub_type?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The matching numbers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["IinList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "downtimes.list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The downtimes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["DowntimeList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "downtimes.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The downtime's id, which starts with `down_`. */
                downtime_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The downtime. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Downtime"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "paymentLinks.list": {
        parameters: {
            query?: {
                /** @description Only the link through which this payment was made. */
                payment_id?: string;
                /** @description Only the link with this reference of yours. */
                reference_id?: string;
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of links. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentLinkList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "paymentLinks.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentLinkCreateParams"];
            };
        };
        responses: {
            /** @description The new link. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentLink"];
                };
            };
            /** @description A field is missing or unknown, `reference_id` is taken, `expire_by` is under 15 minutes away, or a note is too long. A UPI link also fails with test keys, a foreign currency or part payments. An account that is suspended or not yet live cannot make live links. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "paymentLinks.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The link's id, which starts with `plink_`. */
                payment_link_id: components<string, number>["parameters"]["PaymentLinkId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The link. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentLink"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "paymentLinks.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The link's id, which starts with `plink_`. */
                payment_link_id: components<string, number>["parameters"]["PaymentLinkId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentLinkUpdateParams"];
            };
        };
        responses: {
            /** @description The link after the change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentLink"];
                };
            };
            /** @description The link is no longer open, the id is unknown, or a field cannot be changed. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "paymentLinks.cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The link's id, which starts with `plink_`. */
                payment_link_id: components<string, number>["parameters"]["PaymentLinkId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The cancelled link. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PaymentLink"];
                };
            };
            /** @description The link is paid in part or in full, has expired or is already cancelled, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "paymentLinks.notifyBy": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The link's id, which starts with `plink_`. */
                payment_link_id: components<string, number>["parameters"]["PaymentLinkId"];
                /** @description The channel to send the message on. */
                medium: components<string, number>["parameters"]["NotifyMedium"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether the message was sent. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["NotifyResponse"];
                };
            };
            /** @description The id is malformed or unknown, or the medium is neither `sms` nor `email`. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.list": {
        parameters: {
            query?: {
                /** @description Only invoices of this kind. */
                type?: "invoice" | "link";
                /** @description Only the invoices of this customer. */
                customer_id?: string;
                /** @description Only the invoices that this subscription raised. */
                subscription_id?: string;
                /** @description Only the invoice that this payment was made against. */
                payment_id?: string;
                /** @description Only the invoice with this reference of yours. */
                receipt?: string;
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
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
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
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
                    "application/json": components<string, number>["schemas"]["Invoice"];
                };
            };
            /** @description The customer or the lines are missing, a line's currency is not the invoice's, the currency is not enabled on the account, or `expire_by` is under 15 minutes away. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the invoice or registration link, which starts with `inv_`. */
                invoice_id: components<string, number>["parameters"]["InvoiceId"];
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
                    "application/json": components<string, number>["schemas"]["Invoice"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.delete": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the invoice or registration link, which starts with `inv_`. */
                invoice_id: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The draft is gone. The body is an empty array. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["EmptyList"];
                };
            };
            /** @description The invoice is not a draft, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the invoice or registration link, which starts with `inv_`. */
                invoice_id: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["InvoiceUpdateParams"];
            };
        };
        responses: {
            /** @description The invoice after the change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Invoice"];
                };
            };
            /** @description A field cannot change in the invoice's state, a new line lacks a name or a price, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.issue": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the invoice or registration link, which starts with `inv_`. */
                invoice_id: components<string, number>["parameters"]["InvoiceId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The issued invoice. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Invoice"];
                };
            };
            /** @description The invoice is not a draft, it lacks a customer or lines, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the invoice or registration link, which starts with `inv_`. */
                invoice_id: components<string, number>["parameters"]["InvoiceId"];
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
                    "application/json": components<string, number>["schemas"]["Invoice"];
                };
            };
            /** @description The invoice is paid or already cancelled, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "invoices.notifyBy": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the invoice or registration link, which starts with `inv_`. */
                invoice_id: components<string, number>["parameters"]["InvoiceId"];
                /** @description The channel to send the message on. */
                medium: components<string, number>["parameters"]["NotifyMedium"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether the message was sent. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["NotifyResponse"];
                };
            };
            /** @description The id is malformed or unknown, or the medium is neither `sms` nor `email`. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "items.list": {
        parameters: {
            query?: {
                /** @description Only items in use (1), or only those out of use (0). */
                active?: 0 | 1;
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of items. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ItemList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "items.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ItemCreateParams"];
            };
        };
        responses: {
            /** @description The new item. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Item"];
                };
            };
            /** @description The price is under one rupee, or the currency is missing or is not enabled on the account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "items.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The item's id, which starts with `item_`. */
                item_id: components<string, number>["parameters"]["ItemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The item. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Item"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "items.delete": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The item's id, which starts with `item_`. */
                item_id: components<string, number>["parameters"]["ItemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The item is gone. The body is an empty array. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["EmptyList"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "items.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The item's id, which starts with `item_`. */
                item_id: components<string, number>["parameters"]["ItemId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ItemUpdateParams"];
            };
        };
        responses: {
            /** @description The item after the change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Item"];
                };
            };
            /** @description The id is unknown, or the name or the price is not valid. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "plans.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of plans. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PlanList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "plans.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PlanCreateParams"];
            };
        };
        responses: {
            /** @description The new plan. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Plan"];
                };
            };
            /** @description The price is under one rupee, or the body has a field that plans do not take, such as `offer_id`. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "plans.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The plan's id, which starts with `plan_`. */
                plan_id: components<string, number>["parameters"]["PlanId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The plan. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Plan"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.list": {
        parameters: {
            query?: {
                /** @description Only subscriptions to this plan. */
                plan_id?: string;
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of subscriptions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SubscriptionList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["SubscriptionCreateParams"];
            };
        };
        responses: {
            /** @description The new subscription, which waits for the customer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Subscription"];
                };
            };
            /** @description The plan is unknown, `expire_by` has passed, or the offer is unknown, over or does not suit the plan. A message that the URL was not found means that Subscriptions is not enabled on the account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The subscription. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Subscription"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["SubscriptionUpdateParams"];
            };
        };
        responses: {
            /** @description The subscription. After a change for the cycle's end, `has_scheduled_changes` is true. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Subscription"];
                };
            };
            /** @description The subscription is paid by UPI or e-mandate, or is neither `authenticated` nor `active`. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components<string, number>["schemas"]["SubscriptionCancelParams"];
            };
        };
        responses: {
            /** @description The subscription. If it is to end with its cycle, its status stays as it was until then. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Subscription"];
                };
            };
            /** @description The subscription has already ended, for instance by expiring, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.pause": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components<string, number>["schemas"]["SubscriptionPauseParams"];
            };
        };
        responses: {
            /** @description The paused subscription. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Subscription"];
                };
            };
            /** @description The subscription's state does not allow a pause, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.resume": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components<string, number>["schemas"]["SubscriptionResumeParams"];
            };
        };
        responses: {
            /** @description The subscription, active again. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Subscription"];
                };
            };
            /** @description The subscription is not paused, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.getScheduledChanges": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The subscription with the waiting values in place. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Subscription"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.cancelScheduledChanges": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The subscription, with no change waiting. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Subscription"];
                };
            };
            /** @description The update has already taken effect, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.createAddon": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["AddonCreateParams"];
            };
        };
        responses: {
            /** @description The new add-on. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Addon"];
                };
            };
            /** @description The subscription is paid by UPI, or its id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.deleteOffer": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The subscription's id, which starts with `sub_`. */
                subscription_id: components<string, number>["parameters"]["SubscriptionId"];
                /** @description The offer's id, which starts with `offer_`. */
                offer_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The subscription, with a null `offer_id`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Subscription"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "addons.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of add-ons. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["AddonList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "addons.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The add-on's id, which starts with `ao_`. */
                addon_id: components<string, number>["parameters"]["AddonId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The add-on. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Addon"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "addons.delete": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The add-on's id, which starts with `ao_`. */
                addon_id: components<string, number>["parameters"]["AddonId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The add-on is gone. The body is an empty array. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["EmptyList"];
                };
            };
            /** @description The add-on is already on an invoice, or the id is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "registrationLinks.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["RegistrationLinkCreateParams"];
            };
        };
        responses: {
            /** @description The link, as an invoice of type `link`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Invoice"];
                };
            };
            /** @description A field is missing, or an amount or the mandate's end is outside what the method allows. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of customers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["CustomerList"];
                };
            };
            /** @description A query parameter is out of range. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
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
            /** @description The new customer, or the existing one when `fail_existing` is `"0"`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Customer"];
                };
            };
            /** @description The phone number has fewer than 8 digits (`invalid_contact_number`), another field breaks its limit, or the customer already exists. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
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
                    "application/json": components<string, number>["schemas"]["Customer"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["CustomerUpdateParams"];
            };
        };
        responses: {
            /** @description The customer after the change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Customer"];
                };
            };
            /** @description The id is not valid, the phone number has fewer than 8 digits, or another customer has these details. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.addBankAccount": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["CustomerBankAccountAddParams"];
            };
        };
        responses: {
            /** @description The saved account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["CustomerBankAccount"];
                };
            };
            /** @description The customer is unknown, or a field is missing or malformed. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.deleteBankAccount": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
                /** @description The bank account's id, which starts with `ba_`. */
                bank_account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account that was removed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["CustomerBankAccount"];
                };
            };
            /** @description The customer or the bank account is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.listTokens": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The customer's tokens. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["TokenList"];
                };
            };
            /** @description The customer's id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.getToken": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
                /** @description The token's id, which starts with `token_`. */
                token_id: components<string, number>["parameters"]["TokenId"];
            };
            cookie?: never;
        };
        requestBody?: never;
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
            /** @description An id is malformed or unknown, or the token belongs to another customer. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.deleteToken": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
                /** @description The token's id, which starts with `token_`. */
                token_id: components<string, number>["parameters"]["TokenId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether the token was removed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["CustomerTokenDeleteResponse"];
                };
            };
            /** @description An id is malformed or unknown, or a UPI Reserve Pay mandate has not been cancelled. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.cancelToken": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The customer's id, which starts with `cust_`. */
                customer_id: components<string, number>["parameters"]["CustomerId"];
                /** @description The token's id, which starts with `token_`. */
                token_id: components<string, number>["parameters"]["TokenId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The cancellation has begun. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["CustomerTokenCancelResponse"];
                };
            };
            /** @description An id is malformed or unknown, or the mandate cannot be cancelled. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.checkEligibility": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["EligibilityCheckParams"];
            };
        };
        responses: {
            /** @description Each lender's answer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Eligibility"];
                };
            };
            /** @description A required field is missing (such as `amount_required`) or a value is wrong (such as `invalid_mobile_number`). The customer id is unknown (`customer_id_does_not_exist`). The check does not cover an instrument (such as `method_not_applicable`), or you do not have it (`method_not_enabled`, `instrument_not_enabled`). A list is too long (`max_issuers_limit`, `max_providers_limit`, `max_networks_limit`). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.getEligibility": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The `eligibility_req_id` of an earlier check, which starts with `elig_`. */
                eligibility_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each lender's answer, without the amount and the customer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Eligibility"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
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
            /** @description The new token. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Token"];
                };
            };
            /** @description A field is missing or wrong (`input_validation_failed`), such as the card's number or CVV. A provider that does not answer gives the reason `token_service_provider_timed_out`, under a status that Razorpay does not state. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "tokens.get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["TokenGetParams"];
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
            /** @description The id is missing, malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "tokens.delete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["TokenDeleteParams"];
            };
        };
        responses: {
            /** @description The token is gone. The body is an empty list. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["EmptyList"];
                };
            };
            /** @description The id is missing, malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "tokens.getTransactionalData": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["TokenGetTransactionalDataParams"];
            };
        };
        responses: {
            /** @description What the other gateway needs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["TokenTransactionalData"];
                };
            };
            /** @description The token is unknown or cannot be used (`invalid_token`). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "qrCodes.list": {
        parameters: {
            query?: {
                /** @description Only the codes made for this customer. */
                customer_id?: string;
                /** @description Only the code through which this payment came. */
                payment_id?: string;
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of QR codes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["QrCodeList"];
                };
            };
            /** @description The customer's or the payment's id is not valid, or a query parameter is out of range. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "qrCodes.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["QrCodeCreateParams"];
            };
        };
        responses: {
            /** @description The new QR code. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["QrCode"];
                };
            };
            /** @description A field is missing, unknown or wrong, the amount is below 1, the customer's id is not valid, or `close_by` is out of range. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "qrCodes.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The QR code's id, which starts with `qr_`. */
                qr_code_id: components<string, number>["parameters"]["QrCodeId"];
            };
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
                    "application/json": components<string, number>["schemas"]["QrCode"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "qrCodes.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The QR code's id, which starts with `qr_`. */
                qr_code_id: components<string, number>["parameters"]["QrCodeId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["QrCodeUpdateParams"];
            };
        };
        responses: {
            /** @description The QR code after the change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["QrCode"];
                };
            };
            /** @description The id is malformed or unknown, or the notes break their limits. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "qrCodes.close": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The QR code's id, which starts with `qr_`. */
                qr_code_id: components<string, number>["parameters"]["QrCodeId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The closed QR code. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["QrCode"];
                };
            };
            /** @description The id is unknown or belongs to another account. A malformed id can be reported as a passing fault. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "qrCodes.listPayments": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path: {
                /** @description The QR code's id, which starts with `qr_`. */
                qr_code_id: components<string, number>["parameters"]["QrCodeId"];
            };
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
                    "application/json": components<string, number>["schemas"]["PaymentList"];
                };
            };
            /** @description The id is malformed or unknown, or a query parameter is out of range. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "settlements.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of settlements. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SettlementList"];
                };
            };
            /** @description The count is below 1, or a time lies outside 946684800 to 4765046400. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "settlements.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The settlement's id, which starts with `setl_`. */
                settlement_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The settlement. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Settlement"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "settlements.listTransactions": {
        parameters: {
            query: {
                /** @description The year of the settlements, in four digits. */
                year: number;
                /** @description The month of the settlements. */
                month: number;
                /** @description The day of the month. Without it, the list covers the whole month. */
                day?: number;
                /** @description How many items a page holds. */
                count?: number;
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of settled transactions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["SettlementTransactionList"];
                };
            };
            /** @description The year does not have four digits, the month or the day is not valid, or the count is below 1. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "settlements.listOnDemand": {
        parameters: {
            query?: {
                /** @description Adds the payouts that carry each settlement to the bank. */
                "expand[]"?: components<string, number>["parameters"]["OnDemandSettlementExpand"];
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of on-demand settlements. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["OnDemandSettlementList"];
                };
            };
            /** @description A query parameter is out of range. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "settlements.createOnDemand": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["OnDemandSettlementCreateParams"];
            };
        };
        responses: {
            /** @description The new settlement, with its payouts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["OnDemandSettlement"];
                };
            };
            /** @description The amount is too small to settle, or another field breaks its limit. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "settlements.getOnDemand": {
        parameters: {
            query?: {
                /** @description Adds the payouts that carry each settlement to the bank. */
                "expand[]"?: components<string, number>["parameters"]["OnDemandSettlementExpand"];
            };
            header?: never;
            path: {
                /** @description The on-demand settlement's id, which starts with `setlod_`. */
                settlement_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The settlement. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["OnDemandSettlement"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "disputes.list": {
        parameters: {
            query?: {
                /** @description Adds the disputed payment, or the dispute's balance entry with its settlement. */
                "expand[]"?: components<string, number>["parameters"]["DisputeExpand"];
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of disputes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["DisputeList"];
                };
            };
            /** @description An expansion is unknown, or a query parameter is out of range. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "disputes.get": {
        parameters: {
            query?: {
                /** @description Adds the disputed payment, or the dispute's balance entry with its settlement. */
                "expand[]"?: components<string, number>["parameters"]["DisputeExpand"];
            };
            header?: never;
            path: {
                /** @description The dispute's id, which starts with `disp_`. */
                dispute_id: components<string, number>["parameters"]["DisputeId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The dispute. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Dispute"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account, or an expansion is not allowed. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "disputes.accept": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The dispute's id, which starts with `disp_`. */
                dispute_id: components<string, number>["parameters"]["DisputeId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The lost dispute. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Dispute"];
                };
            };
            /** @description The id is malformed or unknown, the dispute is not open, its deadline has passed, or a body was sent. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "disputes.contest": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The dispute's id, which starts with `disp_`. */
                dispute_id: components<string, number>["parameters"]["DisputeId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["DisputeContestParams"];
            };
        };
        responses: {
            /** @description The dispute, still `open` after a draft and `under_review` after a submission. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Dispute"];
                };
            };
            /** @description The id is malformed or unknown, the dispute is not open, or its deadline has passed. The amount exceeds the dispute's, the action or a kind of proof is unknown, or a document is not yours. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "documents.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components<string, number>["schemas"]["DocumentCreateParams"];
            };
        };
        responses: {
            /** @description The stored document. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Document"];
                };
            };
            /** @description The file or the purpose is missing or not allowed. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "documents.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The document's id, which starts with `doc_`. */
                document_id: components<string, number>["parameters"]["DocumentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The document. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Document"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "documents.getContent": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The document's id, which starts with `doc_`. */
                document_id: components<string, number>["parameters"]["DocumentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": components<string, number>["schemas"]["DocumentContent"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "bills.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["BillCreateParams"];
            };
        };
        responses: {
            /** @description The new bill. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Bill"];
                };
            };
            /** @description A field is missing or wrong, such as a quantity that must be a whole number. */
            400: components<string, number>["responses"]["BadRequest"];
            /** @description The key is wrong, or may not work with bills (`UNAUTHORISED`). */
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "bills.delete": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The bill's id, which starts with `bill_`. */
                bill_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bill is gone. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["BillDeleteResponse"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            /** @description The key is wrong, or may not change this bill (`UNAUTHORISED`). */
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "bills.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The bill's id, which starts with `bill_`. */
                bill_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["BillUpdateParams"];
            };
        };
        responses: {
            /** @description The bill after the change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Bill"];
                };
            };
            /** @description The bill is unknown or deleted, or a field is wrong. A fault at Razorpay can also give this status. */
            400: components<string, number>["responses"]["BadRequest"];
            /** @description The key is wrong, or may not change this bill (`UNAUTHORISED`). */
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "virtualAccounts.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of virtual accounts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["VirtualAccountList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "virtualAccounts.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["VirtualAccountCreateParams"];
            };
        };
        responses: {
            /** @description The new virtual account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["VirtualAccount"];
                };
            };
            /** @description A required field is missing, the customer is unknown, an active account already has the descriptor, or QR receivers are not enabled. With `allowed_payers`, it can also be that there are more than 10, an IFSC is invalid, or a receiver is not a bank account (`account_validation_not_supported_on_vpa`). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "virtualAccounts.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The virtual account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["VirtualAccount"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "virtualAccounts.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["VirtualAccountUpdateParams"];
            };
        };
        responses: {
            /** @description The virtual account after the change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["VirtualAccount"];
                };
            };
            /** @description The account is closed or has only a UPI receiver, or `close_by` is less than 15 minutes away. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "virtualAccounts.close": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The closed virtual account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["VirtualAccount"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "virtualAccounts.addReceiver": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["VirtualAccountAddReceiverParams"];
            };
        };
        responses: {
            /** @description The virtual account with all its receivers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["VirtualAccount"];
                };
            };
            /** @description The account already has a receiver of this kind, or the descriptor has the wrong length. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "virtualAccounts.addAllowedPayer": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["VirtualAccountAddAllowedPayerParams"];
            };
        };
        responses: {
            /** @description The virtual account with all its allowed payers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["VirtualAccount"];
                };
            };
            /** @description The account has 10 payers already (`allowed_payer_limit_exceeded`), has this payer already, or has a UPI or QR receiver; or the IFSC or account number is missing or malformed. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "virtualAccounts.deleteAllowedPayer": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
                /** @description The allowed payer's id, which starts with `ba_`. */
                allowed_payer_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The virtual account or the payer is unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            /** @description The payer is removed. The reply holds no data; the page shows it as `null` and gives no status. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "virtualAccounts.listPayments": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path: {
                /** @description The virtual account's id, which starts with `va_`. */
                virtual_account_id: components<string, number>["parameters"]["VirtualAccountId"];
            };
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
                    "application/json": components<string, number>["schemas"]["PaymentList"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.getBankTransfer": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bank transfer behind the payment. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["BankTransfer"];
                };
            };
            /** @description The payment is unknown, or was not made by bank transfer. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.getUpiTransfer": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The UPI transfer behind the payment. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["UpiTransfer"];
                };
            };
            /** @description The payment is unknown, or was not made to a virtual UPI id. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "contacts.list": {
        parameters: {
            query?: {
                /** @description Only contacts with this name. */
                name?: string;
                /** @description Only contacts with this email address. */
                email?: string;
                /** @description Only contacts with this phone number. */
                contact?: string;
                /** @description Only contacts with this reference of yours. */
                reference_id?: string;
                /** @description Send 1 for active contacts only, or 0 for inactive ones. */
                active?: 0 | 1;
                /** @description Only contacts of this type, such as `vendor`, `customer`, `employee` or `self`. */
                type?: string;
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of contacts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ContactList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "contacts.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ContactCreateParams"];
            };
        };
        responses: {
            /** @description The new or matching contact. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Contact"];
                };
            };
            /** @description The new contact. This status is inferred: the operation's page names none, and Razorpay's general guide gives 201 for a creation. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Contact"];
                };
            };
            /** @description The name is missing or holds a forbidden character, or the type is not one of your account's. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "contacts.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The contact's id, which starts with `cont_`. */
                contact_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The contact. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Contact"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "contacts.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The contact's id, which starts with `cont_`. */
                contact_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ContactUpdateParams"];
            };
        };
        responses: {
            /** @description The contact after the change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Contact"];
                };
            };
            /** @description The id is malformed or unknown, the name holds a forbidden character, or the type is not one of your account's. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "fundAccounts.list": {
        parameters: {
            query?: {
                /** @description Only this contact's fund accounts. */
                contact_id?: string;
                /** @description Only this customer's fund accounts. */
                customer_id?: string;
                /** @description Only fund accounts of this kind. */
                account_type?: "bank_account" | "vpa" | "card";
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of fund accounts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["FundAccountList"];
                };
            };
            /** @description An id in the filters is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "fundAccounts.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["FundAccountCreateParams"];
            };
        };
        responses: {
            /** @description The new or matching fund account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["FundAccount"];
                };
            };
            /** @description The new fund account. This status is inferred: the operation's page names none, and Razorpay's general guide gives 201 for a creation. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["FundAccount"];
                };
            };
            /** @description The contact or customer is unknown, or the IFSC or account number is malformed. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "fundAccounts.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The fund account's id, which starts with `fa_`. */
                fund_account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The fund account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["FundAccount"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "fundAccounts.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The fund account's id, which starts with `fa_`. */
                fund_account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["FundAccountUpdateParams"];
            };
        };
        responses: {
            /** @description The fund account after the change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["FundAccount"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "fundAccountValidations.list": {
        parameters: {
            query: {
                /** @description Your own RazorpayX account, as a current account number or a RazorpayX Lite customer identifier. It differs between test and live mode. */
                account_number: components<string, number>["parameters"]["BusinessAccountNumber"];
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of validations. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["FundAccountValidationList"];
                };
            };
            /** @description The account number is missing or is not yours. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "fundAccountValidations.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["FundAccountValidationCreateParams"];
            };
        };
        responses: {
            /** @description The validation, which may not have a result yet. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["FundAccountValidation"];
                };
            };
            /** @description A field is missing or malformed, or your balance is too low (`insufficient_funds`). */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "fundAccountValidations.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The validation's id, which starts with `fav_`. */
                validation_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The validation. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["FundAccountValidation"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payouts.list": {
        parameters: {
            query: {
                /** @description Your own RazorpayX account, as a current account number or a RazorpayX Lite customer identifier. It differs between test and live mode. */
                account_number: components<string, number>["parameters"]["BusinessAccountNumber"];
                /** @description Only payouts to this contact. */
                contact_id?: string;
                /** @description Only payouts to this fund account. */
                fund_account_id?: string;
                /** @description Only payouts sent this way. */
                mode?: components<string, number>["schemas"]["PayoutModeInput"];
                /** @description Only payouts with this reference of yours. */
                reference_id?: string;
                /** @description Only payouts in this state. */
                status?: "pending" | "queued" | "scheduled" | "processing" | "processed" | "reversed" | "cancelled" | "rejected" | "failed";
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of payouts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PayoutList"];
                };
            };
            /** @description The account number is missing or is not yours. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payouts.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PayoutCreateParams"];
            };
        };
        responses: {
            /** @description The new payout, or the first reply when the key is a repeat. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Payout"];
                };
            };
            /** @description The idempotency key is missing or was used with another body, a field is invalid, or your balance is too low (`insufficient_funds`). A phone number can also have the wrong length, have no UPI id (`no_linked_account_found`), or belong to another name. If the number cannot be looked up, the status is 500. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payouts.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout's id, which starts with `pout_`. */
                payout_id: components<string, number>["parameters"]["PayoutId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The payout. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Payout"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payouts.cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout's id, which starts with `pout_`. */
                payout_id: components<string, number>["parameters"]["PayoutId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The cancelled payout. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Payout"];
                };
            };
            /** @description The payout is unknown or is not queued. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payouts.approve": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout's id, which starts with `pout_`. */
                payout_id: components<string, number>["parameters"]["PayoutId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PayoutApproveParams"];
            };
        };
        responses: {
            /** @description The payout after the approval. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Payout"];
                };
            };
            /** @description The payout is unknown or is not pending. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payouts.reject": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout's id, which starts with `pout_`. */
                payout_id: components<string, number>["parameters"]["PayoutId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PayoutRejectParams"];
            };
        };
        responses: {
            /** @description The rejected payout. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Payout"];
                };
            };
            /** @description The payout is unknown or is not pending. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payoutLinks.list": {
        parameters: {
            query?: {
                /** @description Only the link with this id. */
                id?: string;
                /** @description Only links for this contact. */
                contact_id?: string;
                /** @description Only links for a contact with this phone number. */
                contact_phone_number?: string;
                /** @description Only links for a contact with this email address. */
                contact_email?: string;
                /** @description Only links claimed into this fund account. */
                fund_account_id?: string;
                /** @description Only links with this purpose. */
                purpose?: string;
                /** @description Only links in this state. */
                status?: "pending" | "issued" | "processing" | "processed" | "cancelled" | "expired" | "rejected";
                /** @description Only links with this receipt number of yours. */
                receipt?: string;
                /** @description Only the link with this address. */
                short_url?: string;
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of payout links. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PayoutLinkList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payoutLinks.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PayoutLinkCreateParams"];
            };
        };
        responses: {
            /** @description The new payout link. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PayoutLink"];
                };
            };
            /** @description A field is missing or invalid, the contact is unknown, or `expire_by` is less than 15 minutes away. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payoutLinks.get": {
        parameters: {
            query?: {
                /** @description Asks for the link's payouts too. Razorpay does not publish their place in the reply, so they are untyped. */
                "expand[]"?: "payouts"[];
            };
            header?: never;
            path: {
                /** @description The payout link's id, which starts with `poutlk_`. */
                payout_link_id: components<string, number>["parameters"]["PayoutLinkId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The payout link. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PayoutLink"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payoutLinks.cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payout link's id, which starts with `poutlk_`. */
                payout_link_id: components<string, number>["parameters"]["PayoutLinkId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The cancelled payout link. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PayoutLink"];
                };
            };
            /** @description The link is unknown or is not in the `issued` state. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transactions.list": {
        parameters: {
            query: {
                /** @description Your own RazorpayX account, as a current account number or a RazorpayX Lite customer identifier. It differs between test and live mode. */
                account_number: components<string, number>["parameters"]["BusinessAccountNumber"];
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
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
                    "application/json": components<string, number>["schemas"]["TransactionList"];
                };
            };
            /** @description The account number is missing or is not yours. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transactions.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The transaction's id, which starts with `txn_`. */
                transaction_id: string;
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
                    "application/json": components<string, number>["schemas"]["Transaction"];
                };
            };
            /** @description The id is malformed or unknown. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "bankingBalances.list": {
        parameters: {
            query?: {
                /** @description Only accounts of this kind. `current_account` covers escrow accounts too. */
                account_type?: "current_account" | "razorpayx_lite";
                /** @description Only accounts at this bank, given as the first four letters of its IFSC in upper case. */
                bank_code?: string;
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of balances. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["BankingBalanceList"];
                };
            };
            /** @description The account type or bank code is unknown or in the wrong case, or `count` is not a whole number up to 100. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transfers.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
                /** @description Only the transfers that this settlement paid out. The `settlement.processed` webhook gives the id. */
                recipient_settlement_id?: string;
                /** @description The related entities to include in each transfer. */
                "expand[]"?: "recipient_settlement"[];
                /** @description For partners. `platform` leaves out transfers to the partner's own linked accounts. `regular` gives just those when Route partnerships are on, and all ordinary transfers when they are off. */
                transfer_type?: "platform" | "regular";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of transfers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["TransferList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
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
            /** @description The new transfer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Transfer"];
                };
            };
            /** @description The `amount` is under 100 or above your balance, the currency is foreign, the recipient is unknown, or the idempotency key was used before with another body. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            /** @description An earlier call under this key has not finished. Send this one again shortly. */
            409: components<string, number>["responses"]["Failure"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transfers.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The transfer's id, which starts with `trf_`. */
                transfer_id: components<string, number>["parameters"]["TransferId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The transfer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Transfer"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transfers.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The transfer's id, which starts with `trf_`. */
                transfer_id: components<string, number>["parameters"]["TransferId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["TransferUpdateParams"];
            };
        };
        responses: {
            /** @description The transfer with its new hold. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Transfer"];
                };
            };
            /** @description The id is malformed or unknown, `on_hold` is missing, or `on_hold_until` is out of range. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transfers.listReversals": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The transfer's id, which starts with `trf_`. */
                transfer_id: components<string, number>["parameters"]["TransferId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The transfer's reversals. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["TransferReversalList"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "transfers.reverse": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The transfer's id, which starts with `trf_`. */
                transfer_id: components<string, number>["parameters"]["TransferId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components<string, number>["schemas"]["TransferReverseParams"];
            };
        };
        responses: {
            /** @description The reversal. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["TransferReversal"];
                };
            };
            /** @description The id is malformed or unknown, the `amount` is under 100, or the linked account's balance cannot cover it. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.listTransfers": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
                /** @description Only the transfers that this settlement paid out. The Node SDK passes it on; the page omits it. */
                recipient_settlement_id?: string;
            };
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The payment's transfers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["TransferList"];
                };
            };
            /** @description The id is malformed, unknown, or belongs to another account. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.createTransfers": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The payment's id, which starts with `pay_`. */
                payment_id: components<string, number>["parameters"]["PaymentId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PaymentCreateTransfersParams"];
            };
        };
        responses: {
            /** @description The new transfers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["TransferList"];
                };
            };
            /** @description The payment is unknown, an `amount` is under 100, the total exceeds the captured amount or your balance, the currency is foreign, an `account_code` is unknown, `on_hold_until` is out of range, or `linked_account_notes` names a key that `notes` lacks. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "linkedAccounts.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of linked accounts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["LinkedAccountList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "linkedAccounts.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LinkedAccountCreateParams"];
            };
        };
        responses: {
            /** @description The new linked account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["LinkedAccount"];
                };
            };
            /** @description A field is missing or invalid. An unquoted account number that starts with 0 is not valid JSON, and is reported as a missing `name`. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "linkedAccounts.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The linked account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["LinkedAccount"];
                };
            };
            /** @description The id is malformed, unknown, or is not one of your linked accounts. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "linkedAccounts.updateBankAccount": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["LinkedAccountUpdateBankAccountParams"];
            };
        };
        responses: {
            /** @description The new bank details, and the linked account's state. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["LinkedAccountBankAccountResponse"];
                };
            };
            /** @description The id is unknown, or a bank detail is missing or invalid. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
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
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["AccountCreateParams"];
            };
        };
        responses: {
            /** @description The new account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Account"];
                };
            };
            /** @description A field is missing or invalid, another account has the email address, the name holds a link or markup, Route is not turned on for you, or a linked account has a `reference_id` while account codes are off. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accounts.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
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
                    "application/json": components<string, number>["schemas"]["Account"];
                };
            };
            /** @description The id is malformed, unknown, or is not one of your accounts. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accounts.delete": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account, now suspended. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Account"];
                };
            };
            /** @description The id is malformed, unknown, or is not one of your accounts. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accounts.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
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
                    "application/json": components<string, number>["schemas"]["Account"];
                };
            };
            /** @description The account is not yours (`linked_account_id_does_not_exist`), its form is locked, a field is invalid, or a field is not among those that Razorpay asked about. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accounts.listDocuments": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account's documents. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["AccountDocuments"];
                };
            };
            /** @description The id is malformed, unknown, or is not one of your accounts. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accounts.uploadDocument": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components<string, number>["schemas"]["AccountUploadDocumentParams"];
            };
        };
        responses: {
            /** @description The account's documents, the new one included. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["AccountDocuments"];
                };
            };
            /** @description The account is unknown or locked, the file is too large or of another format, or the document type is invalid. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stakeholders.list": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account's stakeholders. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["StakeholderList"];
                };
            };
            /** @description The id is malformed, unknown, or is not one of your accounts. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stakeholders.create": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["StakeholderCreateParams"];
            };
        };
        responses: {
            /** @description The new stakeholder. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Stakeholder"];
                };
            };
            /** @description The account is not yours (`linked_account_id_does_not_exist`), a field is missing or invalid, or the linked account already has a stakeholder. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stakeholders.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The stakeholder's id, which starts with `sth_`. */
                stakeholder_id: components<string, number>["parameters"]["StakeholderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stakeholder. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Stakeholder"];
                };
            };
            /** @description The account is not yours, or the stakeholder is not one of its own. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stakeholders.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The stakeholder's id, which starts with `sth_`. */
                stakeholder_id: components<string, number>["parameters"]["StakeholderId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["StakeholderUpdateParams"];
            };
        };
        responses: {
            /** @description The changed stakeholder. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Stakeholder"];
                };
            };
            /** @description The account is not yours or is locked, the stakeholder is not one of its own, or a field is invalid. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stakeholders.listDocuments": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The stakeholder's id, which starts with `sth_`. */
                stakeholder_id: components<string, number>["parameters"]["StakeholderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stakeholder's documents. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["StakeholderDocuments"];
                };
            };
            /** @description The account is not yours, or the stakeholder is not one of its own. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "stakeholders.uploadDocument": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The stakeholder's id, which starts with `sth_`. */
                stakeholder_id: components<string, number>["parameters"]["StakeholderId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components<string, number>["schemas"]["StakeholderUploadDocumentParams"];
            };
        };
        responses: {
            /** @description The stakeholder's documents, the new one included. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["StakeholderDocuments"];
                };
            };
            /** @description The stakeholder is unknown, the account is locked, the file is too large or of another format, or the document type is invalid. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "products.create": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ProductCreateParams"];
            };
        };
        responses: {
            /** @description The product's configuration. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Product"];
                };
            };
            /** @description The account is not yours (`linked_account_id_does_not_exist`), the product does not suit the account, or `tnc_accepted` is false. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "products.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The id of the product's configuration, which starts with `acc_prd_`. */
                product_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The product's configuration. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Product"];
                };
            };
            /** @description The account is not yours, or the product is not one of its own. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "products.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The id of the product's configuration, which starts with `acc_prd_`. */
                product_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ProductUpdateParams"];
            };
        };
        responses: {
            /** @description The changed configuration. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ProductUpdateResponse"];
                };
            };
            /** @description The account or the product is not yours, the form is locked, the IFSC or the account number is invalid, or a field is not among those that Razorpay asked about. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "products.getTerms": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The family of products. `payments` covers the payment gateway and payment links. */
                product_name: "payments";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The links to the terms. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ProductTerms"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "webhooks.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of webhooks. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["WebhookList"];
                };
            };
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "webhooks.create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["WebhookCreateParams"];
            };
        };
        responses: {
            /** @description The new webhook. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Webhook"];
                };
            };
            /** @description The URL or the name of an event is invalid. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "webhooks.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The webhook's id, which has 14 characters and no prefix. */
                webhook_id: components<string, number>["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["WebhookUpdateParams"];
            };
        };
        responses: {
            /** @description The changed webhook. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Webhook"];
                };
            };
            /** @description The id is unknown, or the URL or the name of an event is invalid. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accountWebhooks.list": {
        parameters: {
            query?: {
                /** @description Only items created at or after this time, in Unix seconds. */
                from?: components<string, number>["parameters"]["From"];
                /** @description Only items created at or before this time, in Unix seconds. */
                to?: components<string, number>["parameters"]["To"];
                /** @description How many items a page holds. */
                count?: components<string, number>["parameters"]["Count"];
                /** @description How many items to pass over before the page starts. */
                skip?: components<string, number>["parameters"]["Skip"];
            };
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of webhooks. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["AccountWebhookList"];
                };
            };
            /** @description The id is malformed, unknown, or is not one of your accounts. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accountWebhooks.create": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["AccountWebhookCreateParams"];
            };
        };
        responses: {
            /** @description The new webhook. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["AccountWebhook"];
                };
            };
            /** @description The account is not yours, or the URL or the name of an event is invalid. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accountWebhooks.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The webhook's id, which has 14 characters and no prefix. */
                webhook_id: components<string, number>["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The webhook. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["AccountWebhook"];
                };
            };
            /** @description The account is not yours, or the webhook is not one of its own. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accountWebhooks.delete": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The webhook's id, which has 14 characters and no prefix. */
                webhook_id: components<string, number>["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The webhook is gone. The body is an empty array. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["EmptyList"];
                };
            };
            /** @description The account is not yours, or the webhook is not one of its own. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "accountWebhooks.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of a sub-merchant or a linked account, which starts with `acc_`. */
                account_id: components<string, number>["parameters"]["AccountId"];
                /** @description The webhook's id, which has 14 characters and no prefix. */
                webhook_id: components<string, number>["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["AccountWebhookUpdateParams"];
            };
        };
        responses: {
            /** @description The changed webhook. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["AccountWebhook"];
                };
            };
            /** @description The account or the webhook is not yours, or the URL or the name of an event is invalid. */
            400: components<string, number>["responses"]["BadRequest"];
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "oauth.createToken": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["OAuthCreateTokenParams"];
            };
        };
        responses: {
            /** @description The tokens. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["OAuthToken"];
                };
            };
            /** @description A field is missing, a production client asked for test mode, the redirect URI differs, or the code or refresh token is invalid, expired, revoked or another client's. */
            400: components<string, number>["responses"]["BadRequest"];
            /** @description The client id is unknown, or its secret is wrong. */
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "oauth.revokeToken": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["OAuthRevokeTokenParams"];
            };
        };
        responses: {
            /** @description The token no longer works. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["OAuthRevokeTokenResponse"];
                };
            };
            /** @description The token is invalid, expired, already revoked or another client's. */
            400: components<string, number>["responses"]["BadRequest"];
            /** @description The client id is unknown, or its secret is wrong. */
            401: components<string, number>["responses"]["Unauthorized"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
}
