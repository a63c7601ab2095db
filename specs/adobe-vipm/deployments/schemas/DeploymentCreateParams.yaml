type: object
description: A new deployment.
additionalProperties: false
required: [companyProfile]
properties:
  companyProfile:
    $ref: ./DeploymentProfileInput.yaml
