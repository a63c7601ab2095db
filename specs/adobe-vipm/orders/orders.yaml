parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: orders.list
  summary: List a customer's orders
  description: >-
    Lists orders, newest first. An order must pass every filter; a filter with several values passes on any one of
    them. Without `start-date`, the list covers the current term only.
  tags: [Orders]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/order-management/get-order
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: link
    items: items
    next: links.next.uri
    sizeParam: limit
    maxSize: 100
  parameters:
    - name: order-type
      in: query
      description: Only orders of these types. The page lists three, though a history also holds returns and switches.
      x-quirk: The `order-type` filter is documented with three values, though a history holds other types too.
      schema:
        type: array
        items:
          type: string
          enum: [NEW, TRANSFER, RENEWAL, RETURN, SWITCH, REVERT_SWITCH]
    - name: reseller-id
      in: query
      description: Only orders placed through this reseller. Other partners' orders never appear.
      schema:
        type: string
    - name: status
      in: query
      description: >-
        Only orders in these states: complete (1000), open (1002), failed (1004), or failed for a bad customer id
        (1026).
      schema:
        type: array
        items:
          type: string
          enum: ["1000", "1002", "1004", "1026"]
      example: ["1000", "1002"]
    - name: reference-order-id
      in: query
      description: Only orders that refer to this one, such as its returns.
      schema:
        type: string
    - name: offer-id
      in: query
      description: Only orders that hold one of these offers.
      schema:
        type: array
        items:
          type: string
    - name: start-date
      in: query
      description: The earliest creation time. The default is the start of the current term.
      schema:
        $ref: ./schemas/DateFilter.yaml
    - name: end-date
      in: query
      description: The latest creation time. The default is now.
      schema:
        $ref: ./schemas/DateFilter.yaml
    - name: limit
      in: query
      description: How many orders a page holds. Adobe treats a larger value as 100.
      schema:
        type: integer
        minimum: 1
        maximum: 100
        default: 25
    - $ref: ../common/parameters/Offset.yaml
    - $ref: ./parameters/FetchPrice.yaml
  responses:
    2XX:
      description: A page of orders.
      content:
        application/json:
          schema:
            $ref: ./schemas/OrderList.yaml
          examples:
            default:
              $ref: ./examples/order-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A filter holds a bad value, or the offset is past the total.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
