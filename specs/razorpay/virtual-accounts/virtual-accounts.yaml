get:
  operationId: virtualAccounts.list
  summary: List virtual accounts
  description: Lists active and closed virtual accounts, a page at a time.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect/fetch-all/
  x-retry: safe
  x-evidence: recorded
  x-sdk-methods: [virtualAccounts.all]
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of virtual accounts.
      content:
        application/json:
          schema:
            $ref: ./schemas/VirtualAccountList.yaml
          examples:
            default:
              $ref: ./examples/virtual-account-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: virtualAccounts.create
  summary: Create a virtual account
  description: >-
    Opens an account number, a UPI id or both for one payer. Give `allowed_payers` to accept money from known bank
    accounts only. Smart Collect 2.0 needs a bank account among the receivers.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect/create-cust-id-bank-account/
  x-retry: never
  x-recovery: Look for it with `virtualAccounts.list` before you repeat it.
  x-evidence: recorded
  x-sdk-methods: [virtualAccounts.create]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/VirtualAccountCreateParams.yaml
        examples:
          default:
            value:
              receivers:
                types: [bank_account]
              description: Wholesale orders of Lotus Tea House
              customer_id: cust_Nq4TzW8bLk2VxA
              notes:
                ledger: AR-118
  responses:
    "200":
      description: The new virtual account.
      content:
        application/json:
          schema:
            $ref: ./schemas/VirtualAccount.yaml
            x-api: { form: CreatedVirtualAccount }
          examples:
            default:
              $ref: ./examples/virtual-account.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A required field is missing, the customer is unknown, an active account already has the descriptor, or QR
        receivers are not enabled. With `allowed_payers`, it can also be that there are more than 10, an IFSC is
        invalid, or a receiver is not a bank account (`account_validation_not_supported_on_vpa`).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
