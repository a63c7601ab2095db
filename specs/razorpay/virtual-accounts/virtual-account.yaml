parameters:
  - $ref: ./parameters/VirtualAccountId.yaml
get:
  operationId: virtualAccounts.get
  summary: Get a virtual account
  description: Reads one virtual account by id.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect/fetch-with-id/
  x-retry: safe
  x-evidence: recorded
  x-sdk-methods: [virtualAccounts.fetch]
  responses:
    "200":
      description: The virtual account.
      content:
        application/json:
          schema:
            $ref: ./schemas/VirtualAccount.yaml
          examples:
            default:
              $ref: ./examples/virtual-account.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: virtualAccounts.update
  summary: Update a virtual account
  description: Changes the closing time, description or notes of an active virtual account.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect/update/
  x-retry: safe
  x-evidence: published
  x-quirk: The Smart Collect overview lists the update of a virtual account as a POST, but its own page sends a PATCH.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/VirtualAccountUpdateParams.yaml
        examples:
          default:
            value:
              description: Wholesale orders of Lotus Tea House
              notes:
                ledger: AR-118
  responses:
    "200":
      description: The virtual account after the change.
      content:
        application/json:
          schema:
            $ref: ./schemas/VirtualAccount.yaml
          examples:
            default:
              $ref: ./examples/virtual-account.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account is closed or has only a UPI receiver, or `close_by` is less than 15 minutes away.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
