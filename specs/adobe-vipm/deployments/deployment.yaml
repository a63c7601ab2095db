parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - name: deploymentId
    in: path
    required: true
    description: Adobe's id for the deployment.
    schema:
      type: string
    example: "1400052963"
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: deployments.get
  summary: Get a deployment
  description: Reads one of a customer's sites abroad.
  tags: [Deployments]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/deployment-management/get-deployment
  x-retry: safe
  x-evidence: published
  responses:
    2XX:
      description: The deployment.
      content:
        application/json:
          schema:
            $ref: ./schemas/Deployment.yaml
          examples:
            default:
              $ref: ./examples/deployment.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer or the deployment is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: deployments.update
  summary: Update a deployment
  description: Moves a site within its country, or turns it off or on again.
  tags: [Deployments]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/deployment-management/update-deployment
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: Read the deployment with `deployments.get` to see whether the change was made.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/DeploymentUpdateParams.yaml
        examples:
          default:
            summary: Turn a deployment on again
            value:
              status: "1000"
  responses:
    2XX:
      description: The changed deployment.
      content:
        application/json:
          schema:
            $ref: ./schemas/Deployment.yaml
          examples:
            default:
              $ref: ./examples/deployment.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The address is bad or in another country, or the deployment still has an active subscription.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer or the deployment is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
