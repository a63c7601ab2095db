post:
  operationId: payments.create
  summary: Create a payment from your server
  description: >-
    Starts a payment without Razorpay's Checkout, by any method. The reply says what the customer must do next. The
    account needs the server-to-server feature.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/s2s-integration/json/v2/build-integration/cards/
  x-sdk-methods: [payments.createPaymentJson]
  x-retry: never
  x-recovery: Look for it with `orders.listPayments` before you repeat it.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentCreateParams.yaml
        examples:
          default:
            summary: Netbanking
            value:
              amount: 84900
              currency: INR
              order_id: order_Rk7mVb3QxT9dLw
              email: accounts@lotus-tea.example
              contact: "+919000012345"
              method: netbanking
              bank: ICIC
              callback_url: https://lotus-tea.example/checkout/done
          savedCard:
            summary: A saved card, with 3-D Secure 2
            value:
              amount: 84900
              currency: INR
              order_id: order_Rk7mVb3QxT9dLw
              email: accounts@lotus-tea.example
              contact: "+919000012345"
              method: card
              customer_id: cust_Nq4TzW8bLk2VxA
              token: token_Rk9pE4sUv6YbHm
              card:
                cvv: "064"
              authentication:
                authentication_channel: browser
              browser:
                java_enabled: false
                javascript_enabled: true
                timezone_offset: -330
                color_depth: 24
                screen_width: 1440
                screen_height: 900
              ip: 203.0.113.24
  responses:
    "200":
      description: The new payment, and how to carry on with it.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentProgress.yaml
          examples:
            default:
              value:
                razorpay_payment_id: pay_Rk7nC5hYp2WsJe
                next:
                  - action: redirect
                    url: https://api.razorpay.com/v1/payments/Rk7nC5hYp2WsJe/authenticate
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field is invalid, the amount differs from the order's, the method is not enabled, or the payment failed at
        once. In the last case the error's `metadata` names the payment.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
