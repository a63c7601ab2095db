parameters:
  - name: storeId
    in: path
    required: true
    description: The store's id.
    schema:
      type: string
    example: "1600000000000000034"
get:
  operationId: stores.get
  summary: Get a store
  description: Reads one store by id.
  tags: [Stores]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/store-detail/get-store-by-id
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The store.
      content:
        application/json:
          schema:
            $ref: ./schemas/StoreResponse.yaml
          examples:
            default:
              $ref: ./examples/store.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as a malformed or unknown id (`STORE_ID_INVALID`, `STORE_NOT_FOUND`).
patch:
  operationId: stores.update
  summary: Update a store
  description: Changes a store's details. Though it is a PATCH, it needs the same fields as a new store.
  tags: [Stores]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/store-detail/update-store
  x-retry: safe
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/StoreUpdateParams.yaml
        examples:
          default:
            $ref: ./examples/store-details.yaml
  responses:
    "200":
      description: The changed store.
      content:
        application/json:
          schema:
            $ref: ./schemas/StoreResponse.yaml
          examples:
            default:
              $ref: ./examples/store.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as a malformed or unknown id (`STORE_ID_INVALID`, `STORE_NOT_FOUND`).
delete:
  operationId: stores.delete
  summary: Delete a store
  description: Removes a store for good.
  tags: [Stores]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/store-detail/delete-store
  x-retry: never
  x-recovery: Call `stores.get` to see whether the store is still there.
  x-evidence: published
  responses:
    "200":
      description: The store is gone.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/SuccessResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as an unknown id (`STORE_NOT_FOUND`) or the merchant's default store
        (`DEFAULT_STORE_DELETE_NOT_ALLOWED`).
