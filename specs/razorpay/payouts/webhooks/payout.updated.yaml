post:
  operationId: payout.updated
  summary: A payout was updated
  description: Sent when a payout changes, such as when it gets its `utr` or new `status_details`.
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
          $ref: ../schemas/PayoutUpdatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout.updated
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
                      reason: beneficiary_bank_confirmation_pending
                      source: beneficiary_bank
                    mode: IMPS
                    utr: "600211846093"
                    reference_id: BILL-5520
                    created_at: 1767312000
              created_at: 1767312004
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
