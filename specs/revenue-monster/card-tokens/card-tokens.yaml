parameters:
  - name: customerId
    in: path
    required: true
    description: Your own id for the payer, as sent in a checkout's `customer.userId`. It is not the id of a `Customer`.
    schema:
      type: string
    example: shopper-2041
get:
  operationId: cardTokens.list
  summary: List a payer's saved cards
  description: >-
    Lists the cards that a payer saved during checkouts. A new card may be missing until its payment's callback has
    come. The list is not paged.
  deprecated: true
  tags: [Card tokens]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/payment/customertoken/get-customer-token
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The saved cards.
      content:
        application/json:
          schema:
            $ref: ./schemas/CardTokenList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  - id: "1772420465123456789"
                    label: Company card
                    provider: GOBIZ
                    token: tk00000000000000000000000000007c41e0
                    country: MY
                    card:
                      name: Kopi Corner
                      method: VISA
                      fundingtype: ""
                      lastFourNo: "4242"
                      expMonth: 9
                      ExpYear: 2029
                      isCvcCheck: true
                    createdAt: "2026-03-02T03:01:05Z"
                    updatedAt: "2026-03-02T03:01:05Z"
    default:
      $ref: ../common/responses/Failure.yaml
delete:
  operationId: cardTokens.delete
  summary: Delete a saved card
  description: Forgets one of a payer's saved cards. The token goes in the body of the DELETE.
  deprecated: true
  tags: [Card tokens]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/payment/customertoken/delete-customer-token
  x-retry: never
  x-recovery: Call `cardTokens.list` to see whether the card is still there.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CardTokenDeleteParams.yaml
        examples:
          default:
            value:
              token: tk00000000000000000000000000007c41e0
  responses:
    "200":
      description: The card is gone.
      content:
        application/json:
          schema:
            $ref: ./schemas/CardTokenDeleteResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
    default:
      $ref: ../common/responses/Failure.yaml
