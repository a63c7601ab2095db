post:
  operationId: stores.create
  summary: Create a store
  description: Adds a store to the merchant. Its address may come back in capitals.
  tags: [Stores]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/store-detail/create-store
  x-retry: never
  x-recovery: Look for the store with `stores.list` before you create it again.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/StoreCreateParams.yaml
        examples:
          default:
            $ref: ./examples/store-details.yaml
  responses:
    "200":
      description: The new store.
      content:
        application/json:
          schema:
            $ref: ./schemas/StoreResponse.yaml
          examples:
            default:
              $ref: ./examples/store.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as a merchant that already has its 10 stores (`STORE_MAXIMUM`).
