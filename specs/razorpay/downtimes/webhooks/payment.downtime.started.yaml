post:
  operationId: payment.downtime.started
  summary: A downtime started
  description: >-
    Payments through a bank, network or app have begun to fail, so offer your customers another way to pay.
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
          $ref: ../schemas/PaymentDowntimeStartedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payment.downtime.started
              contains: [payment.downtime]
              payload:
                payment.downtime:
                  entity:
                    id: down_Rp4JwS7eKd3VuX
                    entity: payment.downtime
                    method: netbanking
                    status: started
                    scheduled: false
                    severity: medium
                    instrument:
                      bank: ICIC
                    instrument_schema: [bank]
                    begin: 1767690000
                    end: null
                    created_at: 1767690045
                    updated_at: 1767690045
              created_at: 1767690046
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
