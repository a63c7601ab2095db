get:
  operationId: plans.list
  summary: List plans
  description: Lists the account's plans, a page at a time.
  tags: [Plans]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/fetch-all-plans/
  x-sdk-methods: [plans.all]
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of plans.
      content:
        application/json:
          schema:
            $ref: ./schemas/PlanList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: plan_Rn5VbG2sKx7MwD
                    entity: plan
                    period: monthly
                    interval: 1
                    item:
                      id: item_Rn5VbF9cJu4HtA
                      name: Estate box
                      amount: 120000
                      currency: INR
                      type: plan
                      active: true
                      description: Three teas each month
                      unit_amount: 120000
                      unit: null
                      tax_inclusive: false
                      tax_id: null
                      tax_group_id: null
                      created_at: 1767225600
                    notes: []
                    created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: plans.create
  summary: Create a plan
  description: Sets a price and a billing cycle for subscriptions to use.
  tags: [Plans]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/create-plan/
  x-sdk-methods: [plans.create]
  x-retry: never
  x-recovery: Look for it with `plans.list` before you repeat it.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PlanCreateParams.yaml
        examples:
          default:
            value:
              period: monthly
              interval: 1
              item:
                name: Estate box
                description: Three teas each month
                amount: 120000
                currency: INR
              notes:
                tier: standard
  responses:
    "200":
      description: The new plan.
      content:
        application/json:
          schema:
            $ref: ./schemas/Plan.yaml
          examples:
            default:
              $ref: ./examples/plan.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The price is under one rupee, or the body has a field that plans do not take, such as `offer_id`.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
