parameters:
  - name: fund_account_id
    in: path
    required: true
    description: The fund account's id, which starts with `fa_`.
    schema:
      type: string
    example: fa_Qb7JdR2mYs6LtG
get:
  operationId: fundAccounts.get
  summary: Get a fund account
  description: Reads one fund account by id.
  tags: [Fund accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/fund-accounts/fetch-with-id/
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The fund account.
      content:
        application/json:
          schema:
            $ref: ./schemas/FundAccount.yaml
          examples:
            default:
              $ref: ./examples/fund-account.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: fundAccounts.update
  summary: Activate or deactivate a fund account
  description: Allows or blocks payouts to a fund account. Nothing else about it can change.
  tags: [Fund accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/fund-accounts/activate-or-deactivate/
  x-retry: safe
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/FundAccountUpdateParams.yaml
        examples:
          default:
            value:
              active: true
  responses:
    "200":
      description: The fund account after the change.
      content:
        application/json:
          schema:
            $ref: ./schemas/FundAccount.yaml
          examples:
            default:
              $ref: ./examples/fund-account.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
