post:
  operationId: virtual_account.created
  summary: A virtual account was created
  description: Sent when a virtual account opens.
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
          $ref: ../schemas/VirtualAccountCreatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: virtual_account.created
              contains: [virtual_account]
              payload:
                virtual_account:
                  entity:
                    id: va_Pk3XcT7nRw5YbD
                    entity: virtual_account
                    status: active
                    amount_paid: 0
                    customer_id: cust_Nq4TzW8bLk2VxA
                    receivers:
                      - id: ba_Pk3XcW9dJt4MfS
                        entity: bank_account
                        account_number: "2223330047158206"
                        ifsc: RATN0000417
                    created_at: 1767225600
              created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
