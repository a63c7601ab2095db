get:
  operationId: bankingBalances.list
  summary: List banking balances
  description: Lists the balances of your RazorpayX accounts, the most recently refreshed first.
  tags: [Banking balances]
  externalDocs:
    url: https://razorpay.com/docs/api/x/account-validation/balance-fetch/
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - name: account_type
      in: query
      description: Only accounts of this kind. `current_account` covers escrow accounts too.
      schema:
        type: string
        enum: [current_account, razorpayx_lite]
      example: current_account
    - name: bank_code
      in: query
      description: Only accounts at this bank, given as the first four letters of its IFSC in upper case.
      schema:
        type: string
        pattern: ^[A-Z]{4}$
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of balances.
      content:
        application/json:
          schema:
            $ref: ./schemas/BankingBalanceList.yaml
          examples:
            default:
              $ref: ./examples/banking-balance-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The account type or bank code is unknown or in the wrong case, or `count` is not a whole number up to 100.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
