parameters:
  - $ref: ./parameters/AccountId.yaml
put:
  operationId: accounts.update
  summary: Update a settlement account
  description: >-
    Sets an account's business and bank details. The path is unsettled: this is the one in the page's heading, and its
    sample uses `/v3/account/{accountId}`.
  tags: [Accounts]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/account-detail/update-account
  x-retry: safe
  x-evidence: inferred
  x-quirk: >-
    The heading updates an account at `/v3/accounts/{id}`, but the sample and every other call on one account use
    `/v3/account/{id}`.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/AccountUpdateParams.yaml
        examples:
          default:
            $ref: ./examples/account-details.yaml
  responses:
    "200":
      description: The changed account.
      content:
        application/json:
          schema:
            $ref: ./schemas/AccountResponse.yaml
          examples:
            default:
              $ref: ./examples/account.yaml
    default:
      $ref: ../common/responses/Failure.yaml
