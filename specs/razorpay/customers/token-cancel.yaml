parameters:
  - $ref: ./parameters/CustomerId.yaml
  - $ref: ./parameters/TokenId.yaml
put:
  operationId: customers.cancelToken
  summary: Cancel a customer's mandate
  description: >-
    Asks the payment network to end the token's mandate, which also frees any money that UPI Reserve Pay has blocked.
    The `token.cancelled` webhook confirms it.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/upi/tokens/
  x-retry: never
  x-recovery: Read `recurring_details` with `customers.getToken` to see whether the mandate is cancelled.
  x-evidence: published
  responses:
    "200":
      description: The cancellation has begun.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerTokenCancelResponse.yaml
          examples:
            default:
              value:
                status: cancellation_initiated
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: An id is malformed or unknown, or the mandate cannot be cancelled.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
