parameters:
  - $ref: ./parameters/TransferId.yaml
get:
  operationId: transfers.get
  summary: Get a transfer
  description: Reads one transfer by id.
  tags: [Transfers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/fetch-a-transfer/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [transfers.fetch]
  parameters:
    - $ref: ./parameters/TransferExpand.yaml
  responses:
    "200":
      description: The transfer.
      content:
        application/json:
          schema:
            $ref: ./schemas/Transfer.yaml
          examples:
            default:
              $ref: ./examples/transfer.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: transfers.update
  summary: Hold or release a transfer
  description: >-
    Puts a transfer's settlement on hold, moves the end of a hold, or lifts it. Once a hold is lifted and the linked
    account's schedule has run, the money goes out by the next working day.
  tags: [Transfers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/modify-settlement-hold/
  x-retry: never
  x-recovery: Read `on_hold` and `on_hold_until` with `transfers.get` before you repeat it.
  x-evidence: published
  x-sdk-methods: [transfers.edit]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TransferUpdateParams.yaml
        examples:
          default:
            value:
              on_hold: true
              on_hold_until: 1768435200
  responses:
    "200":
      description: The transfer with its new hold.
      content:
        application/json:
          schema:
            $ref: ./schemas/Transfer.yaml
          examples:
            default:
              $ref: ./examples/transfer-held.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown, `on_hold` is missing, or `on_hold_until` is out of range.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
