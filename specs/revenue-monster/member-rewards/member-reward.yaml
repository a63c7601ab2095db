parameters:
  - $ref: ./parameters/RewardId.yaml
get:
  operationId: memberRewards.get
  summary: Get a reward
  description: Reads one reward, as it is offered to the member with this phone number.
  tags: [Member rewards]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/member/rewards/reward-by-id
  x-retry: safe
  x-evidence: published
  parameters:
    - $ref: ../loyalty-members/parameters/MemberCountryCode.yaml
    - $ref: ../loyalty-members/parameters/MemberPhoneNumber.yaml
  responses:
    "200":
      description: The reward.
      content:
        application/json:
          schema:
            $ref: ./schemas/RewardResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "1772326860123456789"
                  label: RM 5 off beans
                  point: 100
                  payload:
                    tnc: [One voucher for each bill.]
                  quantity: 200
                  balanceQuantity: 199
                  redeemQuantity: 1
                  usedQuantity: 0
                  limitPerUser: 2
                  isEnabled: true
                  status: COMPLETED
                  expiredAt: "2026-12-31T15:59:59Z"
                  imageUrl: ""
                  type: ""
                  createdAt: "2026-03-01T01:00:00Z"
                  updatedAt: "2026-03-01T01:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`.
