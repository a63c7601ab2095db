post:
  operationId: alacarteOrder.updated
  summary: An à la carte order changed
  description: >-
    Sent to the URLs given to `set.notification.webhook`. No page shows its body or says what causes it. This shape is
    inferred from the message that the Go SDK passes to Revenue Monster for such a delivery, with an order assumed as
    its data. Treat it as a hint, and read the order with `get.store.order`.
  tags: [Services]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/alacarte-open/set-notification
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AlacarteOrderUpdatedEvent.yaml
        examples:
          default:
            value:
              function: update.order.status
              data:
                orderId: 6a10c2e4b7d9f3015c8e2a41
                storeId: "1600000000000000034"
                type: PICKUP
                state: ACCEPTED
                status: PROGRESSING
                updatedAt: "2026-06-01T00:32:00Z"
  responses:
    2XX:
      description: Answer with 200. The page does not say whether a failed delivery is repeated.
