type: object
description: A new reseller.
additionalProperties: false
required: [distributorId, companyProfile]
properties:
  distributorId:
    type: string
    description: Adobe's id for the distributor that it sells under.
    maxLength: 40
  externalReferenceId:
    type: string
    description: Your own reference, which need not be unique.
    maxLength: 35
  companyProfile:
    $ref: ./ResellerProfileInput.yaml
