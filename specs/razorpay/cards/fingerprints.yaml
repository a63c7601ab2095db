post:
  operationId: cards.getFingerprint
  summary: Get a card's fingerprint
  description: >-
    Asks the card's network for a reference that is the same for a card and all of its tokens, so that you can
    recognise the card without keeping its number.
  tags: [Cards]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/cards/fingerprints/
  x-sdk-methods: [cards.requestCardReference]
  x-retry: safe
  x-read-only: true
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CardGetFingerprintParams.yaml
        examples:
          default:
            summary: By a saved card's token
            value:
              token: token_Rk9pE4sUv6YbHm
          number:
            summary: By a card's number
            value:
              number: "4375510000080427"
              tokenised: false
  responses:
    "200":
      description: The card's reference.
      content:
        application/json:
          schema:
            $ref: ./schemas/CardFingerprint.yaml
          examples:
            default:
              value:
                provider: Visa
                payment_account_reference: V0010027460518839207714650382
                network_reference_id: null
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The network has no reference for the card (`card_reference_not_found`), or the number is that of a RuPay token.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
