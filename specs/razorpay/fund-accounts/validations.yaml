get:
  operationId: fundAccountValidations.list
  summary: List fund account validations
  description: Lists the validations charged to one of your accounts, a page at a time.
  tags: [Fund account validations]
  externalDocs:
    url: https://razorpay.com/docs/api/x/account-validation/fetch-all-transactions/
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/BusinessAccountNumber.yaml
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of validations.
      content:
        application/json:
          schema:
            $ref: ./schemas/FundAccountValidationList.yaml
          examples:
            default:
              $ref: ./examples/fund-account-validation-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account number is missing or is not yours.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: fundAccountValidations.create
  summary: Validate a fund account
  description: >-
    Checks that a bank account or UPI id exists, and learns its holder's name. The result can come later, by webhook or
    from `fundAccountValidations.get`. It works in live mode only, from RazorpayX Lite and an allowlisted IP address.
  tags: [Fund account validations]
  externalDocs:
    url: https://razorpay.com/docs/api/x/account-validation/bank-account/
  x-retry: never
  x-recovery: Look for it with `fundAccountValidations.list` before you repeat it.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/FundAccountValidationCreateParams.yaml
        examples:
          default:
            value:
              account_number: "3434560071829045"
              fund_account:
                id: fa_Qb7JdR2mYs6LtG
              amount: 100
              currency: INR
          composite:
            summary: Save a contact and its bank account, and validate them
            value:
              source_account_number: "3434560071829045"
              validation_type: optimized
              reference_id: KYC-0317
              fund_account:
                account_type: bank_account
                bank_account:
                  name: Nilgiri Leaf Estates
                  ifsc: SBIN0007261
                  account_number: "38104472956"
                contact:
                  name: Nilgiri Leaf Estates
                  type: vendor
          reversePennyDrop:
            summary: Let the holder prove an account by paying one rupee
            value:
              source_account_number: "3434560071829045"
              validation_type: upi_intent
              reference_id: KYC-0318
  responses:
    "200":
      description: The validation, which may not have a result yet.
      content:
        application/json:
          schema:
            $ref: ./schemas/FundAccountValidation.yaml
          examples:
            default:
              $ref: ./examples/fund-account-validation-created.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A field is missing or malformed, or your balance is too low (`insufficient_funds`).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
