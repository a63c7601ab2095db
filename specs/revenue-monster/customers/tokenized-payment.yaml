post:
  operationId: tokenizedPayments.create
  summary: Create a tokenized customer
  description: >-
    Creates a customer whom you charge when you choose, with `customers.createOrder`. Send them to `paymentUrl` to bind
    a card. The browser then comes back to `redirectUrl` with `status` (`SUCCESS`, `FAILED` or `CANCELLED`),
    `customerId` and, after a failure, `reason` in the query.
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
          $ref: ./schemas/TokenizedPaymentCreateParams.yaml
        examples:
          default:
            value:
              storeId: "1600000000000000034"
              email: office@palm-studio.example
              name: Palm Studio
              countryCode: "60"
              phoneNumber: "100000789"
              productName: Office coffee
              productDescription: Beans delivered on request
              redirectUrl: https://shop.example/account/card-saved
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
                  id: "1767312000123456789"
                  merchantId: "4100000000000000021"
                  storeId: "1600000000000000034"
                  label: ""
                  email: office@palm-studio.example
                  name: Palm Studio
                  countryCode: "60"
                  phoneNumber: "100000789"
                  productName: Office coffee
                  productDescription: Beans delivered on request
                  isActive: false
                  paymentUrl: https://pay.example/v1/recurring?customerId=1767312000123456789
                  redirectUrl: https://shop.example/account/card-saved
                  notifyUrl: ""
                  clientKey: Y2xpZW50LWtvcGktY29ybmVy
                  createdAt: "2026-01-02T00:00:00Z"
                  updatedAt: "2026-01-02T00:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
