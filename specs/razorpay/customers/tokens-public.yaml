parameters:
  - $ref: ./parameters/CustomerId.yaml
post:
  operationId: customers.createPublicToken
  summary: Save a customer's card with the key id alone
  description: Does what `customers.createToken` does, but needs no secret. The reply also holds the customer.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/token-public/
  x-retry: never
  x-recovery: Look for it with `customers.listTokens` before you repeat it.
  x-evidence: inferred
  security:
    - keyId: []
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
