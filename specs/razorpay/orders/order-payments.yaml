parameters:
  - $ref: ./parameters/OrderId.yaml
get:
  operationId: orders.listPayments
  summary: List an order's payments
  description: Lists the attempts to pay an order, failed ones included, in one reply.
  tags: [Orders]
  externalDocs:
    url: https://razorpay.com/docs/api/orders/fetch-payments/
  x-sdk-methods: [orders.fetchPayments]
  x-retry: safe
  x-evidence: recorded
  responses:
    "200":
      description: The order's payments. There are none until someone tries to pay.
      content:
        application/json:
          schema:
            $ref: ../payments/schemas/PaymentList.yaml
          examples:
            default:
              $ref: ../payments/examples/payment-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
