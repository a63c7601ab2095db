parameters:
  - $ref: ./parameters/MembershipId.yaml
  - $ref: ../transfers/parameters/TransferId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: memberships.getTransfer
  summary: Get a transfer from VIP
  description: Reads a transfer from VIP. Once it is complete (1000), it names the new customer and its subscriptions.
  tags: [Memberships]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/migration/get-transfer-details
  x-retry: safe
  x-evidence: published
  responses:
    2XX:
      description: The transfer.
      content:
        application/json:
          schema:
            $ref: ../transfers/schemas/Transfer.yaml
          examples:
            default:
              value:
                transferId: "110068204"
                status: "1000"
                customerId: "1004418650"
                resellerId: "1000730518"
                membershipId: 7D41C09AE35B82F6104A
                lineItems:
                  - lineItemNumber: 1
                    offerId: 65301111CA01A12
                    quantity: 24
                    subscriptionId: 58f3b2d6e91c47a0bd25c7e4a6019fNA
                    currencyCode: USD
                creationDate: "2026-02-11T15:30:00Z"
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The membership or the transfer is not valid (5116).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The membership or the transfer is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
