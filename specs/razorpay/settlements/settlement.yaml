parameters:
  - name: settlement_id
    in: path
    required: true
    description: The settlement's id, which starts with `setl_`.
    schema:
      type: string
    example: setl_Nr3LwB7jCe5ZtM
get:
  operationId: settlements.get
  summary: Get a settlement
  description: Reads one settlement by id.
  tags: [Settlements]
  externalDocs:
    url: https://razorpay.com/docs/api/settlements/fetch-with-id/
  x-retry: safe
  x-evidence: recorded
  x-sdk-methods: [settlements.fetch]
  responses:
    "200":
      description: The settlement.
      content:
        application/json:
          schema:
            $ref: ./schemas/Settlement.yaml
          examples:
            default:
              value:
                id: setl_Nr3LwB7jCe5ZtM
                entity: settlement
                amount: 488200
                status: processed
                fees: 0
                tax: 0
                utr: HDFCN26003481927
                created_at: 1767398400
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
