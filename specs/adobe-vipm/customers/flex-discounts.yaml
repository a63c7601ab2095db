parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: customers.listFlexDiscounts
  summary: List a customer's reusable discounts
  description: Lists the reusable flexible discounts that a customer has used and can use again.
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
  parameters:
    - $ref: ../common/parameters/LimitTo50.yaml
    - $ref: ../common/parameters/Offset.yaml
  responses:
    2XX:
      description: A page of discounts.
      content:
        application/json:
          schema:
            $ref: ../flex-discounts/schemas/FlexDiscountList.yaml
          examples:
            default:
              $ref: ../flex-discounts/examples/flex-discount-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
