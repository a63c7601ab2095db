type: object
description: A group of customers that pool their purchases to reach a better discount level.
required: [id]
x-api:
  required: [name, type]
properties:
  id:
    type: string
    description: Adobe's id for the group.
  name:
    type: string
    description: The group's name.
  type:
    type: string
    description: How the members are related.
    x-known-values:
      STANDARD: Parts or affiliates of one organisation.
      CONSORTIUM: Separate organisations under one managing body.
  linkedMembershipType:
    type: string
    description: The customer's part in the group. Present only on a customer.
    x-known-values:
      OWNER: It founded the group, and admits the others.
      MEMBER: It joined the group.
  marketSegment:
    $ref: ../../common/schemas/MarketSegment.yaml
  country:
    type: string
    description: The members' country, as an ISO 3166-1 code, in a group of large government agencies.
  membersCount:
    type: integer
    description: How many customers are in the group. Present only in a search.
  benefitTypes:
    type: array
    description: The programmes that the group is in.
    items:
      $ref: ../../customers/schemas/BenefitType.yaml
  discounts:
    type: array
    description: The levels that the group has earned. Present only in a search.
    items:
      $ref: ../../customers/schemas/VolumeDiscount.yaml
  creationDate:
    type: string
    description: When the group was founded, in UTC but with no zone written.
    x-quirk: >-
      A linked membership's `creationDate` has no `Z` or offset, unlike other timestamps, so JavaScript reads it as
      local time.
