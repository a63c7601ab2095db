type: object
description: A site abroad, for which a customer can buy that country's offers in its currency.
required: [deploymentId, status, companyProfile]
x-api:
  required: [creationDate, links]
properties:
  deploymentId:
    type: string
    description: Adobe's id for the deployment.
  status:
    type: string
    description: Whether it is in use.
    x-known-values:
      "1000": Active.
      "1004": Inactive.
  companyProfile:
    type: object
    description: The site's profile, which is only an address.
    required: [address]
    properties:
      address:
        $ref: ../../common/schemas/Address.yaml
  creationDate:
    type: string
    description: When it was made, as a UTC timestamp.
  links:
    $ref: ../../common/schemas/Links.yaml
