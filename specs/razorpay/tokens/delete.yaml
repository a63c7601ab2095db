post:
  operationId: tokens.delete
  summary: Delete a card token
  description: Removes a token. A token that a partner's accounts share is gone for all of them. The id goes in the body.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/token-hq/merchant-requestor-with-network-tokens/apis/
  x-retry: never
  x-recovery: Call `tokens.get` to see whether it is still there.
  x-evidence: inferred
  x-sdk-methods: [tokens.delete]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TokenDeleteParams.yaml
        examples:
          default:
            value:
              id: token_Nq8GsM5cWb1TyH
  responses:
    "200":
      description: The token is gone. The body is an empty list.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/EmptyList.yaml
          examples:
            default:
              value: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is missing, malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
