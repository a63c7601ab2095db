post:
  operationId: tokens.get
  summary: Get a card token
  description: Reads a token's state and what is known of its card. The id goes in the body.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/token-hq/merchant-requestor-with-network-tokens/apis/
  x-retry: safe
  x-read-only: true
  x-evidence: inferred
  x-sdk-methods: [tokens.fetch]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TokenGetParams.yaml
        examples:
          default:
            value:
              id: token_Nq8GsM5cWb1TyH
  responses:
    "200":
      description: The token.
      content:
        application/json:
          schema:
            $ref: ./schemas/Token.yaml
          examples:
            default:
              $ref: ./examples/card-token.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is missing, malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
