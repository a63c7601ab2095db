parameters:
  - name: downtime_id
    in: path
    required: true
    description: The downtime's id, which starts with `down_`.
    schema:
      type: string
    example: down_Rp4JwS7eKd3VuX
get:
  operationId: downtimes.get
  summary: Get a downtime
  description: Reads one downtime by id, for instance when its webhook is late.
  tags: [Downtimes]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/downtime/fetch-with-id/
  x-sdk-methods: [payments.fetchPaymentDowntimeById]
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The downtime.
      content:
        application/json:
          schema:
            $ref: ./schemas/Downtime.yaml
          examples:
            default:
              value:
                id: down_Rp4JwS7eKd3VuX
                entity: payment.downtime
                method: netbanking
                status: scheduled
                scheduled: true
                severity: high
                instrument:
                  bank: ICIC
                begin: 1767726000
                end: 1767733200
                created_at: 1767690045
                updated_at: 1767690045
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
