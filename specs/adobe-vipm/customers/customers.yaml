parameters:
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
post:
  operationId: customers.create
  summary: Create a customer
  description: >-
    Opens a customer account under a reseller. It comes back pending (1002), and turns active or inactive once Adobe
    has checked it. A pending customer can order, but those orders fail if it turns inactive.
  tags: [Customers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/customer-account/create-customer-account
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: >-
    Look for the company with `resellers.listCustomers`, among pending (1002) accounts too, before you create it again.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CustomerCreateParams.yaml
        examples:
          default:
            summary: A commercial customer
            value:
              resellerId: "1000730518"
              externalReferenceId: CUST-0482
              companyProfile:
                companyName: Larkfield Print Studio
                preferredLanguage: en-US
                marketSegment: COM
                address:
                  country: US
                  region: OR
                  city: Portland
                  addressLine1: 418 Alder Yard
                  postalCode: "97204"
                contacts:
                  - firstName: Studio
                    lastName: Admin
                    email: admin@larkfield.example
          governmentAgency:
            summary: A large government agency
            value:
              resellerId: "1000730518"
              companyProfile:
                companyName: Tamarack Basin Water Authority
                preferredLanguage: en-US
                marketSegment: GOV
                marketSubSegments: [STATE]
                address:
                  country: US
                  region: OR
                  city: Salem
                  addressLine1: 90 Weir Road
                  postalCode: "97301"
                contacts:
                  - firstName: Licensing
                    lastName: Desk
                    email: licensing@tamarack-water.example
              benefits:
                - type: LARGE_GOVERNMENT_AGENCY
  responses:
    2XX:
      description: The new customer.
      content:
        application/json:
          schema:
            $ref: ./schemas/Customer.yaml
          examples:
            default:
              value:
                customerId: "1004400271"
                resellerId: "1000730518"
                externalReferenceId: CUST-0482
                status: "1002"
                companyProfile:
                  companyName: Larkfield Print Studio
                  preferredLanguage: en-US
                  marketSegment: COM
                  address:
                    country: US
                    region: OR
                    city: Portland
                    addressLine1: 418 Alder Yard
                    postalCode: "97204"
                  contacts:
                    - firstName: Studio
                      lastName: Admin
                      email: admin@larkfield.example
                globalSalesEnabled: false
                discounts:
                  - offerType: LICENSE
                    level: "01"
                cotermDate: ""
                creationDate: "2025-03-28T10:12:00Z"
                links:
                  self:
                    uri: /v3/customers/1004400271
                    method: GET
                    headers: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field or the address is bad (1117, 1118, 2126), the reseller is inactive (1126), the account exists (1127),
        the segment is not allowed (2135), a commitment is out of range (1135), or a rule for large government
        agencies is broken (1147, 1163, 1164, 1167, 1168).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The reseller is unknown (1115).
    default:
      $ref: ../common/responses/Failure.yaml
