post:
  operationId: spendingRewards.calculate
  summary: Work out the points for a purchase
  description: Tells how many points a bill would earn, and gives none.
  tags: [Spending rewards]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/calculate-spending-reward
  x-retry: safe
  x-read-only: true
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/SpendingRewardCalculateParams.yaml
        examples:
          default:
            value:
              amount: 4200
              currencyType: MYR
  responses:
    "200":
      description: The points.
      content:
        application/json:
          schema:
            $ref: ./schemas/SpendingRewardCalculateResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  point: 42
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `SPENDING_NOT_FOUND`.
