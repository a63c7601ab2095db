get:
  operationId: memberVouchers.list
  summary: List a member's vouchers
  description: Lists the vouchers that the member with this phone number holds.
  tags: [Member vouchers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/member/vouchers/vouchers-detail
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
      description: A page of vouchers.
      content:
        application/json:
          schema:
            $ref: ../vouchers/schemas/VoucherList.yaml
          examples:
            default:
              $ref: ../vouchers/examples/voucher-list.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`.
