parameters:
  - $ref: ./parameters/ResellerId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: resellers.get
  summary: Get a reseller
  description: Reads a reseller with its whole profile.
  tags: [Resellers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/reseller-account/get-reseller-account
  x-retry: safe
  x-evidence: published
  responses:
    2XX:
      description: The reseller.
      content:
        application/json:
          schema:
            $ref: ./schemas/Reseller.yaml
          examples:
            default:
              $ref: ./examples/reseller.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The reseller is unknown (1115).
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: resellers.update
  summary: Update a reseller
  description: >-
    Replaces a reseller's profile, so send the parts that stay the same too. Market segments can be added, but not
    dropped.
  tags: [Resellers]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/reseller-account/update-reseller-account
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: Read the reseller with `resellers.get` to see whether the change was made.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ResellerUpdateParams.yaml
        examples:
          default:
            value:
              companyProfile:
                companyName: Larkfield Software Supply
                preferredLanguage: en-US
                marketSegments: [COM, GOV]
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
      description: The changed reseller.
      content:
        application/json:
          schema:
            $ref: ./schemas/Reseller.yaml
          examples:
            default:
              $ref: ./examples/reseller.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field or the address is bad (1117, 1118), a fixed field differs (1119), the account is pending or blocked
        (1125), or a segment is dropped (1134, 5122) or not allowed (2135).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The reseller is unknown (1115).
    default:
      $ref: ../common/responses/Failure.yaml
