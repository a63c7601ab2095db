type: object
description: A page of voucher batches.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The batches on this page. An empty page may be null.
    items:
      $ref: ./VoucherBatch.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml
