post:
  operationId: payout.downtime.resolved
  summary: A bank recovered for payouts
  description: Sent when a bank that was down takes transfers again.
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
          $ref: ../schemas/PayoutDowntimeResolvedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout.downtime.resolved
              contains: [payout.downtime]
              payload:
                payout.downtime:
                  entity:
                    id: poutdown_Qe2WnL7bVh5KsA
                    entity: payout.downtime
                    status: resolved
                    method: [IMPS]
                    source: beneficiary
                    instrument:
                      bank: CNRB
                    scheduled: false
                    begin: 1767398400
                    end: 1767401100
              created_at: 1767401160
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
