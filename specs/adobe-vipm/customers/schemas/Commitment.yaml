type: object
description: A three-year commitment, or a request for one.
x-null-if-unset: [status, startDate, endDate]
properties:
  status:
    type: string
    description: Where it stands.
    x-known-values:
      REQUESTED: It waits for the customer's answer in the Admin Console.
      ACCEPTED: The customer agreed, and has 30 days to reach the minimum.
      DECLINED: The customer said no.
      COMMITTED: The minimum is met, and the prices apply.
      ACTIVE: It is in force, as a VIP membership shows it.
      NONCOMPLIANT: The minimum was not met, so the prices do not apply.
      EXPIRED: It has run out.
  startDate:
    type: string
    description: The first day, as `YYYY-MM-DD`. A request may have none before it is accepted.
  endDate:
    type: string
    description: The last day, as `YYYY-MM-DD`. A request may have none before it is accepted.
  minimumQuantities:
    type: array
    description: What the customer must keep.
    items:
      type: object
      required: [offerType, quantity]
      properties:
        offerType:
          type: string
          description: What is counted.
          x-known-values:
            LICENSE: Licences.
            CONSUMABLES: Things that are used up, such as signature transactions.
        quantity:
          type: integer
          description: The fewest units.
