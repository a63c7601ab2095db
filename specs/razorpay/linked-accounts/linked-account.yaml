parameters:
  - $ref: ../accounts/parameters/AccountId.yaml
get:
  operationId: linkedAccounts.get
  summary: Get a linked account
  description: Reads one linked account by id, with the state of its bank check.
  tags: [Linked accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/account-apis-beta/
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The linked account.
      content:
        application/json:
          schema:
            $ref: ./schemas/LinkedAccount.yaml
          examples:
            default:
              $ref: ./examples/linked-account.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or is not one of your linked accounts.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
