type: object
description: A rejection of a payout.
additionalProperties: false
required: [remarks]
properties:
  remarks:
    type: string
    description: Why the approver refuses.
