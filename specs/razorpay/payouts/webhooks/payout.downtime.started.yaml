post:
  operationId: payout.downtime.started
  summary: A bank went down for payouts
  description: Sent when a receiving bank stops taking transfers. Hold payouts to it until the downtime is resolved.
  tags: [Payouts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/payouts/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PayoutDowntimeStartedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout.downtime.started
              contains: [payout.downtime]
              payload:
                payout.downtime:
                  entity:
                    id: poutdown_Qe2WnL7bVh5KsA
                    entity: payout.downtime
                    status: started
                    method: [IMPS]
                    source: beneficiary
                    instrument:
                      bank: CNRB
                    scheduled: false
                    begin: 1767398400
                    end: null
              created_at: 1767398460
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
