parameters:
  - $ref: ./parameters/CustomerId.yaml
get:
  operationId: customers.listTokens
  summary: List a customer's tokens
  description: Lists the cards, UPI addresses and mandates saved for a customer.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/upi/tokens/
  x-retry: safe
  x-evidence: recorded
  x-sdk-methods: [customers.fetchTokens]
  responses:
    "200":
      description: The customer's tokens.
      content:
        application/json:
          schema:
            $ref: ../tokens/schemas/TokenList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: token_Nq7DfY4hPz6RkE
                    entity: token
                    method: upi
                    vpa:
                      username: lotustea
                      handle: examplebank
                      name: null
                    recurring: true
                    recurring_details:
                      status: confirmed
                      failure_reason: null
                    max_amount: 500000
                    used_at: null
                    token: 7HkT2wQe9LmZc4
                    bank: null
                    wallet: null
                    auth_type: null
                    mrn: null
                    dcc_enabled: false
                    created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The customer's id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: customers.createToken
  summary: Save a customer's card
  description: Saves a card without a payment, such as one that you bring from another system.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/token-private/
  x-retry: never
  x-recovery: Look for it with `customers.listTokens` before you repeat it.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CustomerCreateTokenParams.yaml
        examples:
          default:
            value:
              method: card
              card:
                number: "4100280000001007"
                name: Meera Iyer
                expiry_month: "08"
                expiry_year: "2031"
  responses:
    "200":
      description: The saved card.
      content:
        application/json:
          schema:
            $ref: ../tokens/schemas/Token.yaml
          examples:
            default:
              $ref: ./examples/customer-card-token.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The customer is unknown, or the card is invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
