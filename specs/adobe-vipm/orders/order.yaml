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
      description: The customer or the order is unknown (2115).
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: orders.update
  summary: Change an order's reference
  description: >-
    Replaces your own reference on an order. A monthly reconciliation file that Adobe has made already keeps the old
    one.
  tags: [Orders]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/order-management/update-order
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: Read the order with `orders.get` to see which externalReferenceId it has.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OrderUpdateParams.yaml
        examples:
          default:
            value:
              externalReferenceId: PO-2026-0114
  responses:
    2XX:
      description: The order with its new reference.
      content:
        application/json:
          schema:
            $ref: ./schemas/Order.yaml
          examples:
            default:
              $ref: ./examples/order.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The request holds another field, or the reference is too long.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer or the order is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
