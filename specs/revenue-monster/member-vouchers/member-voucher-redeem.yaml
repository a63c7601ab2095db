parameters:
  - $ref: ../vouchers/parameters/VoucherCode.yaml
post:
  operationId: memberVouchers.redeem
  summary: Spend a member's voucher
  description: Uses up a voucher for the member with this phone number. The call has no body.
  tags: [Member vouchers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/member/vouchers/redeem-voucher
  x-retry: never
  x-recovery: Call `memberVouchers.get` and see whether the status is VOID.
  x-evidence: published
  x-quirk: >-
    Redeeming a member's voucher leaves it `VOID` in the example, although elsewhere `REDEEMED` means only claimed.
  parameters:
    - $ref: ../loyalty-members/parameters/MemberCountryCode.yaml
    - $ref: ../loyalty-members/parameters/MemberPhoneNumber.yaml
  responses:
    "200":
      description: The spent voucher.
      content:
        application/json:
          schema:
            $ref: ../vouchers/schemas/VoucherResponse.yaml
          examples:
            default:
              $ref: ../vouchers/examples/voucher-void.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`, `VOUCHER_NOT_FOUND` or `VOUCHER_OWNER_INVALID`.
