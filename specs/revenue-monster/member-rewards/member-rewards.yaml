get:
  operationId: memberRewards.list
  summary: List a member's rewards
  description: Lists what the member with this phone number can trade points for.
  tags: [Member rewards]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/member/rewards/rewards-detail
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
    - $ref: ../loyalty-members/parameters/MemberCountryCode.yaml
    - $ref: ../loyalty-members/parameters/MemberPhoneNumber.yaml
    - $ref: ../common/parameters/Limit.yaml
    - $ref: ../common/parameters/Cursor.yaml
  responses:
    "200":
      description: A page of rewards.
      content:
        application/json:
          schema:
            $ref: ./schemas/RewardList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - id: "1772326860123456789"
                    label: RM 5 off beans
                    point: 100
                    balanceQuantity: 199
                    isEnabled: true
                    status: COMPLETED
                    expiredAt: "2026-12-31T15:59:59Z"
                    imageUrl: ""
                    type: ""
                    quantity: 200
                    createdAt: "2026-03-01T01:00:00Z"
                    updatedAt: "2026-03-01T01:00:00Z"
                meta: {}
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`.
