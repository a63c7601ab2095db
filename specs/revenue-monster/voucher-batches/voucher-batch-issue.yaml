parameters:
  - $ref: ./parameters/VoucherBatchKey.yaml
post:
  operationId: voucherBatches.issue
  summary: Issue a voucher
  description: Takes one voucher out of a batch, to hand to a customer. Each call takes another.
  tags: [Voucher batches]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/voucher/issue-voucher
  x-retry: never
  x-recovery: Call `voucherBatches.listVouchers` and look for a voucher that was issued just now.
  x-evidence: published
  responses:
    "200":
      description: The voucher's code and link.
      content:
        application/json:
          schema:
            $ref: ./schemas/VoucherIssueResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  code: Kp7Qm2Xw9R
                  qrUrl: https://loyalty.example/qr/4100000000000000021/voucher/Kp7Qm2Xw9R
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `VOUCHER_BATCH_NOT_FOUND`, `VOUCHER_BATCH_EXPIRED` or `VOUCHER_SOLD_OUT`.
