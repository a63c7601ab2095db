parameters:
  - $ref: ./parameters/ResellerId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: resellers.listCustomers
  summary: List a reseller's customers
  description: Lists a reseller's customers in brief. By default it shows the active ones, newest first.
  tags: [Resellers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/customer-account/get-customer-list
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: offset
    items: accounts
    id: customerId
    total: totalCount
    offsetParam: offset
    sizeParam: limit
    maxSize: 50
  parameters:
    - $ref: ../common/parameters/AccountStatusFilter.yaml
    - $ref: ../common/parameters/CompanyNameFilter.yaml
    - name: from-created-date
      in: query
      description: Only customers made on or after this date. Adobe does not state its format.
      schema:
        type: string
    - name: to-created-date
      in: query
      description: Only customers made up to this date. Adobe does not state its format.
      schema:
        type: string
    - $ref: ../common/parameters/SortBy.yaml
    - $ref: ../common/parameters/OrderBy.yaml
    - $ref: ../common/parameters/LimitTo50.yaml
    - $ref: ../common/parameters/Offset.yaml
  responses:
    2XX:
      description: A page of customers.
      content:
        application/json:
          schema:
            $ref: ../customers/schemas/CustomerList.yaml
          examples:
            default:
              value:
                totalCount: 1
                count: 1
                offset: 0
                limit: 20
                accounts:
                  - customerId: "1004400271"
                    resellerId: "1000730518"
                    externalReferenceId: CUST-0482
                    status: "1000"
                    companyProfile:
                      companyName: Larkfield Print Studio
                    creationDate: "2025-03-28T10:12:00Z"
                    links:
                      self:
                        uri: /v3/customers/1004400271
                        method: GET
                        headers: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A filter, the sorting or the paging holds a bad value.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    default:
      $ref: ../common/responses/Failure.yaml
