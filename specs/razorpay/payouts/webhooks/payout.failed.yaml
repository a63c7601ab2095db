post:
  operationId: payout.failed
  summary: A payout failed
  description: >-
    Sent when a payout could not be made. Razorpay requires this subscription of everyone who pays out by API.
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
          $ref: ../schemas/PayoutFailedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout.failed
              contains: [payout]
              payload:
                payout:
                  entity:
                    id: pout_Qd8YkC5rXf3NbT
                    entity: payout
                    fund_account_id: fa_Qb7JdR2mYs6LtG
                    amount: 2450000
                    currency: INR
                    status: failed
                    status_details:
                      reason: gateway_down
                      source: gateway
                    mode: IMPS
                    utr: null
                    reference_id: BILL-5520
                    created_at: 1767312000
              created_at: 1767315600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
