type: object
description: An organisation that buys through a reseller.
required: [customerId, resellerId, status, companyProfile]
x-api:
  required: [externalReferenceId, globalSalesEnabled, discounts, cotermDate, creationDate, links]
x-null-if-unset: [tags, benefits, linkedMembership]
properties:
  customerId:
    type: string
    description: Adobe's id for the customer.
  resellerId:
    type: string
    description: The reseller that serves it.
  externalReferenceId:
    type: string
    description: Your own reference, which need not be unique. It can be empty.
  status:
    $ref: ../../common/schemas/AccountStatus.yaml
  companyProfile:
    $ref: ./CustomerProfile.yaml
  globalSalesEnabled:
    type: boolean
    description: Whether it can have deployments, and so buy outside its own country.
    x-quirk: >-
      The resource page types a customer's `globalSalesEnabled` and `tags` as strings, but they are a boolean and an
      array.
  tags:
    type: array
    description: Adobe's labels for the customer.
    items:
      type: string
      x-known-values:
        HVD_MIGRATED_CUSTOMER: It came from VIP with a high-volume discount.
  discounts:
    type: array
    description: Its discount level for each type of offer.
    items:
      $ref: ./VolumeDiscount.yaml
  benefits:
    type: array
    description: The programmes that it is in or has asked to join.
    items:
      $ref: ./Benefit.yaml
  linkedMembership:
    $ref: ../../linked-memberships/schemas/LinkedMembership.yaml
    description: The group that it pools its purchases with, if any.
  cotermDate:
    type: string
    description: >-
      The anniversary on which its subscriptions renew, as `YYYY-MM-DD`. Empty until the first order or an accepted
      commitment sets it.
  creationDate:
    type: string
    description: When the account was made, as a UTC timestamp.
  links:
    $ref: ../../common/schemas/Links.yaml
