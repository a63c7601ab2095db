type: object
description: Changes to a reseller.
additionalProperties: false
required: [companyProfile]
properties:
  externalReferenceId:
    type: string
    description: Your own reference, which need not be unique.
    maxLength: 35
  companyProfile:
    $ref: ./ResellerProfileUpdateInput.yaml
