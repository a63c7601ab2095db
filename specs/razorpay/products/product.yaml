parameters:
  - $ref: ../accounts/parameters/AccountId.yaml
  - name: product_id
    in: path
    required: true
    description: The id of the product's configuration, which starts with `acc_prd_`.
    schema:
      type: string
    example: acc_prd_Rk9FvK4xPn8HtD
get:
  operationId: products.get
  summary: Get a product
  description: Reads a product's settings and activation state, and what it still needs.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/product-configuration/fetch/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [products.fetch]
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
      description: The account is not yours, or the product is not one of its own.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: products.update
  summary: Update a product
  description: >-
    Sets the bank account and other settings, accepts the terms, or asks for a way to pay. The limits of
    `accounts.update` hold here too: the state of the review decides what can change, a repeat may be refused, and
    updates of one account must not overlap.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/product-configuration/update-settlement-account-details/
  x-retry: never
  x-recovery: Read it with `products.get` to see whether the change was made.
  x-evidence: published
  x-sdk-methods: [products.edit]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ProductUpdateParams.yaml
        examples:
          default:
            value:
              settlements:
                account_number: "004821559037"
                ifsc_code: ICIC0004821
                beneficiary_name: Nilgiri Spice Traders
              tnc_accepted: true
  responses:
    "200":
      description: The changed configuration.
      content:
        application/json:
          schema:
            $ref: ./schemas/ProductUpdateResponse.yaml
          examples:
            default:
              $ref: ./examples/product-activated.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The account or the product is not yours, the form is locked, the IFSC or the account number is invalid, or a
        field is not among those that Razorpay asked about.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
