parameters:
  - $ref: ./parameters/VirtualAccountId.yaml
post:
  operationId: virtualAccounts.addAllowedPayer
  summary: Add an allowed payer
  description: Lets one more bank account pay into a virtual account that uses third-party validation.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect-tpv/add-allowed-payer/
  x-retry: never
  x-recovery: Read its `allowed_payers` with `virtualAccounts.get` before you repeat it.
  x-evidence: published
  x-sdk-methods: [virtualAccounts.allowedPayer]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/VirtualAccountAddAllowedPayerParams.yaml
        examples:
          default:
            value:
              type: bank_account
              bank_account:
                ifsc: ICIC0004417
                account_number: "441705002318"
  responses:
    "200":
      description: The virtual account with all its allowed payers.
      content:
        application/json:
          schema:
            $ref: ./schemas/VirtualAccount.yaml
          examples:
            default:
              $ref: ./examples/virtual-account-with-payer.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The account has 10 payers already (`allowed_payer_limit_exceeded`), has this payer already, or has a UPI or QR
        receiver; or the IFSC or account number is missing or malformed.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
