get:
  operationId: settlements.listOnDemand
  summary: List on-demand settlements
  description: Lists the instant settlements that you asked for, a page at a time.
  tags: [Settlements]
  externalDocs:
    url: https://razorpay.com/docs/api/settlements/instant/fetch-all/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [settlements.fetchAllOndemandSettlement]
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ./parameters/OnDemandSettlementExpand.yaml
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of on-demand settlements.
      content:
        application/json:
          schema:
            $ref: ./schemas/OnDemandSettlementList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: setlod_Nr4MxD8kFg2YuN
                    entity: settlement.ondemand
                    amount_requested: 1000000
                    amount_settled: 997050
                    amount_pending: 0
                    amount_reversed: 0
                    fees: 2950
                    tax: 450
                    currency: INR
                    settle_full_balance: false
                    status: processed
                    description: Spring harvest advance
                    notes: []
                    created_at: 1767484800
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A query parameter is out of range.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: settlements.createOnDemand
  summary: Settle on demand
  description: Makes an instant settlement, which sends part or all of your balance to your bank now, for a fee.
  tags: [Settlements]
  externalDocs:
    url: https://razorpay.com/docs/api/settlements/instant/create/
  x-retry: never
  x-recovery: Look for it with `settlements.listOnDemand` before you repeat it.
  x-evidence: published
  x-sdk-methods: [settlements.createOndemandSettlement]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OnDemandSettlementCreateParams.yaml
        examples:
          default:
            value:
              amount: 1000000
              description: Spring harvest advance
  responses:
    "200":
      description: The new settlement, with its payouts.
      content:
        application/json:
          schema:
            $ref: ./schemas/OnDemandSettlement.yaml
          examples:
            default:
              $ref: ./examples/on-demand-settlement.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The amount is too small to settle, or another field breaks its limit.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
