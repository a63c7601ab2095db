post:
  operationId: voucher.updated
  summary: A voucher changed
  description: >-
    Sent to the webhook URL of your application's loyalty product. The page shows one sample, of a voided voucher, and
    does not say which changes cause it. The body names no event: it looks like the reply of `vouchers.get`.
  tags: [Vouchers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/voucher/overview
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/VoucherUpdatedEvent.yaml
        examples:
          default:
            $ref: ../examples/voucher-void.yaml
  responses:
    2XX:
      description: Answer with 200. Until you do, the callback comes up to five times, a minute apart.
