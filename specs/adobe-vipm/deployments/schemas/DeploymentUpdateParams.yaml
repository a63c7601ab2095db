type: object
description: Changes to a deployment's address, its status, or both.
additionalProperties: false
properties:
  status:
    type: string
    description: Active (1000) or inactive (1004). A deployment with an active subscription cannot be made inactive.
    enum: ["1000", "1004"]
  companyProfile:
    $ref: ./DeploymentProfileInput.yaml
