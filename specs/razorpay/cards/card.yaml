parameters:
  - name: card_id
    in: path
    required: true
    description: The card's id, which starts with `card_`.
    schema:
      type: string
    example: card_Rk7nC8uFz4MaPv
get:
  operationId: cards.get
  summary: Get a card
  description: Reads the card behind a payment's `card_id`.
  tags: [Cards]
  externalDocs:
    url: https://github.com/razorpay/razorpay-node/blob/master/documents/card.md
  x-sdk-methods: [cards.fetch]
  x-retry: safe
  x-evidence: inferred
  responses:
    "200":
      description: The card.
      content:
        application/json:
          schema:
            $ref: ./schemas/Card.yaml
          examples:
            default:
              $ref: ./examples/card.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
