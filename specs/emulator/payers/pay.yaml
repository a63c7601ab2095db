post:
  operationId: payments.pay
  summary: Pay as a customer
  description: >-
    Pays a Razorpay order, payment link, invoice, subscription, QR code or virtual account, or a Revenue Monster
    checkout or undecided quick pay. It answers after the webhooks were tried.
  tags: [Payers]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PayParams.yaml
        examples:
          default:
            value:
              id: order_Rk7mVb3QxT9dLw
              method: upi
  responses:
    "200":
      description: What the payment made.
      content:
        application/json:
          schema:
            $ref: ../schemas/PayResult.yaml
          examples:
            default:
              value:
                payment:
                  id: pay_Rk7nC4wYe8HsZp
                  status: captured
                checkout:
                  razorpay_order_id: order_Rk7mVb3QxT9dLw
                  razorpay_payment_id: pay_Rk7nC4wYe8HsZp
                  razorpay_signature: 5b1c0e7a9d3f48c2a6e1b7d09f4c3a8e2d6b5f1a7c9e0d4b8a3f6c2e1d7b9a05
    default:
      $ref: ../responses/Failure.yaml
