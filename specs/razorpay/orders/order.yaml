parameters:
  - $ref: ./parameters/OrderId.yaml
get:
  operationId: orders.get
  summary: Get an order
  description: Reads one order by id.
  tags: [Orders]
  externalDocs:
    url: https://razorpay.com/docs/api/orders/fetch-with-id/
  x-sdk-methods: [orders.fetch, orders.fetchTransferOrder]
  x-retry: safe
  x-evidence: recorded
  parameters:
    - name: expand[]
      in: query
      description: >-
        What to embed in the order. The pages show `transfers`, `order.reviews` and `offers` here, and the other values
        on the list of orders.
      schema:
        type: array
        items:
          type: string
          enum: [payments, payments.card, transfers, virtual_account, order.reviews, offers]
      example: [transfers]
    - name: expands[]
      in: query
      description: Embeds the results of the order's screenings.
      x-quirk: The page on money-laundering checks spells the parameter for an order's reviews both `expand[]` and `expands[]`.
      schema:
        type: array
        items:
          type: string
          enum: [order.reviews]
    - name: status
      in: query
      description: With `expand[]=transfers`, the status of the transfers to embed, such as `processing`.
      allowEmptyValue: true
      schema:
        type: string
  responses:
    "200":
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
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: orders.update
  summary: Update an order
  description: Changes an order's notes, or adds the facts about the customer that a screening asked for.
  tags: [Orders]
  externalDocs:
    url: https://razorpay.com/docs/api/orders/update/
  x-sdk-methods: [orders.edit]
  x-retry: safe
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OrderUpdateParams.yaml
        examples:
          default:
            value:
              notes:
                basket: B-7731
  responses:
    "200":
      description: The changed order.
      content:
        application/json:
          schema:
            $ref: ./schemas/Order.yaml
          examples:
            default:
              $ref: ./examples/order.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown, or the notes break their limits.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
