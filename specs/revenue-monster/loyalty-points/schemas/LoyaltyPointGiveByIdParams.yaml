type: object
description: Points for the member with an id.
x-reply: SuccessResponse
additionalProperties: false
required: [type, point, memberId]
properties:
  type:
    type: string
    const: ID
    description: Picks the member by id.
  point:
    type: integer
    minimum: 1
    description: How many points to give.
  memberId:
    type: string
    description: The member's id.
