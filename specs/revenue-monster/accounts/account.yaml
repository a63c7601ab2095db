parameters:
  - $ref: ./parameters/AccountId.yaml
get:
  operationId: accounts.get
  summary: Get a settlement account
  description: Reads one settlement account, with the state of its review.
  tags: [Accounts]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/account-detail/get-account
  x-retry: safe
  x-evidence: inferred
  responses:
    "200":
      description: The account.
      content:
        application/json:
          schema:
            $ref: ./schemas/AccountResponse.yaml
          examples:
            default:
              $ref: ./examples/account.yaml
    default:
      $ref: ../common/responses/Failure.yaml
