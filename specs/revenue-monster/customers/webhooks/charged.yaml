post:
  operationId: recurringPayment.charged
  summary: A customer's card was charged
  description: >-
    Goes to the customer's `notifyUrl` after a successful charge. Failures and refunds send nothing. Pass its `orderId`
    to `transactions.getByOrder` for the whole transaction.
  tags: [Customers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
  x-evidence: inferred
  x-quirk: >-
    The page calls the recurring payment callback a GET, but gives it nested fields like those of the checkout's POST,
    and no example settles it.
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/RecurringPaymentChargedEvent.yaml
        examples:
          default:
            value:
              eventType: RECURRING_PAYMENT
              data:
                orderId: 1769904000123456789R0
                customerId: "1767225600123456789"
                merchantId: "4100000000000000021"
                storeId: "1600000000000000034"
                status: SUCCESS
                amount: 4900
                currency: MYR
                name: Kopi Corner
                email: billing@kopi-corner.example
                countryCode: "60"
                phoneNumber: "100000123"
                createdAt: "2026-02-01T00:00:02Z"
                updatedAt: "2026-02-01T00:00:31Z"
  responses:
    2XX:
      description: You took the callback. No page says whether it is sent again after any other answer.
