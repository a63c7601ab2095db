type: object
description: A discount card that one payer holds.
x-quirk: The membership tables write `updateAt` and `createAt`, but the example has `updatedAt` and `createdAt`.
required: [id]
x-null-if-unset: [card]
properties:
  id:
    type: string
    description: The id on the payer's card.
  memberId:
    type: string
    description: The member who holds it.
  cardId:
    type: string
    description: The kind of card that it is.
  transactionId:
    type: string
    description: The transaction that it was issued under.
  card:
    $ref: ./MembershipCard.yaml
  expiredAt:
    type: string
    format: date-time
    description: When it stops working.
  createdAt:
    type: string
    format: date-time
    description: When it was issued.
  updatedAt:
    type: string
    format: date-time
    description: When it last changed.
