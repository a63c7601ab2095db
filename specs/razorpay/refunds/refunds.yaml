get:
  operationId: refunds.list
  summary: List refunds
  description: Lists the account's refunds, newest first, a page at a time.
  tags: [Refunds]
  externalDocs:
    url: https://razorpay.com/docs/api/refunds/fetch-all/
  x-sdk-methods: [refunds.all]
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - name: payment_id
      in: query
      description: Only this payment's refunds.
      x-quirk: The PHP SDK filters the list of refunds by `payment_id`, which the page does not list.
      schema:
        type: string
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of refunds.
      content:
        application/json:
          schema:
            $ref: ./schemas/RefundList.yaml
          examples:
            default:
              $ref: ./examples/refund-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A filter is out of range.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: refunds.create
  summary: Create a refund
  description: >-
    Sends back all or part of a captured payment that the body names. Prefer `payments.refund`, which takes an
    idempotency key and so can be resent safely.
  x-quirk: The PHP SDK, and so each plugin built on it, refunds through `POST /v1/refunds`, which no page describes.
  tags: [Refunds]
  externalDocs:
    url: https://github.com/razorpay/razorpay-php/blob/master/src/Refund.php
  x-retry: never
  x-recovery: Look for the refund with `payments.listRefunds` before you repeat it.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/RefundCreateParams.yaml
        examples:
          default:
            value:
              payment_id: pay_Rk7nC5hYp2WsJe
              amount: 20000
  responses:
    "200":
      description: The new refund, which may still be pending.
      content:
        application/json:
          schema:
            $ref: ./schemas/Refund.yaml
          examples:
            default:
              $ref: ./examples/refund.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The payment is unknown or not captured, or the amount is more than is left to refund.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
