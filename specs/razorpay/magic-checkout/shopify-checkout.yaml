post:
  operationId: magicCheckout.createShopifyCheckout
  summary: Start a Shopify checkout
  description: Turns a Shopify cart into a checkout. It is the first of three calls.
  tags: [Magic Checkout]
  externalDocs:
    url: https://razorpay.com/docs/payments/magic-checkout/shopify/custom/android-integration/
  x-retry: never
  x-recovery: No call finds a checkout. No money moves, so start another.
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
          $ref: ./schemas/ShopifyCheckoutCreateParams.yaml
        examples:
          default:
            value:
              cart:
                token: c1-7d2e90ab
                item_count: 1
                items:
                  - id: 44120000017
                    product_id: 81230000005
                    variant_id: 44120000017
                    quantity: 1
  responses:
    "200":
      description: The checkout.
      content:
        application/json:
          schema:
            $ref: ./schemas/ShopifyCheckout.yaml
          examples:
            default:
              value:
                shopify_checkout_id: gid://shopify/Cart/c1-7d2e90ab
                tax_details:
                  total_tax: 4043
                  taxes_included: true
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: Shopify has no such cart.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
