parameters:
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: notifications.list
  summary: List notifications
  description: >-
    Lists a reseller's customers that added licences in the Admin Console in the last seven days, for which the
    partner has yet to order.
  tags: [Notifications]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/notification-management/
  x-retry: safe
  x-evidence: inferred
  x-pagination:
    style: offset
    items: items
    total: totalCount
    offsetParam: offset
    sizeParam: limit
    maxSize: 100
  parameters:
    - name: notification-type
      in: query
      required: true
      description: The kind of notification. Adobe has only one.
      schema:
        type: string
        enum: [LICENSES_PENDING_PARTNER_ORDER]
      example: LICENSES_PENDING_PARTNER_ORDER
    - name: reseller-id
      in: query
      required: true
      description: The reseller whose customers to look at.
      schema:
        type: string
      example: "1000730518"
    - name: limit
      in: query
      description: How many notifications a page holds. Adobe allows any 32-bit number, and iteration uses 100.
      schema:
        type: integer
        minimum: 0
    - $ref: ../common/parameters/Offset.yaml
  responses:
    2XX:
      description: A page of notifications.
      content:
        application/json:
          schema:
            $ref: ./schemas/NotificationList.yaml
          examples:
            default:
              value:
                totalCount: 1
                count: 1
                offset: 0
                limit: 10
                items:
                  - notificationType: LICENSES_PENDING_PARTNER_ORDER
                    customerId: "1004400271"
                    resellerId: "1000730518"
                    links:
                      self:
                        uri: /v3/customers/1004400271/open-acquisitions
                        method: GET
                        headers: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    default:
      $ref: ../common/responses/Failure.yaml
