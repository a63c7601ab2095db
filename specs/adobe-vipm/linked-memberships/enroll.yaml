parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - name: linkedMembershipId
    in: path
    required: true
    description: Adobe's id for the group.
    schema:
      type: string
    example: "31007745"
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
post:
  operationId: linkedMemberships.enroll
  summary: Add an agency to a linked membership
  description: >-
    Adds a large government agency to a group of such agencies in its country, with no code from the group's owner.
    Other customers join a group in the Admin Console.
  tags: [Linked memberships]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/lga/create
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: Read the customer with `customers.get` to see whether it has the linkedMembership.
  responses:
    2XX:
      description: The customer joined.
      content:
        application/json:
          schema:
            $ref: ./schemas/EnrollmentResponse.yaml
          examples:
            default:
              value:
                message: The customer joined the linked membership
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The customer and the group differ in country (1118) or distributor (1153), or the customer (1165) or the group
        (1166) is not set up for large government agencies.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer or the group is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
