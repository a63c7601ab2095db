post:
  operationId: recurringPayments.create
  summary: Create a recurring customer
  description: >-
    Creates a customer whom Revenue Monster charges on a schedule. Send them to `paymentUrl` to bind a card. The browser
    then comes back to `redirectUrl` with `status` (`SUCCESS`, `FAILED` or `CANCELLED`), `customerId` and, after a
    failure, `reason` in the query.
  tags: [Customers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
  x-retry: never
  x-recovery: >-
    No call lists customers. Create it again, since nobody is charged before a card is bound at the reply's
    `paymentUrl`.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/RecurringPaymentCreateParams.yaml
        examples:
          default:
            value:
              storeId: "1600000000000000034"
              email: billing@kopi-corner.example
              name: Kopi Corner
              countryCode: "60"
              phoneNumber: "100000123"
              productName: Coffee club
              productDescription: One bag of beans a month
              currency: MYR
              amount: 4900
              recurringInterval: MONTHLY
              recurringTarget: "1"
              recurringRepetition: 12
              redirectUrl: https://shop.example/club/welcome
              notifyUrl: https://shop.example/callbacks/revenue-monster
  responses:
    "200":
      description: The new customer, who is inactive until a card is bound.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "1767225600123456789"
                  merchantId: "4100000000000000021"
                  storeId: "1600000000000000034"
                  label: ""
                  email: billing@kopi-corner.example
                  name: Kopi Corner
                  countryCode: "60"
                  phoneNumber: "100000123"
                  isActive: false
                  paymentUrl: https://pay.example/v1/recurring?customerId=1767225600123456789
                  redirectUrl: https://shop.example/club/welcome
                  notifyUrl: https://shop.example/callbacks/revenue-monster
                  recurringPayment:
                    productName: Coffee club
                    productDescription: One bag of beans a month
                    currency: MYR
                    amount: 4900
                    recurringInterval: MONTHLY
                    recurringTarget: "1"
                    recurringRepetition: 12
                  clientKey: Y2xpZW50LWtvcGktY29ybmVy
                  createdAt: "2026-01-01T00:00:00Z"
                  updatedAt: "2026-01-01T00:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
