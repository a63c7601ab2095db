parameters:
  - $ref: ./parameters/VirtualAccountId.yaml
get:
  operationId: virtualAccounts.listPayments
  summary: List a virtual account's payments
  description: Lists the payments made into one virtual account, a page at a time.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect/fetch-payments-cust-id/
  x-retry: safe
  x-evidence: recorded
  x-sdk-methods: [virtualAccounts.fetchPayments]
  x-quirk: The Node SDK's typings offer paging for a virtual account's payments, but its code sends no parameters.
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
      description: A page of payments.
      content:
        application/json:
          schema:
            $ref: ../payments/schemas/PaymentList.yaml
          examples:
            default:
              $ref: ./examples/virtual-account-payment-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
