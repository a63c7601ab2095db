parameters:
  - name: validation_id
    in: path
    required: true
    description: The validation's id, which starts with `fav_`.
    schema:
      type: string
    example: fav_Qc4TgM6wBe2KyU
get:
  operationId: fundAccountValidations.get
  summary: Get a fund account validation
  description: Reads one validation by id.
  tags: [Fund account validations]
  externalDocs:
    url: https://razorpay.com/docs/api/x/account-validation/fetch-transactions-with-id/
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The validation.
      content:
        application/json:
          schema:
            $ref: ./schemas/FundAccountValidation.yaml
          examples:
            default:
              $ref: ./examples/fund-account-validation.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
