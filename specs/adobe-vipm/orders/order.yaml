parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - name: orderId
    in: path
    required: true
    description: Adobe's id for the order.
    schema:
      type: string
    example: "9207731056"
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: orders.get
  summary: Get an order
  description: Reads one of a customer's orders. Orders complete asynchronously, so read one again while it is open (1002).
  tags: [Orders]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/order-management/get-order
  x-retry: safe
  x-evidence: published
  parameters:
    - $ref: ./parameters/FetchPrice.yaml
  responses:
    2XX:
      description: The order.
      content:
        application/json:
          schema:
            $ref: ./schemas/Order.yaml
          examples:
            default:
              $ref: ./examples/order.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer or the order is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
