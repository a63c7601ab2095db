parameters:
  - $ref: ./parameters/VoucherCode.yaml
get:
  operationId: vouchers.get
  summary: Get a voucher
  description: Reads a voucher by its code. Use it to catch up when a callback did not reach you.
  tags: [Vouchers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/voucher/voucher-by-code
  x-retry: safe
  x-evidence: published
  x-quirk: The page gives POST for reading a voucher by its code, but the Go and JavaScript SDKs both send GET.
  responses:
    "200":
      description: The voucher.
      content:
        application/json:
          schema:
            $ref: ./schemas/VoucherResponse.yaml
          examples:
            default:
              $ref: ./examples/voucher-redeemed.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `VOUCHER_NOT_FOUND`, or `VOUCHER_NOT_MERCHANT` for another merchant's voucher.
