post:
  operationId: onlinePayments.create
  summary: Create a checkout
  description: >-
    Opens a hosted payment page for an order; send the payer to its `url`. Afterwards the browser comes back to
    `redirectUrl` with `status` (`SUCCESS`, `FAILED`, `CANCELLED` or `EXPIRED`), `orderId` and, after a failure,
    `reason` in the query. Anyone can forge that visit, so rely on the `onlinePayment.completed` callback or on
    `transactions.getByOrder`.
  tags: [Online payments]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/online-payment
  x-retry: never
  x-recovery: >-
    Query the order with `transactions.getByOrder` and, if it was paid, reverse it with `payments.reverse` before you
    charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OnlinePaymentCreateParams.yaml
        examples:
          default:
            value:
              storeId: "1600000000000000034"
              type: WEB_PAYMENT
              layoutVersion: v4
              method: [TNG_MY, FPX_MY]
              redirectUrl: https://shop.example/checkout/done
              notifyUrl: https://shop.example/callbacks/revenue-monster
              order:
                id: WEB-2026-0418
                title: House blend, 500 g
                detail: Whole beans, medium roast
                currencyType: MYR
                amount: 4900
  responses:
    "200":
      description: The checkout's id and page.
      content:
        application/json:
          schema:
            $ref: ./schemas/OnlinePaymentLinkResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  checkoutId: "1772420400123456789"
                  url: https://pay.example/v4/checkout?checkoutId=1772420400123456789
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as a used order id (`ORDER_ID_DUPLICATE`), an amount under 10 sen (`MINIMUM_AMOUNT_REQUIRED`)
        or an unknown store (`STORE_NOT_FOUND`).
get:
  operationId: onlinePayments.get
  summary: Get a checkout
  description: >-
    Reads a checkout's state. For the payment itself, pass its `transactionId` to `transactions.get`. After
    `onlinePayments.checkout`, call this every 3 to 5 seconds: without that, the status is not refreshed until shortly
    before the checkout expires.
  tags: [Online payments]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/online-payment
  x-retry: safe
  x-evidence: published
  parameters:
    - $ref: ./parameters/CheckoutId.yaml
  responses:
    "200":
      description: The checkout.
      content:
        application/json:
          schema:
            $ref: ./schemas/OnlinePaymentResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "1772420400123456789"
                  type: WEB_PAYMENT
                  status: SUCCESS
                  transactionId: "260302030041300400000052"
                  platform: OPEN_API
                  method: [TNG_MY, FPX_MY]
                  order:
                    id: WEB-2026-0418
                    title: House blend, 500 g
                    detail: Whole beans, medium roast
                    currencyType: MYR
                    amount: 4900
                  redirectUrl: https://shop.example/checkout/done
                  notifyUrl: https://shop.example/callbacks/revenue-monster
                  startAt: "2026-03-02T03:00:00Z"
                  endAt: "2026-03-02T03:10:00Z"
                  createdAt: "2026-03-02T03:00:00Z"
                  updatedAt: "2026-03-02T03:01:05Z"
    default:
      $ref: ../common/responses/Failure.yaml
