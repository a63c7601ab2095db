parameters:
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
post:
  operationId: resellers.create
  summary: Create a reseller
  description: >-
    Opens an account for a reseller that has accepted Adobe's terms. It comes back pending (1002), and turns active or
    inactive once Adobe has checked it. A pending reseller can create customers.
  tags: [Resellers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/reseller-account/create-reseller-account
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: Look for the company with `resellers.list`, among pending (1002) accounts too, before you create it again.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ResellerCreateParams.yaml
        examples:
          default:
            value:
              distributorId: 6e2b7f14-90ac-4d3b-b5c8-17f0a4d9e263
              externalReferenceId: RES-0031
              companyProfile:
                companyName: Larkfield Software Supply
                preferredLanguage: en-US
                address:
                  country: US
                  region: WA
                  city: Tacoma
                  addressLine1: 72 Ferry Wharf
                  postalCode: "98402"
                contacts:
                  - firstName: Partner
                    lastName: Desk
                    email: partners@larkfield-supply.example
  responses:
    2XX:
      description: The new reseller.
      content:
        application/json:
          schema:
            $ref: ./schemas/Reseller.yaml
          examples:
            default:
              value:
                resellerId: "1000730518"
                distributorId: 6e2b7f14-90ac-4d3b-b5c8-17f0a4d9e263
                externalReferenceId: RES-0031
                status: "1002"
                companyProfile:
                  companyName: Larkfield Software Supply
                  preferredLanguage: en-US
                  marketSegments: [COM]
                  address:
                    country: US
                    region: WA
                    city: Tacoma
                    addressLine1: 72 Ferry Wharf
                    postalCode: "98402"
                  contacts:
                    - firstName: Partner
                      lastName: Desk
                      email: partners@larkfield-supply.example
                creationDate: "2024-11-05T17:20:00Z"
                links:
                  self:
                    uri: /v3/resellers/1000730518
                    method: GET
                    headers: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The distributor is unknown (1114), a field or the address is bad (1117, 1118, 2126), or a segment is not
        allowed (2135).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    default:
      $ref: ../common/responses/Failure.yaml
get:
  operationId: resellers.list
  summary: List resellers
  description: Lists the distributor's resellers in brief. By default it shows the active ones, newest first.
  tags: [Resellers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/reseller-account/get-reseller-list
  x-retry: safe
  x-evidence: inferred
  x-pagination:
    style: offset
    items: accounts
    id: resellerId
    total: totalCount
    offsetParam: offset
    sizeParam: limit
    maxSize: 50
  parameters:
    - $ref: ../common/parameters/AccountStatusFilter.yaml
    - $ref: ../common/parameters/CompanyNameFilter.yaml
    - $ref: ../common/parameters/SortBy.yaml
    - $ref: ../common/parameters/OrderBy.yaml
    - $ref: ../common/parameters/LimitTo50.yaml
    - $ref: ../common/parameters/Offset.yaml
  responses:
    2XX:
      description: A page of resellers.
      content:
        application/json:
          schema:
            $ref: ./schemas/ResellerList.yaml
          examples:
            default:
              value:
                totalCount: 1
                count: 1
                offset: 0
                limit: 20
                accounts:
                  - resellerId: "1000730518"
                    distributorId: 6e2b7f14-90ac-4d3b-b5c8-17f0a4d9e263
                    externalReferenceId: RES-0031
                    status: "1000"
                    companyProfile:
                      companyName: Larkfield Software Supply
                    creationDate: "2024-11-05T17:20:00Z"
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A filter, the sorting or the paging holds a bad value.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    default:
      $ref: ../common/responses/Failure.yaml
