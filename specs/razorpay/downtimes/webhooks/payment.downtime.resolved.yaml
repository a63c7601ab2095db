post:
  operationId: payment.downtime.resolved
  summary: A downtime ended
  description: >-
    Payments through the bank, network or app work again.
  tags: [Downtimes]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/payments/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PaymentDowntimeResolvedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payment.downtime.resolved
              contains: [payment.downtime]
              payload:
                payment.downtime:
                  entity:
                    id: down_Rp4JwS7eKd3VuX
                    entity: payment.downtime
                    method: netbanking
                    status: resolved
                    scheduled: false
                    severity: high
                    instrument:
                      bank: ICIC
                    instrument_schema: [bank]
                    begin: 1767690000
                    end: 1767693600
                    created_at: 1767690045
                    updated_at: 1767693600
              created_at: 1767693601
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
