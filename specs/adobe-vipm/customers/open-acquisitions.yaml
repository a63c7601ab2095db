parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: customers.listOpenAcquisitions
  summary: List licences that wait for an order
  description: >-
    Lists the licences that a customer added in the Admin Console and that the partner has yet to order.
    `notifications.list` tells which customers have some. The list is not paged.
  tags: [Customers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/customer-account/get-licenses
  x-retry: safe
  x-evidence: published
  responses:
    2XX:
      description: The licences.
      content:
        application/json:
          schema:
            $ref: ./schemas/OpenAcquisitionList.yaml
          examples:
            default:
              value:
                customerId: "1004400271"
                resellerId: "1000730518"
                licenseCount: 1
                unpaidLicenses:
                  - referenceId: PO640218835907114526
                    productName: Illustrator
                    baseOfferId: 65303333CA01A12
                    quantity: 1
                    creationDate: "2026-02-16T13:40:00Z"
                    expiryDate: "2026-02-23T13:40:00Z"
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
