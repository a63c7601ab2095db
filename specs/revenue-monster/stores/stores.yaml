get:
  operationId: stores.list
  summary: List stores
  description: Lists the merchant's stores. Payments need one of their ids.
  tags: [Stores]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/store-detail/store-details
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
    - $ref: ../common/parameters/Cursor.yaml
    - name: filter
      in: query
      description: A JSON object, as text, of conditions on fields. With `$gte` on `updatedAt`, it finds recent changes.
      x-quirk: The Go SDK filters the list of stores with `filter`, which the page omits.
      schema:
        type: string
      example: '{"updatedAt":{"$gte":"2026-01-01T00:00:00Z"}}'
  responses:
    "200":
      description: A page of stores.
      content:
        application/json:
          schema:
            $ref: ./schemas/StoreList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - id: "1600000000000000034"
                    name: Kopi Corner Bangsar
                    addressLine1: 12 JALAN KOPI 3
                    addressLine2: ""
                    postCode: "59100"
                    city: KUALA LUMPUR
                    state: W.P. KUALA LUMPUR
                    country: MALAYSIA
                    countryCode: "60"
                    phoneNumber: "300000123"
                    geoLocation:
                      latitude: 3.1302
                      longitude: 101.6711
                    status: ACTIVE
                    createdAt: "2026-01-05T02:30:00Z"
                    updatedAt: "2026-01-05T02:30:00Z"
                meta:
                  count: 1
                  total: 1
    default:
      $ref: ../common/responses/Failure.yaml
