post:
  operationId: checkout.pay
  summary: Pay through Checkout
  description: >-
    Razorpay only. `/v1/checkout.js` calls this when the payer has chosen. Any page may call it. It answers before the
    webhooks go out.
  tags: [Checkout]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/CheckoutPayParams.yaml
        examples:
          default:
            value:
              key: rzp_test_emulator
              id: order_Rk7mVb3QxT9dLw
              method: upi
  responses:
    "200":
      description: What Checkout hands to the page.
      content:
        application/json:
          schema:
            $ref: ../schemas/CheckoutResult.yaml
          examples:
            default:
              value:
                failure:
                  code: BAD_REQUEST_ERROR
                  description: Payment failed
                  source: gateway
                  step: payment_authorization
                  reason: payment_failed
                  metadata:
                    order_id: order_Rk7mVb3QxT9dLw
                    payment_id: pay_Rk7nC4wYe8HsZp
    default:
      $ref: ../responses/Failure.yaml
