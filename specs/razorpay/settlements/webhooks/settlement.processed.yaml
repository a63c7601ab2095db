post:
  operationId: settlement.processed
  summary: A settlement was sent
  description: >-
    Razorpay has sent a settlement to your bank account, or to a linked account's. The money can take three hours more
    to show there.
  tags: [Settlements]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/settlements/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/SettlementProcessedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: settlement.processed
              contains: [settlement]
              payload:
                settlement:
                  entity:
                    id: setl_Nr3LwB7jCe5ZtM
                    entity: settlement
                    amount: 488200
                    status: processed
                    fees: 0
                    tax: 0
                    utr: HDFCN26003481927
                    created_at: 1767398400
              created_at: 1767402000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
