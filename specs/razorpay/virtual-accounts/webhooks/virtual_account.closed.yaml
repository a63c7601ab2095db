post:
  operationId: virtual_account.closed
  summary: A virtual account was closed
  description: Sent when you close a virtual account, or when it reaches `close_by`.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/smart-collect/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/VirtualAccountClosedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: virtual_account.closed
              contains: [virtual_account]
              payload:
                virtual_account:
                  entity:
                    id: va_Pk3XcT7nRw5YbD
                    entity: virtual_account
                    status: closed
                    amount_paid: 1845000
                    closed_at: 1769904000
                    created_at: 1767225600
              created_at: 1769904000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
