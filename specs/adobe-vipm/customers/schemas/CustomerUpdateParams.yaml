type: object
description: Changes to a customer. The profile goes with each update, even where it stays the same.
additionalProperties: false
required: [companyProfile]
properties:
  externalReferenceId:
    type: string
    description: Your own reference, which need not be unique.
    maxLength: 35
  companyProfile:
    $ref: ./CustomerProfileUpdateInput.yaml
  globalSalesEnabled:
    type: boolean
    description: Lets the customer have deployments. The partner must be allowed to sell globally.
  benefits:
    type: array
    description: The programme to join, or the commitment to raise or extend.
    items:
      $ref: ./BenefitInput.yaml
  linkedMembership:
    $ref: ../../linked-memberships/schemas/LinkedMembershipInput.yaml
