post:
  operationId: loyaltyMembers.authorize
  summary: Create a member's sign-in link
  description: >-
    Gives a link that opens Revenue Monster's loyalty app as the member. The link holds the member's own token, so show
    it to that member alone. No other call here takes that token.
  tags: [Loyalty members]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/member-authorize
  x-retry: never
  x-recovery: No call reads the link back. Ask for another, since it changes nothing for the member.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/LoyaltyMemberPhoneParams.yaml
        examples:
          default:
            $ref: ./examples/loyalty-member-phone.yaml
  responses:
    "200":
      description: The link and the member's profile.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyMemberAuthorizeResponse.yaml
          examples:
            default:
              value:
                url: https://loyalty.example/loyalty-redirect?merchantId=4100000000000000021&accessToken=mock-member-token
                profile:
                  id: ""
                  key: bWVtYmVyLXRlcmF0YWk
                  name: Teratai Studio
                  loyaltyPointBalance: 120
                  status: ACTIVE
                  email: ""
                  totalLoyaltyPoint: 120
                  spendingPoint: 0
                  creditBalance: 0
                  hasPinCode: false
                  createdAt: "2026-03-01T01:00:00Z"
                  updatedAt: "2026-03-01T01:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`.
