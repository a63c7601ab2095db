parameters:
  - $ref: ../vouchers/parameters/VoucherCode.yaml
get:
  operationId: memberVouchers.get
  summary: Get a member's voucher
  description: Reads one voucher that the member with this phone number holds.
  tags: [Member vouchers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/member/vouchers/voucher-by-code
  x-retry: safe
  x-evidence: published
  parameters:
    - $ref: ../loyalty-members/parameters/MemberCountryCode.yaml
    - $ref: ../loyalty-members/parameters/MemberPhoneNumber.yaml
  responses:
    "200":
      description: The voucher.
      content:
        application/json:
          schema:
            $ref: ../vouchers/schemas/VoucherResponse.yaml
          examples:
            default:
              $ref: ../vouchers/examples/voucher-redeemed.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`, `VOUCHER_NOT_FOUND` or `VOUCHER_OWNER_INVALID`.
