parameters:
  - $ref: ./parameters/PaymentId.yaml
post:
  operationId: payments.generateOtp
  summary: Send a payment's one-time password
  description: >-
    Has the card's bank send the customer a password, which they enter on your own page. Call it when the payment's
    `next` offers `otp_generate`.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/s2s-integration/json/v2/build-integration/cards/
  x-sdk-methods: [payments.otpGenerate]
  x-retry: never
  x-recovery: No call shows whether the password was sent. If the customer gets none, call `payments.resendOtp`.
  x-evidence: inferred
  x-quirk: The samples for sending a one-time password authenticate with the key id alone, without its secret.
  parameters:
    - name: track_id
      in: query
      description: The tracking id in the URL that the payment's `next` gave.
      schema:
        type: string
    - $ref: ./parameters/PublicKeyId.yaml
  security:
    - keyId: []
  responses:
    "200":
      description: The card that the password is for, and how to carry on.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentProgress.yaml
          examples:
            default:
              value:
                razorpay_payment_id: pay_Rk7nC5hYp2WsJe
                next:
                  - action: otp_submit
                    url: https://api.razorpay.com/v1/payments/pay_Rk7nC5hYp2WsJe/otp/submit
                  - action: otp_resend
                    url: https://api.razorpay.com/v1/payments/pay_Rk7nC5hYp2WsJe/otp/resend
                metadata:
                  issuer: ICIC
                  network: VISA
                  last4: "0427"
                  iin: "437551"
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
