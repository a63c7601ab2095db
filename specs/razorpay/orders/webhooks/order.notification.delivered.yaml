post:
  operationId: order.notification.delivered
  summary: A debit notice was delivered
  description: >-
    The customer has been warned of a debit under their mandate. You can charge it once `payment_after` has passed.
  tags: [Orders]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/webhooks/
  x-evidence: inferred
  x-quirk: The page's table calls this event `notification.delivered`, but its payload says `order.notification.delivered`.
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/OrderNotificationDeliveredEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: order.notification.delivered
              contains: [notification]
              payload:
                notification:
                  entity:
                    id: notification_Rn8BtL5yWq2HcF
                    entity: notification
                    order_id: order_Rk7mVb3QxT9dLw
                    token_id: token_Rk9pE4sUv6YbHm
                    status: delivered
                    delivered_at: 1767261720
                    payment_after: 1767398400
              created_at: 1767261725
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
