post:
  operationId: tokens.create
  summary: Tokenise a card
  description: >-
    Saves a card with its network or issuer, once the holder has agreed and passed authentication at any processor. Only
    businesses that are token requestors may call it. A second call for the same card can make a second token.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/token-hq/merchant-requestor-with-network-tokens/apis/
  x-retry: never
  x-recovery: >-
    If you gave a `customer_id`, look for the card with `customers.listTokens`. A repeat can make a second token.
  x-evidence: inferred
  x-sdk-methods: [tokens.create]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TokenCreateParams.yaml
        examples:
          default:
            value:
              customer_id: cust_Nq4TzW8bLk2VxA
              method: card
              card:
                number: "4111111111111111"
                expiry_month: "08"
                expiry_year: "2031"
                name: Lotus Tea House
              authentication:
                provider: razorpay
                provider_reference_id: pay_Nq8FzC3nHr9UeB
  responses:
    "200":
      description: The new token.
      content:
        application/json:
          schema:
            $ref: ./schemas/Token.yaml
          examples:
            default:
              $ref: ./examples/card-token.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field is missing or wrong (`input_validation_failed`), such as the card's number or CVV. A provider that does
        not answer gives the reason `token_service_provider_timed_out`, under a status that Razorpay does not state.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
