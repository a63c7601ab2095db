post:
  operationId: order.notification.failed
  summary: A debit notice was not delivered
  description: >-
    The warning of a debit under a mandate did not reach the customer, and a debit needs one.
  tags: [Orders]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/webhooks/
  x-evidence: inferred
  x-quirk: The page's table calls this event `notification.failed`, but its payload says `order.notification.failed`.
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/OrderNotificationFailedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: order.notification.failed
              contains: [notification]
              payload:
                notification:
                  entity:
                    id: notification_Rn8BtL5yWq2HcF
                    entity: notification
                    order_id: order_Rk7mVb3QxT9dLw
                    token_id: token_Rk9pE4sUv6YbHm
                    status: failed
                    delivered_at: null
                    payment_after: 1767398400
              created_at: 1767261725
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
