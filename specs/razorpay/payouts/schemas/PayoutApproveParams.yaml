type: object
description: An approval of a payout.
additionalProperties: false
required: [remarks]
properties:
  remarks:
    type: string
    description: Why the approver agrees.
