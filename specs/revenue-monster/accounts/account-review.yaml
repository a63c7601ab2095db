parameters:
  - $ref: ./parameters/AccountId.yaml
post:
  operationId: accounts.submit
  summary: Submit a settlement account for review
  description: >-
    Asks Revenue Monster to check an account. The page's sample repeats the body of `accounts.update`, while the
    partners' form of this call takes none, so the body is optional.
  tags: [Accounts]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/account-detail/submit-account-review
  x-retry: never
  x-recovery: Call `accounts.get` and see whether the status is REVIEWING.
  x-evidence: inferred
  requestBody:
    required: false
    content:
      application/json:
        schema:
          $ref: ./schemas/AccountUpdateParams.yaml
        examples:
          default:
            $ref: ./examples/account-details.yaml
  responses:
    "200":
      description: The account.
      content:
        application/json:
          schema:
            $ref: ./schemas/AccountResponse.yaml
          examples:
            default:
              $ref: ./examples/account-reviewing.yaml
    default:
      $ref: ../common/responses/Failure.yaml
