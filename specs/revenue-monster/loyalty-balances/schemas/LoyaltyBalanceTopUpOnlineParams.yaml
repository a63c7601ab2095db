type: object
description: A top-up for a member to pay online. Give the return address in one of its two spellings.
additionalProperties: false
required: [topUpAmount]
properties:
  topUpAmount:
    type: integer
    minimum: 1
    description: The sum to add. The page gives no unit; other amounts are in minor units (sen).
  redirectUrl:
    type: string
    description: Where the member goes after paying.
  redirectURL:
    type: string
    deprecated: true
    description: The Go SDK's spelling of `redirectUrl`.
    x-quirk: >-
      The page sends `redirectUrl` for an online top-up, but the Go SDK sends `redirectURL` and adds `memberId` and
      `platform`.
  memberId:
    type: string
    description: The same id as in the path. Only the Go SDK sends it.
  platform:
    type: string
    description: Where the top-up comes from. Only the Go SDK has it, and it lists no values.
