parameters:
  - $ref: ./parameters/PaymentId.yaml
post:
  operationId: payments.resendOtp
  summary: Resend a payment's one-time password
  description: Has the card's bank send the password again. The bank limits how often it will.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/authentication/native-otp/
  x-sdk-methods: [payments.otpResend]
  x-retry: never
  x-recovery: No call shows whether the password was sent. Ask the customer first, since the bank limits repeats.
  x-evidence: inferred
  responses:
    "200":
      description: What can be done next.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentOtpResendResponse.yaml
          examples:
            default:
              value:
                razorpay_payment_id: pay_Rk7nC5hYp2WsJe
                next: [otp_submit, otp_resend]
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
