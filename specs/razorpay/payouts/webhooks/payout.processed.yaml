post:
  operationId: payout.processed
  summary: A payout was processed
  description: Sent when the recipient's bank has credited the money. The payout can still be reversed.
  tags: [Payouts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/payouts/
  x-evidence: recorded
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PayoutProcessedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout.processed
              contains: [payout]
              payload:
                payout:
                  entity:
                    id: pout_Qd8YkC5rXf3NbT
                    entity: payout
                    fund_account_id: fa_Qb7JdR2mYs6LtG
                    amount: 2450000
                    currency: INR
                    status: processed
                    status_details:
                      reason: payout_processed
                      source: beneficiary_bank
                    mode: IMPS
                    utr: "600211846093"
                    reference_id: BILL-5520
                    created_at: 1767312000
              created_at: 1767312009
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
