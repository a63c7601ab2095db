parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
post:
  operationId: deployments.create
  summary: Create a deployment
  description: >-
    Adds a site abroad to a customer that has `globalSalesEnabled`. Order lines then name it to buy for that country.
  tags: [Deployments]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/deployment-management/create-deployment
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: Look for the address with `deployments.list` before you create the deployment again.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/DeploymentCreateParams.yaml
        examples:
          default:
            value:
              companyProfile:
                address:
                  country: DE
                  region: HH
                  city: Hamburg
                  addressLine1: Speicherweg 14
                  postalCode: "20457"
  responses:
    2XX:
      description: The new deployment.
      content:
        application/json:
          schema:
            $ref: ./schemas/Deployment.yaml
          examples:
            default:
              $ref: ./examples/deployment.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The partner (1139) or the customer (1140) has no global sales, or the site is in the customer's own country
        (1141).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
get:
  operationId: deployments.list
  summary: List a customer's deployments
  description: Lists a customer's sites abroad, active or not.
  tags: [Deployments]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/deployment-management/get-deployment
  x-retry: safe
  x-evidence: inferred
  x-pagination:
    style: link
    items: items
    id: deploymentId
    next: links.next.uri
    sizeParam: limit
    maxSize: 100
  parameters:
    - name: status
      in: query
      description: Only active (1000) or only inactive (1004) deployments.
      schema:
        type: string
        enum: ["1000", "1004"]
      example: "1000"
    - name: limit
      in: query
      description: How many deployments a page holds.
      schema:
        type: integer
        minimum: 1
        maximum: 100
        default: 25
    - $ref: ../common/parameters/Offset.yaml
  responses:
    2XX:
      description: A page of deployments.
      content:
        application/json:
          schema:
            $ref: ./schemas/DeploymentList.yaml
          examples:
            default:
              value:
                totalCount: 1
                count: 1
                offset: 0
                limit: 25
                items:
                  - deploymentId: "1400052963"
                    status: "1000"
                    companyProfile:
                      address:
                        country: DE
                        region: HH
                        city: Hamburg
                        addressLine1: Speicherweg 14
                        postalCode: "20457"
                    creationDate: "2026-01-05T09:00:00Z"
                    links:
                      self:
                        uri: /v3/customers/1004400271/deployments/1400052963
                        method: GET
                        headers: []
                links:
                  self:
                    uri: /v3/customers/1004400271/deployments?offset=0&limit=25
                    method: GET
                    headers: []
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
