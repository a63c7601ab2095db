get:
  operationId: loyaltyMembers.getProfile
  summary: Get a member's profile
  description: >-
    Reads a member's details and balances by phone number. Like every call under `/v3/loyalty/me`, it uses the
    merchant's token and names the member in the query.
  tags: [Loyalty members]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/member/profile
  x-retry: safe
  x-evidence: published
  parameters:
    - $ref: ./parameters/MemberCountryCode.yaml
    - $ref: ./parameters/MemberPhoneNumber.yaml
  responses:
    "200":
      description: The profile.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyProfileResponse.yaml
          examples:
            default:
              $ref: ./examples/loyalty-profile.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`.
