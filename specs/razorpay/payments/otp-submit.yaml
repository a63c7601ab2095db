parameters:
  - $ref: ./parameters/PaymentId.yaml
post:
  operationId: payments.submitOtp
  summary: Submit a payment's one-time password
  description: Passes the customer's password to their bank, which authorises the payment if it is right.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/authentication/native-otp/
  x-sdk-methods: [payments.otpSubmit]
  x-retry: never
  x-recovery: Read the payment with `payments.get`, and submit again only if it is still `created`.
  x-evidence: inferred
  x-quirk: >-
    One page on server-to-server card payments answers `payments.submitOtp` with the whole payment, whose id is in `id`
    instead of `razorpay_payment_id`.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentSubmitOtpParams.yaml
        examples:
          default:
            value:
              otp: "048213"
  responses:
    "200":
      description: The authorised payment's ids, with a signature to verify.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentConfirmation.yaml
          examples:
            default:
              $ref: ./examples/payment-confirmation.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The password is wrong or has expired. If the customer can try again, the body has `next`.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
