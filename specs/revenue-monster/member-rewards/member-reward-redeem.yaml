parameters:
  - $ref: ./parameters/RewardId.yaml
post:
  operationId: memberRewards.redeem
  summary: Redeem a reward
  description: Trades the points of the member with this phone number for a reward. The call has no body.
  tags: [Member rewards]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/member/rewards/redeem-reward
  x-retry: never
  x-recovery: Call `memberVouchers.list` and look for the reward's voucher.
  x-evidence: published
  parameters:
    - $ref: ../loyalty-members/parameters/MemberCountryCode.yaml
    - $ref: ../loyalty-members/parameters/MemberPhoneNumber.yaml
  responses:
    "200":
      description: The points were traded.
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
      description: A failure, such as `LOYALTY_INSUFFICIENT`, `REDEMPTION_RULE_LIMIT_REACHED` or `VOUCHER_SOLD_OUT`.
