parameters:
  - name: iin
    in: path
    required: true
    description: The first six to eight digits of a card's number, or the first nine of a network token's.
    schema:
      type: string
      pattern: ^\d{6,9}$
    example: "437551"
get:
  operationId: iins.get
  summary: Look up a card's leading digits
  description: >-
    Tells the network, issuer and abilities of the cards that start with an issuer identification number (IIN). The
    account needs this feature.
  tags: [Cards]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/cards/iin-api/
  x-sdk-methods: [iins.fetch]
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: What is known of these cards.
      content:
        application/json:
          schema:
            $ref: ./schemas/Iin.yaml
          examples:
            default:
              value:
                iin: "437551"
                entity: iin
                network: Visa
                type: credit
                sub_type: business
                issuer_code: ICIC
                issuer_name: ICICI Bank
                international: false
                emi:
                  available: true
                recurring:
                  available: false
                authentication_types:
                  - type: 3ds
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The number is unknown (`iin_does_not_exist`) or has the wrong length for its kind (`invalid_iin_length`).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
