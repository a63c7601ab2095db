post:
  operationId: spendingRewards.cancel
  summary: Cancel the points for a purchase
  description: Withdraws a spending reward that was made as a QR code.
  tags: [Spending rewards]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/cancel-spending-loyalty-point
  x-retry: never
  x-recovery: No call reads the reward back, but a repeat cannot cancel another.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/SpendingRewardCancelParams.yaml
        examples:
          default:
            value:
              id: 0c4f7e1a6b3d48259e8a5d2c7f10b963
  responses:
    "200":
      description: The reward was withdrawn.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/SuccessResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `LOYALTY_NOT_FOUND` or `LOYALTY_POINT_ALREADY_REDEEMED`.
