post:
  operationId: payout.pending
  summary: A payout awaits approval
  description: Sent when your approval workflow holds a payout.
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
          $ref: ../schemas/PayoutPendingEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout.pending
              contains: [payout]
              payload:
                payout:
                  entity:
                    id: pout_Qd8YkC5rXf3NbT
                    entity: payout
                    fund_account_id: fa_Qb7JdR2mYs6LtG
                    amount: 2450000
                    currency: INR
                    status: pending
                    status_details:
                      reason: pending_approval
                      source: business
                    mode: IMPS
                    utr: null
                    reference_id: BILL-5520
                    created_at: 1767312000
              created_at: 1767312000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
