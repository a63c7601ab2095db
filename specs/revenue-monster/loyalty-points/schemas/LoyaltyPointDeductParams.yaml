type: object
description: Points to take, and from whom.
additionalProperties: false
required: [point, memberId]
properties:
  point:
    type: integer
    minimum: 1
    description: How many points to take.
  memberId:
    type: string
    description: The member's id.
    x-quirk: >-
      The page for deducting points marks `memberId` optional and speaks of phone numbers, but lists no other way to
      name the member.
