parameters:
  - $ref: ./parameters/VoucherCode.yaml
post:
  operationId: vouchers.void
  summary: Void a voucher
  description: Marks a voucher as spent, so that it cannot be used again. `vouchers.reinstate` undoes this.
  tags: [Vouchers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/voucher/void-voucher
  x-retry: never
  x-recovery: Call `vouchers.get` and see whether the status is VOID.
  x-evidence: published
  requestBody:
    required: false
    content:
      application/json:
        schema:
          $ref: ./schemas/VoucherVoidParams.yaml
        examples:
          default:
            value:
              usedAt: "2026-03-09T05:30:00Z"
  responses:
    "200":
      description: The spent voucher.
      content:
        application/json:
          schema:
            $ref: ./schemas/VoucherResponse.yaml
          examples:
            default:
              $ref: ./examples/voucher-void.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `VOUCHER_NOT_FOUND`, `VOUCHER_NOT_REDEEMED` or `VOUCHER_NOT_ALLOW_VOID`.
