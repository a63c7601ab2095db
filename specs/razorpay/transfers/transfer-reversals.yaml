parameters:
  - $ref: ./parameters/TransferId.yaml
get:
  operationId: transfers.listReversals
  summary: List a transfer's reversals
  description: Lists each amount that was taken back from one transfer.
  tags: [Transfers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/fetch-reversals/
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The transfer's reversals.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransferReversalList.yaml
          examples:
            default:
              $ref: ./examples/transfer-reversal-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: transfers.reverse
  summary: Reverse a transfer
  description: >-
    Moves all or part of a transfer from the linked account's balance back to yours. A transfer can be reversed in
    several parts. A reply with an id means that the money has moved.
  tags: [Transfers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/reverse-a-transfer/
  x-retry: never
  x-evidence: recorded
  x-sdk-methods: [transfers.reverse]
  x-recovery: Look for it with `transfers.listReversals` before you repeat it.
  requestBody:
    required: false
    content:
      application/json:
        schema:
          $ref: ./schemas/TransferReverseParams.yaml
        examples:
          default:
            value:
              amount: 15000
              notes:
                reason: One item returned
  responses:
    "200":
      description: The reversal.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransferReversal.yaml
          examples:
            default:
              $ref: ./examples/transfer-reversal.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The id is malformed or unknown, the `amount` is under 100, or the linked account's balance cannot cover it.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
