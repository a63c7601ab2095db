parameters:
  - $ref: ../payments/parameters/PaymentId.yaml
get:
  operationId: payments.listTransfers
  summary: List a payment's transfers
  description: Lists the transfers that one payment funded.
  tags: [Transfers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/fetch-transfers-payment/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [payments.fetchTransfer, transfers.all]
  x-quirk: The page for a payment's transfers lists no query parameters, but the Node SDK sends `count` and `skip`.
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
    - name: recipient_settlement_id
      in: query
      description: Only the transfers that this settlement paid out. The Node SDK passes it on; the page omits it.
      schema:
        type: string
  responses:
    "200":
      description: The payment's transfers.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransferList.yaml
          examples:
            default:
              $ref: ./examples/transfer-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: payments.createTransfers
  summary: Share out a payment
  description: >-
    Splits a captured payment among linked accounts, or credits it to one customer's wallet. The transfers are queued,
    and `transfer.processed` or `transfer.failed` tells how each one ends. It takes no idempotency key, and it is
    refused once a refund of the payment has begun.
  tags: [Transfers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/create-transfers-payments/
  x-retry: never
  x-evidence: published
  x-sdk-methods: [payments.transfer]
  x-recovery: Look for it with `payments.listTransfers` before you repeat it.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentCreateTransfersParams.yaml
        examples:
          default:
            value:
              transfers:
                - account: acc_Rk7PmX2vHd9TqB
                  amount: 45000
                  currency: INR
                  notes:
                    shipment: S-7712
                  linked_account_notes: [shipment]
                  on_hold: false
  responses:
    "200":
      description: The new transfers.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransferList.yaml
          examples:
            default:
              $ref: ./examples/transfer-list-pending.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The payment is unknown, an `amount` is under 100, the total exceeds the captured amount or your balance, the
        currency is foreign, an `account_code` is unknown, `on_hold_until` is out of range, or `linked_account_notes`
        names a key that `notes` lacks.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
