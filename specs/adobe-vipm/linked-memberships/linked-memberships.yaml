parameters:
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: linkedMemberships.list
  summary: Search linked memberships
  description: >-
    Finds groups of large government agencies. Only a distributor that serves such agencies can search, and other
    groups never show. The list is not paged, and a search with no match is an error.
  tags: [Linked memberships]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/lga/create
  x-retry: safe
  x-evidence: published
  parameters:
    - name: country
      in: query
      required: true
      description: The groups' country.
      schema:
        type: string
        enum: [US, CA]
      example: US
    - name: name
      in: query
      description: Only groups with this text in their name.
      schema:
        type: string
        maxLength: 80
  responses:
    2XX:
      description: The groups.
      content:
        application/json:
          schema:
            $ref: ./schemas/LinkedMembershipList.yaml
          examples:
            default:
              value:
                - id: "31007745"
                  name: Tamarack Basin agencies
                  type: CONSORTIUM
                  marketSegment: GOV
                  country: US
                  membersCount: 3
                  benefitTypes: [LARGE_GOVERNMENT_AGENCY]
                  discounts:
                    - offerType: LICENSE
                      level: "07"
                  creationDate: "2025-08-19T15:02:44"
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The country is missing or not valid (1118).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: No group matches (1143).
    default:
      $ref: ../common/responses/Failure.yaml
