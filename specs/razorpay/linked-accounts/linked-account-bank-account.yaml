parameters:
  - $ref: ../accounts/parameters/AccountId.yaml
patch:
  operationId: linkedAccounts.updateBankAccount
  summary: Change a linked account's bank account
  description: >-
    Replaces the bank account that a linked account is settled to. With penny testing on, Razorpay checks it with a
    small deposit and reports the result in `account.updated`.
  tags: [Linked accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/linked-account-apis-beta/
  x-retry: never
  x-recovery: No call reads the bank account back, so check the linked account in the Dashboard before you repeat it.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/LinkedAccountUpdateBankAccountParams.yaml
        examples:
          default:
            value:
              beneficiary_name: Nilgiri Spice Traders
              account_number: "917020064418305"
              ifsc_code: UTIB0002746
  responses:
    "200":
      description: The new bank details, and the linked account's state.
      content:
        application/json:
          schema:
            $ref: ./schemas/LinkedAccountBankAccountResponse.yaml
          examples:
            default:
              $ref: ./examples/linked-account-bank-account-response.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is unknown, or a bank detail is missing or invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
