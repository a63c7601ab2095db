get:
  operationId: items.list
  summary: List items
  description: Lists the items in your catalogue, a page at a time.
  tags: [Items]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/fetch-all-items/
  x-sdk-methods: [items.all]
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - name: active
      in: query
      description: Only items in use (1), or only those out of use (0).
      x-quirk: The Node SDK types the `active` filter of the item list, but drops it from the request.
      schema:
        type: integer
        enum: [0, 1]
      example: 1
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of items.
      content:
        application/json:
          schema:
            $ref: ./schemas/ItemList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: item_Rk7PdV3mYs9QeB
                    active: true
                    name: Nilgiri frost tea, 250 g
                    description: Loose leaf, winter harvest
                    amount: 45000
                    unit_amount: 45000
                    currency: INR
                    type: invoice
                    tax_inclusive: false
                    unit: null
                    tax_id: null
                    tax_group_id: null
                    created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: items.create
  summary: Create an item
  description: Adds an item to your catalogue, so that an invoice can bill it by id.
  tags: [Items]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/create-item/
  x-sdk-methods: [items.create]
  x-retry: never
  x-recovery: Look for it with `items.list` before you repeat it.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ItemCreateParams.yaml
        examples:
          default:
            value:
              name: Nilgiri frost tea, 250 g
              description: Loose leaf, winter harvest
              amount: 45000
              currency: INR
  responses:
    "200":
      description: The new item.
      content:
        application/json:
          schema:
            $ref: ./schemas/Item.yaml
          examples:
            default:
              $ref: ./examples/item.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The price is under one rupee, or the currency is missing or is not enabled on the account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
