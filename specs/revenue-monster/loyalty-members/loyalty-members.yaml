get:
  operationId: loyaltyMembers.list
  summary: List members
  description: Lists the members of the loyalty programme. The page shows no cursor; one is followed if a reply has it.
  tags: [Loyalty members]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/loyalty-members
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
    - $ref: ../common/parameters/Cursor.yaml
  responses:
    "200":
      description: A page of members.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyMemberList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - id: "1768003200123456789"
                    name: Teratai Studio
                    countryCode: "60"
                    phoneNumber: "100000456"
                    loyaltyPoint: 120
                    memberTier: null
                    status: ACTIVE
                    email: hello@teratai-studio.example
                    createdAt: "2026-01-10T00:00:00Z"
                meta:
                  count: 1
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: loyaltyMembers.createMany
  summary: Register many members
  description: >-
    Signs up to 1,000 people up at once. The call succeeds even when every row fails, so read each row's `status`.
  tags: [Loyalty members]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/bulk-create-members
  x-retry: never
  x-recovery: Call `loyaltyMembers.check` with each phone number.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/LoyaltyMemberCreateManyParams.yaml
        examples:
          default:
            value:
              members:
                - name: Teratai Studio
                  countryCode: "60"
                  phoneNumber: "100000456"
                  loyaltyPoint: 120
  responses:
    "200":
      description: What became of each row.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyMemberCreateManyResponse.yaml
          examples:
            default:
              summary: A row whose phone number has already joined
              value:
                code: SUCCESS
                item:
                  - name: Teratai Studio
                    countryCode: "60"
                    phoneNumber: "100000456"
                    loyaltyPoint: 120
                    status: FAILED
                    error: MEMBER_REGISTERED
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `LOYALTY_MEMBER_REGISTRATION_TOO_MANY` for more than 1,000 rows.
