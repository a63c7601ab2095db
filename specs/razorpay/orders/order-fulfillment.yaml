parameters:
  - $ref: ./parameters/OrderId.yaml
post:
  operationId: orders.updateFulfillment
  summary: Report an order's delivery
  description: Tells Razorpay how an order was paid and what became of its parcel, which informs later risk ratings.
  tags: [Orders]
  externalDocs:
    url: https://razorpay.com/docs/payments/magic-checkout/rto-intelligence/
  x-sdk-methods: [orders.editFulfillment]
  x-retry: safe
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OrderUpdateFulfillmentParams.yaml
        examples:
          default:
            value:
              payment_method: cod
              shipping:
                waybill: "77410298853"
                status: delivered
                provider: Kestrel Couriers
  responses:
    "200":
      description: The details as stored.
      content:
        application/json:
          schema:
            $ref: ./schemas/OrderFulfillment.yaml
          examples:
            default:
              value:
                entity: order.fulfillment
                order_id: Rk7mVb3QxT9dLw
                payment_method: cod
                shipping:
                  waybill: "77410298853"
                  status: delivered
                  provider: Kestrel Couriers
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
