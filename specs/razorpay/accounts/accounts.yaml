post:
  operationId: accounts.create
  summary: Create an account
  description: >-
    Creates a partner's sub-merchant or, with `type` set to `route`, a linked account. To activate it, add a stakeholder
    and request a product. An emoji in any field gives a 500.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/account-onboarding/create/
  x-retry: never
  x-recovery: >-
    No call finds an account without its id, so look for its email address in the Dashboard before you repeat it.
  x-evidence: published
  x-sdk-methods: [accounts.create]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/AccountCreateParams.yaml
        examples:
          default:
            value:
              type: route
              email: finance@nilgiri-spice.example
              phone: "9000054321"
              legal_business_name: Nilgiri Spice Traders
              business_type: partnership
              contact_name: Finance Desk
              reference_id: seller-318
              profile:
                category: ecommerce
                subcategory: grocery
                addresses:
                  registered:
                    street1: 14 Market Lane
                    street2: Bedford
                    city: Coonoor
                    state: TAMIL NADU
                    postal_code: "643101"
                    country: IN
              legal_info:
                pan: AAKFN4821Q
  responses:
    "200":
      description: The new account.
      content:
        application/json:
          schema:
            $ref: ./schemas/Account.yaml
          examples:
            default:
              $ref: ./examples/account.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field is missing or invalid, another account has the email address, the name holds a link or markup, Route is
        not turned on for you, or a linked account has a `reference_id` while account codes are off.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
