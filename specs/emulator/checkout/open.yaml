post:
  operationId: checkout.open
  summary: Read what is to be paid
  description: >-
    Razorpay only. `/v1/checkout.js` calls this as it opens. Any page may call it.
  tags: [Checkout]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/CheckoutOpenParams.yaml
        examples:
          default:
            value:
              key: rzp_test_emulator
              id: order_Rk7mVb3QxT9dLw
  responses:
    "200":
      description: What is due.
      content:
        application/json:
          schema:
            $ref: ../schemas/CheckoutBill.yaml
          examples:
            default:
              value:
                amount: 84900
                currency: INR
                partial: false
                methods: [card, upi, netbanking, wallet]
                failures: [payment_failed, insufficient_fund]
    default:
      $ref: ../responses/Failure.yaml
