type: object
description: A reseller as a list shows it. `resellers.get` has the rest.
required: [resellerId, distributorId, status, companyProfile]
x-null-if-unset: [externalReferenceId]
properties:
  resellerId:
    type: string
    description: Adobe's id for the reseller.
  distributorId:
    type: string
    description: The distributor that it sells under.
  externalReferenceId:
    type: string
    description: Your own reference. It can be empty.
  status:
    $ref: ../../common/schemas/AccountStatus.yaml
  companyProfile:
    $ref: ../../common/schemas/CompanySummary.yaml
  creationDate:
    type: string
    description: When the account was made, as a UTC timestamp.
  links:
    $ref: ../../common/schemas/Links.yaml
