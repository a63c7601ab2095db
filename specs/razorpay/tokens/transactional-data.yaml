post:
  operationId: tokens.getTransactionalData
  summary: Get the data to charge a token elsewhere
  description: >-
    Gives the token's number with a cryptogram or CVV for one payment through another gateway. Treat the reply as card
    data. It does not serve Diners Club cards; their references come from `tokens.get`.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/token-hq/merchant-requestor-with-network-tokens/apis/
  x-retry: never
  x-recovery: No call reads the data back. Ask again, since it charges nobody.
  x-evidence: inferred
  x-sdk-methods: [tokens.processPaymentOnAlternatePAorPG]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TokenGetTransactionalDataParams.yaml
        examples:
          default:
            value:
              id: spt_Nq8GtA7vKd4XpJ
  responses:
    "200":
      description: What the other gateway needs.
      content:
        application/json:
          schema:
            $ref: ./schemas/TokenTransactionalData.yaml
          examples:
            default:
              value:
                token_number: "4612087350000019"
                cryptogram_value: AgAAAAAAk3Rw7YcPq1sVb0AAAAA=
                token_expiry_month: 8
                token_expiry_year: 2031
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The token is unknown or cannot be used (`invalid_token`).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
