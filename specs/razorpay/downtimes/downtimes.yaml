get:
  operationId: downtimes.list
  summary: List downtimes
  description: Lists the current and planned outages of payment methods, in one reply.
  tags: [Downtimes]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/downtime/fetch-all/
  x-sdk-methods: [payments.fetchPaymentDowntime]
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The downtimes.
      content:
        application/json:
          schema:
            $ref: ./schemas/DowntimeList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: down_Rp4JwS7eKd3VuX
                    entity: payment.downtime
                    method: upi
                    status: started
                    scheduled: false
                    severity: low
                    instrument:
                      vpa_handle: examplebank
                    begin: 1767690000
                    end: null
                    created_at: 1767690045
                    updated_at: 1767690045
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
