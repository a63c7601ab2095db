type: object
description: A business that sells Adobe's products under a distributor.
required: [resellerId, distributorId, status, companyProfile]
x-api:
  required: [externalReferenceId, creationDate, links]
x-null-if-unset: [tags, benefits]
properties:
  resellerId:
    type: string
    description: Adobe's id for the reseller.
  distributorId:
    type: string
    description: The distributor that it sells under.
  externalReferenceId:
    type: string
    description: Your own reference, which need not be unique. It can be empty.
  status:
    $ref: ../../common/schemas/AccountStatus.yaml
  companyProfile:
    $ref: ./ResellerProfile.yaml
  globalSalesEnabled:
    type: boolean
    description: Whether global sales are turned on for the account.
    x-quirk: >-
      Adobe's own sample app allows for `globalSalesEnabled`, `tags` and `benefits` on a reseller, which the pages
      give to customers alone.
  tags:
    type: array
    description: Adobe's labels for the reseller.
    items:
      type: string
  benefits:
    type: array
    description: The programmes that the account is in.
    items:
      $ref: ../../customers/schemas/Benefit.yaml
  creationDate:
    type: string
    description: When the account was made, as a UTC timestamp.
  links:
    $ref: ../../common/schemas/Links.yaml
