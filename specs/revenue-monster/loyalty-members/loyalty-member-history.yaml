parameters:
  - $ref: ./parameters/MemberId.yaml
get:
  operationId: loyaltyMembers.listHistory
  summary: List a member's history
  description: >-
    Lists the changes to a member's points and prepaid balance, newest first. The page shows no cursor; one is followed
    if a reply has it.
  tags: [Loyalty members]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/loyalty-member-history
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
      description: A page of changes.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyHistoryEntryList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - key: aGlzdG9yeS0wMDAx
                    type: QR_CODE_REDEEM
                    description: 120 points from a receipt
                    point: 120
                    credit: 0
                    creditBalance: 0
                    createdAt: "2026-01-10T00:05:00Z"
                    updatedAt: "2026-01-10T00:05:00Z"
                meta:
                  count: 1
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`.
