post:
  operationId: magicCheckout.createShopifyOrder
  summary: Create the order for a Shopify checkout
  description: Makes the Razorpay order that the customer then pays in Magic Checkout.
  tags: [Magic Checkout]
  externalDocs:
    url: https://razorpay.com/docs/payments/magic-checkout/shopify/custom/android-integration/
  x-retry: never
  x-recovery: No call finds it by its checkout. An order that nobody pays does no harm, so create another.
  x-evidence: inferred
  parameters:
    - $ref: ../payments/parameters/PublicKeyId.yaml
  security:
    - keyId: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ShopifyOrderCreateParams.yaml
        examples:
          default:
            value:
              shopify_checkout_id: gid://shopify/Cart/c1-7d2e90ab
  responses:
    "200":
      description: The order's id.
      content:
        application/json:
          schema:
            $ref: ./schemas/ShopifyOrderResponse.yaml
          examples:
            default:
              value:
                order_id: order_Rk7mVb3QxT9dLw
                preferences: null
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The checkout is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
