post:
  operationId: payout.reversed
  summary: A payout was reversed
  description: Sent when a payout did not arrive and its money is back in your account.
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
          $ref: ../schemas/PayoutReversedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout.reversed
              contains: [payout]
              payload:
                payout:
                  entity:
                    id: pout_Qd8YkC5rXf3NbT
                    entity: payout
                    fund_account_id: fa_Qb7JdR2mYs6LtG
                    amount: 2450000
                    currency: INR
                    status: reversed
                    status_details:
                      reason: bank_account_closed
                      source: beneficiary_bank
                    mode: IMPS
                    utr: "600211846093"
                    reference_id: BILL-5520
                    created_at: 1767312000
              created_at: 1767312300
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
