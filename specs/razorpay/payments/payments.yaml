get:
  operationId: payments.list
  summary: List payments
  description: Lists the account's payments in any state, newest first, a page at a time.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/fetch-all-payments/
  x-sdk-methods: [payments.all]
  x-retry: safe
  x-evidence: published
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
    - name: order_id
      in: query
      description: Only the payments of this order.
      x-quirk: Integrations filter the list of payments by `order_id`, which the page does not list.
      schema:
        type: string
    - name: customer_id
      in: query
      description: Only the payments of this saved customer.
      schema:
        type: string
    - name: virtual_account
      in: query
      description: With 1, only payments into virtual accounts.
      schema:
        type: integer
        enum: [1]
    - name: va_transaction_id
      in: query
      description: Only the transfer into a virtual account that has this bank reference (UTR).
      schema:
        type: string
    - name: expand[]
      in: query
      description: What to embed in each payment.
      schema:
        type: array
        items:
          type: string
          enum: [card, emi, offers, token, refunds, transaction, transaction.settlement]
      example: [card]
  responses:
    "200":
      description: A page of payments.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentList.yaml
          examples:
            default:
              $ref: ./examples/payment-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: "`from` or `to` lies outside 946684800 to 4765046400, or an expansion is unknown."
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
