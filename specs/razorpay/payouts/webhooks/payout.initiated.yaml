post:
  operationId: payout.initiated
  summary: A payout was initiated
  description: Sent when a payout becomes `processing`, at once or after a wait.
  tags: [Payouts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/payouts/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PayoutInitiatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout.initiated
              contains: [payout]
              payload:
                payout:
                  entity:
                    id: pout_Qd8YkC5rXf3NbT
                    entity: payout
                    fund_account_id: fa_Qb7JdR2mYs6LtG
                    amount: 2450000
                    currency: INR
                    status: processing
                    status_details:
                      reason: payout_bank_processing
                      source: gateway
                    mode: IMPS
                    utr: null
                    reference_id: BILL-5520
                    created_at: 1767312000
              created_at: 1767312001
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
