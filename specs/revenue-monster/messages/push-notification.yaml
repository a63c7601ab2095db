post:
  operationId: messages.sendPush
  summary: Send a push notification
  description: Shows a notification in Revenue Monster's merchant app.
  tags: [Messages]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/push-notification/push-to-merchant
  x-retry: never
  x-recovery: No call shows whether it was sent, and a repeat sends the notification again.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/MessageSendPushParams.yaml
        examples:
          default:
            value:
              title: Low stock
              body: Three bags of house blend are left.
  responses:
    "200":
      description: The notification was accepted.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/SuccessResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
    default:
      $ref: ../common/responses/Failure.yaml
