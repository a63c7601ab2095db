post:
  operationId: payout.rejected
  summary: A payout was rejected
  description: Sent when an approver refuses a pending payout.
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
          $ref: ../schemas/PayoutRejectedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout.rejected
              contains: [payout]
              payload:
                payout:
                  entity:
                    id: pout_Qd8YkC5rXf3NbT
                    entity: payout
                    fund_account_id: fa_Qb7JdR2mYs6LtG
                    amount: 2450000
                    currency: INR
                    status: rejected
                    status_details:
                      reason: payout_rejected
                      source: business
                    mode: IMPS
                    utr: null
                    reference_id: BILL-5520
                    created_at: 1767312000
              created_at: 1767315600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
