parameters:
  - $ref: ./parameters/VirtualAccountId.yaml
post:
  operationId: virtualAccounts.close
  summary: Close a virtual account
  description: Stops the account from taking payments, for good.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect/close/
  x-retry: never
  x-recovery: Read it with `virtualAccounts.get`, and repeat it only if it is still `active`.
  x-evidence: recorded
  x-sdk-methods: [virtualAccounts.close]
  responses:
    "200":
      description: The closed virtual account.
      content:
        application/json:
          schema:
            $ref: ./schemas/VirtualAccount.yaml
          examples:
            default:
              $ref: ./examples/virtual-account-closed.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
