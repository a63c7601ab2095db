name: memberId
in: path
required: true
description: The member's id, as `loyaltyMembers.list` gives it.
schema:
  type: string
example: "1768003200123456789"
