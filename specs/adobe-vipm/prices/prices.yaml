parameters:
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
post:
  operationId: prices.list
  summary: List the offers in a price list
  description: >-
    Reads one month's price list for a region, a segment and a currency. It changes nothing. The choice of list goes
    in the body, and the paging in the query.
  tags: [Prices]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/manage-pricing/
  x-retry: safe
  x-evidence: published
  x-read-only: true
  x-pagination:
    style: offset
    items: offers
    total: totalCount
    offsetParam: offset
    sizeParam: limit
    maxSize: 100
  parameters:
    - name: limit
      in: query
      description: How many offers a page holds. Adobe states no maximum, so iteration uses the 100 of its example.
      schema:
        type: integer
        minimum: 1
        default: 20
    - $ref: ../common/parameters/Offset.yaml
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PriceListParams.yaml
        examples:
          default:
            value:
              region: NA
              marketSegment: COM
              currency: USD
              priceListMonth: "202603"
              priceListType: STANDARD
              filters:
                offerId: 65301111CA01A12
              includeOfferAttributes: [estimatedStreetPrice]
  responses:
    2XX:
      description: A page of offers.
      content:
        application/json:
          schema:
            $ref: ./schemas/PriceList.yaml
          examples:
            default:
              value:
                priceListMonth: "202603"
                region: NA
                marketSegment: COM
                currency: USD
                priceListType: STANDARD
                totalCount: 1
                count: 1
                offset: 0
                limit: 20
                offers:
                  - offerId: 65301111CA01A12
                    productFamily: Acrobat Pro for teams
                    partnerPrice: "240.50"
                    estimatedStreetPrice: "275.00"
                    firstOrderDate: "2025-06-01T00:00:00.000+00:00"
                    lastOrderDate: "2027-05-31T00:00:00.000+00:00"
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The request is bad (5122), or the partner's contract is not in force (1159) or lacks the segment (1160), the
        currency or the region (1161).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: There is no such price list, or none at that offset (1162).
    default:
      $ref: ../common/responses/Failure.yaml
