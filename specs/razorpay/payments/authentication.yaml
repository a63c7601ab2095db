parameters:
  - $ref: ./parameters/PaymentId.yaml
post:
  operationId: payments.submitAuthentication
  summary: Submit a device's 3-D Secure data
  description: >-
    Passes on what the 3-D Secure 2 SDK in your app collected. Call it when the payment's `next` offers
    `submit_authentication_information`.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/s2s-integration/json/v2/build-integration/cards/evm-sdk/
  x-retry: never
  x-recovery: Read the payment with `payments.get` before you repeat it.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentSubmitAuthenticationParams.yaml
        examples:
          default:
            value:
              authentication:
                3DS2_data:
                  authentication_channel: app
                  auth_step: 3ds2Auth
                  device_information:
                    sdk_app_id: 4f0c2a7e-61b3-4d58-9a14-7be2c90d35f1
                    sdk_transaction_id: b81d5e02-3c97-4a6f-8e20-15d7f4a9c6b3
                    sdk_reference_number: 3DS_LOA_SDK_LOTU_020200_00412
                    sdk_encrypted_data: c2VhbGVkLWRldmljZS1mYWN0cw
                    sdk_ephemeral_public_key:
                      kty: EC
                      crv: P-256
                      x: eC1vZi10aGUtcG9pbnQ
                      y: eS1vZi10aGUtcG9pbnQ
  responses:
    "200":
      description: The challenge to run, or the authorised payment.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentChallenge.yaml
          examples:
            default:
              value:
                razorpay_payment_id: pay_Rk7nC5hYp2WsJe
                next:
                  - action: poll
                    url: https://api.razorpay.com/v1/payments/pay_Rk7nC5hYp2WsJe
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The payment is unknown, or is not waiting for this data.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
