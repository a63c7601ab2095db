parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: customers.get
  summary: Get a customer
  description: Reads a customer with its discount levels, commitments, linked membership and anniversary.
  tags: [Customers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/customer-account/get-customer-account
  x-retry: safe
  x-evidence: recorded
  responses:
    2XX:
      description: The customer.
      content:
        application/json:
          schema:
            $ref: ./schemas/Customer.yaml
          examples:
            default:
              $ref: ./examples/customer.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer is unknown (1116).
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: customers.update
  summary: Update a customer
  description: >-
    Changes a customer's profile. This is also how to ask for a three-year commitment, found a linked membership, turn
    on global sales, or make the customer a large government agency. Each contact in the request gets a welcome email.
  tags: [Customers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/customer-account/update-customer-account
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: >-
    Read the customer with `customers.get` before you send the update again, since each update emails the contacts.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CustomerUpdateParams.yaml
        examples:
          default:
            summary: Ask for a three-year commitment
            value:
              companyProfile:
                companyName: Larkfield Print Studio
                preferredLanguage: en-US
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
              benefits:
                - type: THREE_YEAR_COMMIT
                  commitmentRequest:
                    minimumQuantities:
                      - offerType: LICENSE
                        quantity: 15
          linkedMembership:
            summary: Found a linked membership
            value:
              companyProfile:
                companyName: Larkfield Print Studio
                preferredLanguage: en-US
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
              linkedMembership:
                type: STANDARD
                name: Larkfield studios
  responses:
    2XX:
      description: The changed customer.
      content:
        application/json:
          schema:
            $ref: ./schemas/Customer.yaml
          examples:
            default:
              $ref: ./examples/customer.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field or the address is bad (1117, 1118), a fixed field differs (1119), the account is pending or blocked
        (1125), the segment is not allowed (2135), global sales are not allowed (1139, 1140, 1142), or a rule for
        large government agencies is broken (1163, 1164, 1167, 1169, 1170).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer is unknown (1116).
    default:
      $ref: ../common/responses/Failure.yaml
