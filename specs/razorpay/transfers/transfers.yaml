get:
  operationId: transfers.list
  summary: List transfers
  description: >-
    Lists your transfers, a page at a time. It can narrow them to one settlement, or attach each one's settlement.
  tags: [Transfers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/fetch-settlement-details/
  x-retry: safe
  x-evidence: recorded
  x-sdk-methods: [transfers.all, transfers.fetchSettlements]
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
      description: Only the transfers that this settlement paid out. The `settlement.processed` webhook gives the id.
      schema:
        type: string
    - $ref: ./parameters/TransferExpand.yaml
    - name: transfer_type
      in: query
      description: >-
        For partners. `platform` leaves out transfers to the partner's own linked accounts. `regular` gives just those
        when Route partnerships are on, and all ordinary transfers when they are off.
      schema:
        type: string
        enum: [platform, regular]
        default: regular
  responses:
    "200":
      description: A page of transfers.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransferList.yaml
          examples:
            default:
              $ref: ./examples/transfer-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: transfers.create
  summary: Create a direct transfer
  description: >-
    Moves money from your balance to a linked account or a customer's wallet, with no payment behind it. Razorpay's
    support must turn the feature on first.
  tags: [Transfers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/direct-transfers/
  x-retry: keyed
  x-recovery: Look for the transfer with `transfers.list`.
  x-evidence: published
  x-sdk-methods: [transfers.create]
  x-idempotency-header: X-Transfer-Idempotency
  parameters:
    - name: X-Transfer-Idempotency
      in: header
      description: A key that makes a repeat of this request harmless. A repeat must have the same body.
      x-set-by-client: true
      schema:
        type: string
        pattern: ^[A-Za-z0-9_ -]+$
        minLength: 4
        maxLength: 36
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TransferCreateParams.yaml
        examples:
          default:
            value:
              account: acc_Rk7PmX2vHd9TqB
              amount: 45000
              currency: INR
              notes:
                purpose: January incentive
  responses:
    "200":
      description: The new transfer.
      content:
        application/json:
          schema:
            $ref: ./schemas/Transfer.yaml
          examples:
            default:
              $ref: ./examples/transfer-direct.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The `amount` is under 100 or above your balance, the currency is foreign, the recipient is unknown, or the
        idempotency key was used before with another body.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "409":
      $ref: ../common/responses/Failure.yaml
      description: An earlier call under this key has not finished. Send this one again shortly.
    default:
      $ref: ../common/responses/Failure.yaml
