parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - $ref: ./parameters/SubscriptionId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: subscriptions.listSwitchPaths
  summary: List a subscription's switch paths
  description: >-
    Lists the upgrades open to one subscription. Adobe names this path but shows neither parameters nor a reply, so
    both are assumed to be those of `switchPaths.list`, which is the documented way to ask the same.
  tags: [Switch paths]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/mid-term/faq
  x-retry: safe
  x-evidence: inferred
  x-quirk: The path for a subscription's switch paths appears only in the FAQ on upgrades, and not in the API reference.
  x-pagination:
    style: offset
    items: productUpgrades
    total: totalCount
    offsetParam: offset
    sizeParam: limit
    maxSize: 20
  parameters:
    - $ref: ../switch-paths/parameters/SwitchPathLimit.yaml
    - $ref: ../common/parameters/Offset.yaml
  responses:
    2XX:
      description: A page of paths.
      content:
        application/json:
          schema:
            $ref: ../switch-paths/schemas/SwitchPathList.yaml
          examples:
            default:
              $ref: ../switch-paths/examples/switch-path-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer or the subscription is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
