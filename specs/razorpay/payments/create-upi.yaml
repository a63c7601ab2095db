post:
  operationId: payments.createUpi
  summary: Create a UPI payment from your server
  description: >-
    Starts a UPI payment or registers a UPI mandate. The customer approves it in their app, so learn the result from a
    webhook or from `payments.get`.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/s2s-integration/payment-methods/upi/intent/
  x-sdk-methods: [payments.createUpi]
  x-retry: never
  x-recovery: Look for it with `orders.listPayments` before you repeat it.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentCreateUpiParams.yaml
        examples:
          default:
            value:
              amount: 84900
              currency: INR
              order_id: order_Rk7mVb3QxT9dLw
              email: accounts@lotus-tea.example
              contact: "+919000012345"
              method: upi
              upi:
                flow: intent
              ip: 203.0.113.24
              referer: https://lotus-tea.example/checkout
  responses:
    "200":
      description: The new payment, with a link for the intent flow.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentProgress.yaml
          examples:
            default:
              value:
                razorpay_payment_id: pay_Rk7nC5hYp2WsJe
                link: upi://pay?pa=darjeelingdirect@examplebank&tr=Rk7nC5hYp2WsJe&am=849.00&cu=INR
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A field or the UPI address is invalid, the amount differs from the order's, or the flow is not enabled.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
