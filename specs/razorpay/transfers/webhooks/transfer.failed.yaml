post:
  operationId: transfer.failed
  summary: A transfer failed
  description: Sent when a queued transfer cannot be made. The transfer's `error` says why.
  tags: [Transfers]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/route/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/TransferFailedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nb2KcV7pQs5MhT
              event: transfer.failed
              contains: [transfer]
              created_at: 1767312000
              payload:
                transfer:
                  entity:
                    id: trf_Rm3WqL8cYz5NdK
                    entity: transfer
                    status: failed
                    source: pay_Rm3Tj6BxGv1FsC
                    recipient: acc_Rk7PmX2vHd9TqB
                    amount: 45000
                    currency: INR
                    amount_reversed: 0
                    notes: []
                    on_hold: false
                    settlement_status: null
                    created_at: 1767311995
                    processed_at: null
                    error:
                      id: trf_Rm3WqL8cYz5NdK
                      code: BAD_REQUEST_TRANSFER_INSUFFICIENT_BALANCE
                      description: The balance is too low for this transfer
                      reason: insufficient_balance
                      step: balance_check
                      source: transfer
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
