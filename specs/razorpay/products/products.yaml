parameters:
  - $ref: ../accounts/parameters/AccountId.yaml
post:
  operationId: products.create
  summary: Request a product
  description: >-
    Asks Razorpay to turn on a product for an account. The reply's `requirements` say what activation still needs. The
    payment gateway and payment links share their requirements, so meeting one's meets the other's.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/product-configuration/request/
  x-retry: never
  x-recovery: No call finds a product without its id, so check the account in the Dashboard before you repeat it.
  x-evidence: published
  x-sdk-methods: [products.requestProductConfiguration]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ProductCreateParams.yaml
        examples:
          default:
            value:
              product_name: route
              tnc_accepted: true
  responses:
    "200":
      description: The product's configuration.
      content:
        application/json:
          schema:
            $ref: ./schemas/Product.yaml
          examples:
            default:
              $ref: ./examples/product.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The account is not yours (`linked_account_id_does_not_exist`), the product does not suit the account, or
        `tnc_accepted` is false.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
