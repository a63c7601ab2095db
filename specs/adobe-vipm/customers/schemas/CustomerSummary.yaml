type: object
description: A customer as a list shows it. `customers.get` has the rest.
required: [customerId, resellerId, status, companyProfile]
x-api:
  required: [creationDate, links]
x-null-if-unset: [externalReferenceId]
properties:
  customerId:
    type: string
    description: Adobe's id for the customer.
  resellerId:
    type: string
    description: The reseller that serves it.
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
