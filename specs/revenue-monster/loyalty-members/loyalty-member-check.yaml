post:
  operationId: loyaltyMembers.check
  summary: Check for a member
  description: Tells whether a phone number belongs to a member.
  tags: [Loyalty members]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/member/check-loyalty-member
  x-retry: safe
  x-read-only: true
  x-evidence: published
  x-quirk: The curl samples of several loyalty calls send GET, where their headings and the Go SDK have POST.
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
      description: The answer.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyMemberCheckResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  exist: true
    default:
      $ref: ../common/responses/Failure.yaml
