post:
  operationId: transfer.processed
  summary: A transfer was processed
  description: Sent when a transfer's money reaches the balance of a linked account or a customer's wallet.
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
          $ref: ../schemas/TransferProcessedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nb2KcV7pQs5MhT
              event: transfer.processed
              contains: [transfer]
              created_at: 1767312000
              payload:
                transfer:
                  entity:
                    id: trf_Rm3WqL8cYz5NdK
                    entity: transfer
                    status: processed
                    source: pay_Rm3Tj6BxGv1FsC
                    recipient: acc_Rk7PmX2vHd9TqB
                    amount: 45000
                    currency: INR
                    amount_reversed: 0
                    fees: 133
                    tax: 20
                    notes: []
                    on_hold: false
                    settlement_status: pending
                    created_at: 1767311995
                    processed_at: 1767312000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
