get:
  operationId: payments.getPreferences
  summary: Get Checkout's preferences
  description: >-
    Reads the settings that Checkout loads for an account. Plugins take the logo and the redirect setting from it.
  x-quirk: Razorpay's own plugins call `GET /v1/preferences`, which no page describes.
  tags: [Payments]
  externalDocs:
    url: https://github.com/razorpay/razorpay-woocommerce/blob/master/woo-razorpay.php
  x-retry: safe
  x-evidence: inferred
  parameters:
    - $ref: ./parameters/PublicKeyId.yaml
    - name: currency
      in: query
      description: The currency to give the methods for.
      schema:
        type: string
    - name: order_id
      in: query
      description: The order to give the settings for.
      schema:
        type: string
  security:
    - keyId: []
  responses:
    "200":
      description: The settings.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentPreferences.yaml
          examples:
            default:
              value:
                options:
                  image: https://lotus-tea.example/logo.png
                  redirect: false
                methods:
                  card: true
                  upi: true
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The key id or the order is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
