get:
  operationId: reversals.list
  summary: List reversals
  description: Lists the amounts taken back from all of the account's transfers, a page at a time.
  x-quirk: Razorpay's WooCommerce plugin lists all reversals with `GET /v1/reversals`, which no page describes.
  tags: [Transfers]
  externalDocs:
    url: https://github.com/razorpay/razorpay-woocommerce/blob/master/includes/razorpay-route.php
  x-retry: safe
  x-evidence: inferred
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of reversals.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransferReversalList.yaml
          examples:
            default:
              $ref: ./examples/transfer-reversal-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A filter is out of range.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
