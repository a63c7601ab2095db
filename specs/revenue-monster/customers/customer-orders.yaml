parameters:
  - $ref: ./parameters/CustomerId.yaml
get:
  operationId: customers.listOrders
  summary: List a customer's orders
  description: >-
    Lists the charges made to a customer's card. The customer must have bound a card once. This is the path that the
    current pages and the Go SDK use; `recurringPayments.listOrders` is the older one.
  tags: [Customers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
    - $ref: ../common/parameters/Cursor.yaml
  responses:
    "200":
      description: A page of orders.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerOrderList.yaml
          examples:
            default:
              $ref: ./examples/customer-order-list.yaml
    default:
      $ref: ../common/responses/Failure.yaml
