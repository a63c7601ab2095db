parameters:
  - name: settlement_id
    in: path
    required: true
    description: The on-demand settlement's id, which starts with `setlod_`.
    schema:
      type: string
    example: setlod_Nr4MxD8kFg2YuN
get:
  operationId: settlements.getOnDemand
  summary: Get an on-demand settlement
  description: Reads one instant settlement by id.
  tags: [Settlements]
  externalDocs:
    url: https://razorpay.com/docs/api/settlements/instant/fetch-with-id/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [settlements.fetchOndemandSettlementById]
  parameters:
    - $ref: ./parameters/OnDemandSettlementExpand.yaml
  responses:
    "200":
      description: The settlement.
      content:
        application/json:
          schema:
            $ref: ./schemas/OnDemandSettlement.yaml
          examples:
            default:
              $ref: ./examples/on-demand-settlement.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
