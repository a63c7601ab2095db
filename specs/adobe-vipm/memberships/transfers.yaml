parameters:
  - $ref: ./parameters/MembershipId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
post:
  operationId: memberships.createTransfer
  summary: Transfer a customer from VIP
  description: >-
    Starts to move a VIP customer and its subscriptions to the marketplace, all set to renew automatically. The
    transfer comes back pending (1002), so read it with `memberships.getTransfer` until it has a `customerId` and is
    complete.
  tags: [Memberships]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/migration/transfer-subscription
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: >-
    Call `memberships.listOffers`, which fails with code 5121 while a transfer is under way and with 5118 once it is
    done.
  parameters:
    - $ref: ./parameters/IgnoreOrderReturn.yaml
    - $ref: ./parameters/ExpireOpenPas.yaml
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/MembershipCreateTransferParams.yaml
        examples:
          default:
            value:
              resellerId: "1000730518"
  responses:
    2XX:
      description: The pending transfer.
      content:
        application/json:
          schema:
            $ref: ../transfers/schemas/Transfer.yaml
          examples:
            default:
              value:
                transferId: "110068204"
                status: "1002"
                customerId: ""
                resellerId: "1000730518"
                membershipId: 7D41C09AE35B82F6104A
                lineItems:
                  - lineItemNumber: 1
                    offerId: 65301111CA01A12
                    quantity: 24
                    subscriptionId: ""
                    currencyCode: USD
                creationDate: "2026-02-11T15:30:00Z"
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The membership is not valid (5115), the reseller is inactive (5119), the partner does not serve large
        government agencies (1164), or the customer cannot move (5117), has moved (5118), has no administrator (5120)
        or is moving now (4122, 5121).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The membership or the reseller is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
