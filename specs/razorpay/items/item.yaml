parameters:
  - $ref: ./parameters/ItemId.yaml
get:
  operationId: items.get
  summary: Get an item
  description: Reads one item by id.
  tags: [Items]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/fetch-with-id-item/
  x-sdk-methods: [items.fetch]
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The item.
      content:
        application/json:
          schema:
            $ref: ./schemas/Item.yaml
          examples:
            default:
              $ref: ./examples/item.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: items.update
  summary: Update an item
  description: Changes an item's name, description or price, or takes it out of use.
  tags: [Items]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/update-item/
  x-sdk-methods: [items.edit]
  x-retry: safe
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ItemUpdateParams.yaml
        examples:
          default:
            value:
              description: Loose leaf, winter harvest
              amount: 45000
  responses:
    "200":
      description: The item after the change.
      content:
        application/json:
          schema:
            $ref: ./schemas/Item.yaml
          examples:
            default:
              $ref: ./examples/item.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is unknown, or the name or the price is not valid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
delete:
  operationId: items.delete
  summary: Delete an item
  description: Removes an item from your catalogue.
  tags: [Items]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/delete-item/
  x-sdk-methods: [items.delete]
  x-retry: never
  x-recovery: Call `items.get` to see whether it is still there.
  x-evidence: published
  responses:
    "200":
      description: The item is gone. The body is an empty array.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/EmptyList.yaml
          examples:
            default:
              value: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
