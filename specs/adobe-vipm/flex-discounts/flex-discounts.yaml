parameters:
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: flexDiscounts.list
  summary: List flexible discounts
  description: >-
    Lists the present and coming promotions for a segment and a country. A closed discount shows only in a search for
    its code.
  tags: [Flexible discounts]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/flex-discounts/apis
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: link
    items: flexDiscounts
    next: links.next.uri
    sizeParam: limit
    maxSize: 50
    unsizedBy: flex-discount-id
  parameters:
    - name: market-segment
      in: query
      required: true
      description: The kind of buyer, which the partner's contract must cover.
      schema:
        $ref: ../common/schemas/MarketSegmentInput.yaml
      example: COM
    - name: country
      in: query
      required: true
      description: The buyer's country, which the partner's contract must cover.
      schema:
        $ref: ../common/schemas/CountryInput.yaml
      example: US
    - name: categories
      in: query
      description: Only ordinary (`STANDARD`) or only introductory (`INTRO`) discounts. The default is both.
      schema:
        type: string
        enum: [STANDARD, INTRO]
    - name: offer-ids
      in: query
      description: Only discounts for these offers.
      schema:
        type: array
        items:
          type: string
      explode: false
      example: [65301111CA01A12, 65302222CA01A12]
    - name: flex-discount-id
      in: query
      description: Only the discount with this id. No other optional parameter can go with it, `limit` included.
      schema:
        type: string
        maxLength: 40
    - name: flex-discount-code
      in: query
      description: Only the discount with this code, open or closed.
      schema:
        type: string
    - name: include-eligible-reusable-discounts
      in: query
      description: Adds discounts that have ended but can still be reused.
      schema:
        type: boolean
      x-quirk: The example links of flexible discounts misspell a parameter as `include-eligbile-reusable-discounts`.
    - name: start-date
      in: query
      description: >-
        Only discounts available at or after this time. Adobe says to send today's date to get only those that run
        now.
      schema:
        $ref: ../common/schemas/DateFilter.yaml
    - name: end-date
      in: query
      description: Only discounts available at or before this time.
      schema:
        $ref: ../common/schemas/DateFilter.yaml
    - $ref: ../common/parameters/LimitTo50.yaml
    - $ref: ../common/parameters/Offset.yaml
  responses:
    2XX:
      description: A page of discounts.
      content:
        application/json:
          schema:
            $ref: ./schemas/FlexDiscountList.yaml
          examples:
            default:
              $ref: ./examples/flex-discount-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The partner does not sell in the country (1178), or a one-time code has been spent (2142).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: Adobe could not make sense of the search.
    default:
      $ref: ../common/responses/Failure.yaml
