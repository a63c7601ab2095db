post:
  operationId: magicCheckout.completeShopifyOrder
  summary: Place a paid order in Shopify
  description: Places the order in the shop once its payment has succeeded.
  tags: [Magic Checkout]
  externalDocs:
    url: https://razorpay.com/docs/payments/magic-checkout/shopify/custom/android-integration/
  x-retry: never
  x-recovery: No call of Razorpay's tells, so look for the order in Shopify before you repeat it.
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
          $ref: ./schemas/ShopifyOrderCompleteParams.yaml
        examples:
          default:
            value:
              razorpay_payment_id: pay_Rk7nC5hYp2WsJe
              razorpay_order_id: order_Rk7mVb3QxT9dLw
  responses:
    "200":
      description: The order in Shopify.
      content:
        application/json:
          schema:
            $ref: ./schemas/ShopifyOrder.yaml
          examples:
            default:
              value:
                id: 5820000000311
                order_id: "#1042"
                payment_id: pay_Rk7nC5hYp2WsJe
                payment_method: upi
                payment_currency: INR
                total_amount: 84900
                total_tax: "40.43"
                shipping_fee: 0
                cod_fee: 0
                promotions: []
                shipping_country: in
                customer_details:
                  email: accounts@lotus-tea.example
                  contact: "+919000012345"
                order_status_url: https://lotus-tea.example/orders/1042
                is_new_customer: true
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The payment is unknown or not captured.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
