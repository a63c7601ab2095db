parameters:
  - $ref: ./parameters/TransferId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: transfers.get
  summary: Get a reseller change
  description: Reads a change of reseller. For a transfer from VIP, use `memberships.getTransfer`.
  tags: [Transfers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/reseller-change/get-transfer
  x-retry: safe
  x-evidence: published
  responses:
    2XX:
      description: The transfer.
      content:
        application/json:
          schema:
            $ref: ./schemas/Transfer.yaml
          examples:
            default:
              $ref: ./examples/reseller-change.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The transfer is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
