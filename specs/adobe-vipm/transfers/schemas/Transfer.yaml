type: object
description: The move of a customer to another reseller, or from VIP into the marketplace.
required: [transferId, status]
x-api:
  required: [customerId, resellerId, creationDate]
x-null-if-unset: [membershipId, approval]
properties:
  transferId:
    type: string
    description: Adobe's id for the transfer. Empty in a preview.
  status:
    type: string
    description: Where the transfer stands.
    x-known-values:
      "1000": Complete.
      "1002": Pending. A preview has this too.
      "1004": Failed.
  customerId:
    type: string
    description: The customer that moves. In a transfer from VIP it is empty until Adobe has made the account.
  resellerId:
    type: string
    description: The reseller that takes the customer on.
  membershipId:
    type: string
    description: The VIP membership that the customer comes from. Absent in a reseller change.
  approval:
    type: object
    description: The customer's consent to a reseller change, as a preview shows it.
    properties:
      code:
        type: string
        description: The approval code.
      expiry:
        type: string
        description: When the code runs out, as a UTC timestamp.
  totalCount:
    type: integer
    description: How many subscriptions move.
  lineItems:
    type: array
    description: The subscriptions that move. Where it is absent, read `items`.
    items:
      $ref: ./TransferLineItem.yaml
  items:
    type: array
    description: The subscriptions that move, as the example of `transfers.get` names them.
    items:
      $ref: ./TransferLineItem.yaml
    x-quirk: >-
      The example of reading a reseller change lists its subscriptions as `items`, while all other transfers have
      `lineItems`.
  benefits:
    type: array
    description: The programmes that the customer brings along.
    items:
      $ref: ../../customers/schemas/Benefit.yaml
  discounts:
    type: array
    description: The discount levels that the customer brings along.
    items:
      $ref: ../../customers/schemas/VolumeDiscount.yaml
  creationDate:
    type: string
    description: When the transfer was asked for, as a UTC timestamp.
  links:
    $ref: ../../common/schemas/Links.yaml
