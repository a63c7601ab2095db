parameters:
  - $ref: ./parameters/CustomerId.yaml
  - $ref: ./parameters/TokenId.yaml
get:
  operationId: customers.getToken
  summary: Get a customer's token
  description: Reads one saved method, with the state of its mandate.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/cards/tokens/
  x-retry: safe
  x-evidence: recorded
  x-sdk-methods: [customers.fetchToken]
  responses:
    "200":
      description: The token.
      content:
        application/json:
          schema:
            $ref: ../tokens/schemas/Token.yaml
            x-api: { form: CustomerToken }
          examples:
            default:
              value:
                id: token_Nq7DfY4hPz6RkE
                entity: token
                token: 7HkT2wQe9LmZc4
                bank: null
                wallet: null
                method: upi
                vpa:
                  username: lotustea
                  handle: examplebank
                  name: null
                recurring: true
                recurring_details:
                  status: confirmed
                  failure_reason: null
                auth_type: null
                mrn: null
                max_amount: 500000
                dcc_enabled: false
                start_time: 1767225600
                used_at: null
                expired_at: 1830297599
                created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: An id is malformed or unknown, or the token belongs to another customer.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
delete:
  operationId: customers.deleteToken
  summary: Delete a customer's token
  description: >-
    Removes the token from Razorpay. A UPI mandate stays in force at the customer's bank, so end it first with
    `customers.cancelToken`.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/upi/tokens/
  x-retry: never
  x-recovery: Call `customers.listTokens` to see whether it is still there.
  x-evidence: published
  x-sdk-methods: [customers.deleteToken]
  responses:
    "200":
      description: Whether the token was removed.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerTokenDeleteResponse.yaml
          examples:
            default:
              value:
                deleted: true
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: An id is malformed or unknown, or a UPI Reserve Pay mandate has not been cancelled.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
