post:
  operationId: payout.queued
  summary: A payout was queued
  description: Sent when a RazorpayX Lite payout has to wait for funds or for a bank. `status_details` tells which.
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
          $ref: ../schemas/PayoutQueuedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout.queued
              contains: [payout]
              payload:
                payout:
                  entity:
                    id: pout_Qd8YkC5rXf3NbT
                    entity: payout
                    fund_account_id: fa_Qb7JdR2mYs6LtG
                    amount: 2450000
                    currency: INR
                    status: queued
                    status_details:
                      reason: low_balance
                      source: business
                    mode: IMPS
                    utr: null
                    reference_id: BILL-5520
                    created_at: 1767312000
              created_at: 1767312000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
