parameters:
  - name: product_name
    in: path
    required: true
    description: The family of products. `payments` covers the payment gateway and payment links.
    schema:
      type: string
      enum: [payments]
    example: payments
get:
  operationId: products.getTerms
  summary: Get a product's terms
  description: Gives the links to show a sub-merchant before you send `tnc_accepted` on its behalf.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/terms-conditions/fetch/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [products.fetchTnc]
  responses:
    "200":
      description: The links to the terms.
      content:
        application/json:
          schema:
            $ref: ./schemas/ProductTerms.yaml
          examples:
            default:
              $ref: ./examples/product-terms-links.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
