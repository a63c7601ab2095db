parameters:
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: switchPaths.list
  summary: List switch paths
  description: >-
    Lists the upgrades that a `SWITCH` order can make. Give either `market-segment` and `country`, or `customer-id`
    and `subscription-id`.
  tags: [Switch paths]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/mid-term/apis
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: offset
    items: productUpgrades
    total: totalCount
    offsetParam: offset
    sizeParam: limit
    maxSize: 20
  parameters:
    - name: market-segment
      in: query
      description: The kind of buyer. With a subscription, it is the customer's.
      schema:
        $ref: ../common/schemas/MarketSegmentInput.yaml
      x-quirk: >-
        The table for switch paths marks `market-segment` and `country` as required, but a search by subscription
        needs neither.
      example: COM
    - name: country
      in: query
      description: The buyer's country. With a subscription, the default is that of its deployment or its customer.
      schema:
        $ref: ../common/schemas/CountryInput.yaml
      example: US
    - name: language
      in: query
      description: The language edition of the offers.
      schema:
        type: string
        default: MULT
    - name: offer-id
      in: query
      description: Only paths from this offer.
      schema:
        type: string
    - name: customer-id
      in: query
      description: The customer that holds `subscription-id`.
      schema:
        type: string
    - name: subscription-id
      in: query
      description: Only paths open to this subscription.
      schema:
        type: string
    - $ref: ./parameters/SwitchPathLimit.yaml
    - $ref: ../common/parameters/Offset.yaml
  responses:
    2XX:
      description: A page of paths.
      content:
        application/json:
          schema:
            $ref: ./schemas/SwitchPathList.yaml
          examples:
            default:
              $ref: ./examples/switch-path-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    default:
      $ref: ../common/responses/Failure.yaml
