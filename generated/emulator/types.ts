// Generated from specs/ by `npm run generate`. Do not edit.
export interface paths {
    "/_emulator/pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pay as a customer
         * @description Pays a Razorpay order, payment link, invoice, subscription, QR code or virtual account, or a Revenue Monster checkout or undecided quick pay. It answers after the webhooks were tried.
         */
        post: operations["payments.pay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/fail-charges": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Fail a subscription's next charges
         * @description For Razorpay, the next automatic charges fail for want of funds, retries included, and four in a row halt the subscription. For Revenue Monster, the next charges to a customer's card are declined, on schedule or on demand.
         */
        post: operations["subscriptions.failCharges"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/dispute": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Dispute a payment
         * @description Razorpay only. The customer's bank opens a dispute on a captured payment.
         */
        post: operations["payments.dispute"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/fail-next-order": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Fail the next order
         * @description Adobe only. The next order is accepted as usual, and then ends with this status instead of completing.
         */
        post: operations["orders.failNext"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/bind-card": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Bind a customer's card
         * @description Revenue Monster only. Does what a recurring or tokenized customer does at their `paymentUrl`.
         */
        post: operations["customers.bindCard"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/fail-next-quick-pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Fail the next quick pay
         * @description Revenue Monster only. The next quick pay that would have succeeded answers with this error code. Each call of this route takes care of one quick pay.
         */
        post: operations["payments.failNextQuickPay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/clock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the clock
         * @description Gives the time that the emulator's timestamps, expiries and charges go by.
         */
        get: operations["clock.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/clock/advance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Advance the clock
         * @description Runs what falls due in order, each at its own time, and answers once their webhooks were tried. One advance is ten years at most.
         */
        post: operations["clock.advance"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/faults": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add a fault
         * @description Makes the next calls to one operation fail. Faults for the same operation come in the order that they were added.
         */
        post: operations["faults.add"];
        /**
         * Drop the faults
         * @description Drops the faults that no call has met yet.
         */
        delete: operations["faults.clear"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/webhooks/flush": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Wait for webhooks
         * @description Answers once each webhook that is due has been tried. An API call is answered before its webhooks go out.
         */
        post: operations["webhooks.flush"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/webhooks/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List deliveries
         * @description Lists the latest 10,000 attempts to deliver a webhook, oldest first.
         */
        get: operations["webhooks.listDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/webhooks/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send an event again
         * @description Sends an event once more, with the same id and body. If this attempt fails, no retry follows it.
         */
        post: operations["webhooks.resend"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/state": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read what the inspector shows
         * @description Gives the newest 50 objects of each kind, the latest 50 calls and deliveries, and the faults that wait.
         */
        get: operations["emulator.inspect"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/sample": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the sample ids
         * @description Adobe and Revenue Monster only. Gives the ids of the objects that exist from the start. Revenue Monster also gives `serverPublicKey`, the key in PEM that verifies its callbacks.
         */
        get: operations["emulator.getSample"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_emulator/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Go back to the start
         * @description Returns to the first seed and time, with no objects, faults or logs.
         */
        post: operations["emulator.reset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_checkout/open": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read what is to be paid
         * @description Razorpay only. `/v1/checkout.js` calls this as it opens. Any page may call it.
         */
        post: operations["checkout.open"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/_checkout/pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pay through Checkout
         * @description Razorpay only. `/v1/checkout.js` calls this when the payer has chosen. Any page may call it. It answers before the webhooks go out.
         */
        post: operations["checkout.pay"];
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
        /** @description What to pay, and how it goes. */
        PayParams: {
            /** @description The id of what is paid. */
            id: string;
            /** @description For Razorpay, `card` (the default), `upi`, `netbanking`, `wallet` or, into a virtual account, `bank_transfer`. For Revenue Monster, one of its payment methods. */
            method?: string;
            /** @description Razorpay only. How much, in the currency's smallest unit. The default is all that is due. */
            amount?: number;
            /** @description Makes the payment fail. For Razorpay it can name the `error_reason`, such as `insufficient_fund`. For Revenue Monster, any text becomes the reason. */
            fail?: boolean | string;
            /** @description Razorpay only. The bank is silent, so the payment is `created`, fails after 10 minutes, and is authorized after 30. */
            late?: boolean;
        };
        /** @description Why a control failed. */
        ControlError: {
            /** @description The failure. */
            error: {
                /** @description The reason, in words. */
                message: string;
            };
        };
        /** @description An object as the provider's API gives it. */
        ProviderObject: {
            [key: string]: unknown;
        };
        /** @description What a payment made. */
        PayResult: {
            /** @description Razorpay's payment. */
            payment?: components<OtherString, OtherNumber>["schemas"]["ProviderObject"];
            /** @description The signed fields that the browser would get from Razorpay. A payment that is not authorized has none. */
            checkout?: {
                [key: string]: string;
            };
            /** @description Revenue Monster's transaction. */
            transaction?: components<OtherString, OtherNumber>["schemas"]["ProviderObject"];
            /** @description Where Revenue Monster would send the browser. */
            redirectUrl?: string;
        };
        /** @description The charges that are to fail. */
        FailChargesParams: {
            /** @description The id of the Razorpay subscription or saved token, or of the Revenue Monster customer. */
            id: string;
            /**
             * @description How many attempts fail. With 0, those that were asked for earlier succeed after all.
             * @default 1
             */
            times?: number;
        };
        /** @description An empty object. */
        Nothing: {
            [key: string]: unknown;
        };
        /** @description The dispute to open. */
        DisputeParams: {
            /** @description The payment's id. */
            id: string;
            /** @description How much is disputed. The default is all that was not refunded. */
            amount?: number;
            /**
             * @description The stage at which it opens.
             * @default chargeback
             * @enum {string}
             */
            phase?: "fraud" | "retrieval" | "chargeback" | "pre_arbitration" | "arbitration";
            /**
             * @description What the bank decides, a week after evidence is submitted.
             * @default won
             * @enum {string}
             */
            verdict?: "won" | "lost" | "closed" | "action_required";
        };
        /** @description How the next order ends. */
        FailNextOrderParams: {
            /**
             * @description The order's final status.
             * @default 1004
             * @enum {string}
             */
            status?: "1004" | "1008" | "1010" | "1020" | "1022" | "1024" | "1026";
        };
        /** @description Whose card to bind. */
        BindCardParams: {
            /** @description The customer's id. */
            id: string;
        };
        /** @description How the next quick pay goes wrong. */
        FailNextQuickPayParams: {
            /**
             * @description The error code. `PAYMENT_TIMEOUT`, `PAYMENT_IN_PROCESS` and `PASSWORD_REQUIRED` leave a transaction that is `IN_PROCESS`. The others leave none.
             * @default PAYMENT_TIMEOUT
             * @enum {string}
             */
            code?: "PAYMENT_TIMEOUT" | "PAYMENT_IN_PROCESS" | "PASSWORD_REQUIRED" | "AUTH_CODE_INVALID" | "AUTH_CODE_EXPIRED" | "INSUFFICIENT_CARD_BALANCE";
        };
        /** @description The emulator's time. */
        ClockReading: {
            /**
             * Format: date-time
             * @description The time, in UTC.
             */
            now: string;
        };
        /** @description How far to move the clock. The parts add up. */
        Duration: {
            /** @description Days of 24 hours. */
            days?: number;
            /** @description Hours. */
            hours?: number;
            /** @description Minutes. */
            minutes?: number;
            /** @description Seconds. */
            seconds?: number;
        };
        /** @description A failure to put in the way of the next calls to one operation. */
        NetworkFault: {
            /** @description The operation, such as `payments.refund`. */
            operationId: string;
            /**
             * @description Before the call takes effect, `refuse` answers with `status`, `lose-request` breaks the connection, and `hang` never answers. After it took effect, `lose-reply` breaks the connection, and `fail-after` answers with a 5xx.
             * @enum {string}
             */
            kind: "refuse" | "lose-request" | "hang" | "lose-reply" | "fail-after";
            /**
             * @description How many calls it meets, a client's retries included.
             * @default 1
             */
            times?: number;
            /** @description The status of `refuse`, 503 by default, or of `fail-after`, 500 by default. */
            status?: number;
        };
        /** @description One attempt to deliver a webhook. */
        Delivery: {
            /** @description The event's id, which is the same for each attempt. */
            id: string;
            /** @description The event's name, such as `payment.captured`. */
            event: string;
            /** @description Where it went, without credentials or query. */
            url: string;
            /** @description Counts from 1. */
            attempt: number;
            /**
             * Format: date-time
             * @description When it was sent, by the emulator's clock.
             */
            at: string;
            /** @description Whether the reply was a 2xx. */
            ok: boolean;
            /** @description The reply's status, if one came. */
            status?: number;
            /** @description Why no reply came. */
            error?: string;
            /** @description The headers that were sent. */
            headers: {
                [key: string]: string;
            };
            /** @description The body that was sent, exactly. */
            body: string;
        };
        /** @description The log of deliveries. */
        DeliveryList: {
            /** @description The attempts, oldest first. */
            items: components<OtherString, OtherNumber>["schemas"]["Delivery"][];
        };
        /** @description The event to send again. */
        ResendParams: {
            /** @description The `id` of one of its deliveries. */
            id: string;
        };
        /** @description One object that the emulator holds. */
        ShelvedObject: {
            /** @description Its id. */
            id: string;
            /** @description Whether it can be paid now. */
            payable?: boolean;
            /** @description The object, as the API gives it. */
            value: components<OtherString, OtherNumber>["schemas"]["ProviderObject"];
        };
        /** @description The objects of one kind. */
        Shelf: {
            /** @description The kind, such as `Orders`. */
            name: string;
            /** @description How many there are. */
            total: number;
            /** @description The newest ones. */
            objects: components<OtherString, OtherNumber>["schemas"]["ShelvedObject"][];
        };
        /** @description One call to the emulated API. */
        LoggedCall: {
            /**
             * Format: date-time
             * @description When it came, by the emulator's clock.
             */
            at: string;
            /** @description Its HTTP method. */
            method: string;
            /** @description Its path, without the query. */
            path: string;
            /** @description Its operation, if the contract has one for it. */
            operationId?: string;
            /** @description The reply's status. A call that was dropped or left hanging has none. */
            status?: number;
        };
        /** @description A fault that waits for a call. */
        PendingFault: {
            /** @description The operation. */
            operationId: string;
            /** @description What will happen. */
            kind: string;
            /** @description How many more calls it meets. */
            times: number;
            /** @description The status that was asked for. */
            status?: number;
        };
        /** @description What the inspector shows. */
        Inspection: {
            /** @description The provider's slug. */
            provider: string;
            /**
             * Format: date-time
             * @description The emulator's time, in UTC.
             */
            now: string;
            /** @description The objects, by kind. */
            shelves: components<OtherString, OtherNumber>["schemas"]["Shelf"][];
            /** @description The latest calls, oldest first. */
            calls: components<OtherString, OtherNumber>["schemas"]["LoggedCall"][];
            /** @description The latest deliveries, oldest first. */
            deliveries: components<OtherString, OtherNumber>["schemas"]["Delivery"][];
            /** @description The faults that wait for a call. */
            faults: components<OtherString, OtherNumber>["schemas"]["PendingFault"][];
        };
        /** @description The ids of the objects that exist from the start, and any public key, by name. */
        Sample: {
            [key: string]: string;
        };
        /** @description What Checkout was opened for. */
        CheckoutOpenParams: {
            /** @description The key id that Checkout was opened with. */
            key: string;
            /** @description An order or a subscription of that key's account. */
            id: string;
        };
        /** @description What is due, and how it can be paid. */
        CheckoutBill: {
            /** @description What is due, in the currency's smallest unit. */
            amount: number;
            /** @description The currency, as an ISO 4217 code. */
            currency: string;
            /** @description Whether less can be paid. */
            partial: boolean;
            /** @description The methods that it takes. */
            methods: string[];
            /** @description The reasons that a payment can be made to fail for. */
            failures: string[];
        };
        /** @description What the payer chose, and what the page gave Checkout. */
        CheckoutPayParams: {
            /** @description The key id that Checkout was opened with. */
            key: string;
            /** @description An order or a subscription of that key's account. */
            id: string;
            /** @description One of the bill's `methods`. */
            method?: string;
            /** @description How much, if the bill can be paid in parts. */
            amount?: number;
            /** @description One of the bill's `failures`, for a payment that is to fail. */
            fail?: string;
            /** @description The payer's email address. */
            email?: string;
            /** @description The payer's phone number. */
            contact?: string;
            /** @description The payment's description. */
            description?: string;
            /** @description The payment's notes. */
            notes?: {
                [key: string]: string;
            };
        };
        /** @description The `error` that Checkout gives to `payment.failed` listeners. */
        CheckoutFailure: {
            /** @description The payment's `error_code`. */
            code: string;
            /** @description The payment's `error_description`. */
            description: string;
            /** @description The payment's `error_source`. */
            source: string;
            /** @description The payment's `error_step`. */
            step: string;
            /** @description The payment's `error_reason`. */
            reason: string;
            /** @description The `order_id` and the `payment_id`. */
            metadata: {
                [key: string]: string;
            };
        };
        /** @description How a payment through Checkout ended. It has one of its two members. */
        CheckoutResult: {
            /** @description The signed fields, for `handler` or `callback_url`. */
            checkout?: {
                [key: string]: string;
            };
            /** @description Why the payment failed. */
            failure?: components<OtherString, OtherNumber>["schemas"]["CheckoutFailure"];
        };
    };
    responses: {
        /** @description The control could not apply (400), came from another site (403), is not one of this provider's (404), or had a body over the limit (413). */
        Failure: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["ControlError"];
            };
        };
        /** @description The control was applied. */
        Done: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components<OtherString, OtherNumber>["schemas"]["Nothing"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    "payments.pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["PayParams"];
            };
        };
        responses: {
            /** @description What the payment made. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["PayResult"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "subscriptions.failCharges": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["FailChargesParams"];
            };
        };
        responses: {
            200: components<string, number>["responses"]["Done"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.dispute": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["DisputeParams"];
            };
        };
        responses: {
            /** @description The dispute, as the API gives it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ProviderObject"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "orders.failNext": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["FailNextOrderParams"];
            };
        };
        responses: {
            200: components<string, number>["responses"]["Done"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "customers.bindCard": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["BindCardParams"];
            };
        };
        responses: {
            /** @description The customer, as the API gives it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ProviderObject"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "payments.failNextQuickPay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["FailNextQuickPayParams"];
            };
        };
        responses: {
            200: components<string, number>["responses"]["Done"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "clock.get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The time. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ClockReading"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "clock.advance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["Duration"];
            };
        };
        responses: {
            /** @description The new time. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["ClockReading"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "faults.add": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["NetworkFault"];
            };
        };
        responses: {
            200: components<string, number>["responses"]["Done"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "faults.clear": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components<string, number>["responses"]["Done"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "webhooks.flush": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components<string, number>["responses"]["Done"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "webhooks.listDeliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The attempts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["DeliveryList"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "webhooks.resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["ResendParams"];
            };
        };
        responses: {
            200: components<string, number>["responses"]["Done"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "emulator.inspect": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The state. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Inspection"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "emulator.getSample": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The ids, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["Sample"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "emulator.reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components<string, number>["responses"]["Done"];
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "checkout.open": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["CheckoutOpenParams"];
            };
        };
        responses: {
            /** @description What is due. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["CheckoutBill"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
    "checkout.pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components<string, number>["schemas"]["CheckoutPayParams"];
            };
        };
        responses: {
            /** @description What Checkout hands to the page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components<string, number>["schemas"]["CheckoutResult"];
                };
            };
            default: components<string, number>["responses"]["Failure"];
        };
    };
}
