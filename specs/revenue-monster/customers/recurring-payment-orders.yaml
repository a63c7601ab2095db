parameters:
  - $ref: ./parameters/CustomerId.yaml
get:
  operationId: recurringPayments.listOrders
  summary: List a recurring customer's orders
  description: >-
    Lists the charges made to a recurring customer's card. The pages moved this call to `customers.listOrders` in
    December 2022, so prefer that one.
  tags: [Customers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/payment/customer/get-customer-orders
  x-retry: safe
  x-evidence: published
  x-quirk: A customer's orders are documented at two paths; the newer pages and the Go SDK use `/v3/customer/{customerId}/orders`.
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
