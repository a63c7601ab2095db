post:
  operationId: payment.downtime.updated
  summary: A downtime changed
  description: >-
    Something about a current downtime has changed, such as its severity.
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
          $ref: ../schemas/PaymentDowntimeUpdatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payment.downtime.updated
              contains: [payment.downtime]
              payload:
                payment.downtime:
                  entity:
                    id: down_Rp4JwS7eKd3VuX
                    entity: payment.downtime
                    method: netbanking
                    status: updated
                    scheduled: false
                    severity: high
                    instrument:
                      bank: ICIC
                    instrument_schema: [bank]
                    begin: 1767690000
                    end: null
                    created_at: 1767690045
                    updated_at: 1767690900
              created_at: 1767690901
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
