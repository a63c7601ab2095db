parameters:
  - $ref: ./parameters/VoucherBatchKey.yaml
get:
  operationId: voucherBatches.listVouchers
  summary: List a batch's vouchers
  description: Lists the vouchers of one batch, with the members who hold them.
  tags: [Voucher batches]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/voucher/voucher-batch-by-key
  x-retry: safe
  x-evidence: published
  x-quirk: The table for a batch's vouchers lists the fields of a batch, but the example and the Go SDK have vouchers.
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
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
      description: A failure, such as `VOUCHER_BATCH_KEY_INVALID` or `VOUCHER_BATCH_NOT_FOUND`.
