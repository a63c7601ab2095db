parameters:
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
post:
  operationId: transfers.create
  summary: Make or preview a reseller change
  description: >-
    Moves a marketplace customer and its subscriptions to one of your resellers, with the approval code that the
    customer made. For a customer still in VIP, use `memberships.createTransfer`.
  tags: [Transfers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/reseller-change/commit-transfer
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-recovery: Look for the customer with `resellers.listCustomers` under the new reseller.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TransferCreateParams.yaml
        examples:
          default:
            summary: Make the change
            value:
              type: RESELLER_CHANGE
              action: COMMIT
              approvalCode: "40917355"
              resellerId: "1000730518"
              requestedBy: admin@larkfield.example
          preview:
            summary: See what would move
            value:
              type: RESELLER_CHANGE
              action: PREVIEW
              approvalCode: "40917355"
              resellerId: "1000730518"
              requestedBy: admin@larkfield.example
  responses:
    2XX:
      description: The transfer or the preview.
      content:
        application/json:
          schema:
            $ref: ./schemas/Transfer.yaml
          examples:
            default:
              $ref: ./examples/reseller-change.yaml
            preview:
              summary: A preview of the change
              value:
                transferId: ""
                status: "1002"
                customerId: "1004400271"
                resellerId: "1000730518"
                approval:
                  code: "40917355"
                  expiry: "2026-03-02T16:00:00Z"
                totalCount: 1
                lineItems:
                  - lineItemNumber: 1
                    offerId: 65301111CA01A12
                    quantity: 5
                    subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
                creationDate: "2026-02-24T09:05:00Z"
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The change was made earlier (1131), the reseller cannot take the customer (1134), or the customer needs global
        sales (1139, 1140) or a partner for large government agencies (1164).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The reseller is unknown (1115), or the approval code is wrong (1128) or has run out (1129).
    default:
      $ref: ../common/responses/Failure.yaml
