parameters:
  - $ref: ./parameters/MemberId.yaml
get:
  operationId: loyaltyMembers.get
  summary: Get a member
  description: Reads a member by id. To find one by phone number, use `loyaltyMembers.getProfile`.
  tags: [Loyalty members]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/loyalty-member
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The member.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyMemberResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "1768003200123456789"
                  name: Teratai Studio
                  email: hello@teratai-studio.example
                  countryCode: "60"
                  phoneNumber: "100000456"
                  birthDate: "1990-01-01T00:00:00Z"
                  loyaltyPoint: 120
                  memberTier: null
                  status: ACTIVE
                  createdAt: "2026-01-10T00:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`, or `MEMBER_NOT_MERCHANT` for another merchant's member.
