type: object
description: The dispute to open.
additionalProperties: false
required: [id]
properties:
  id:
    type: string
    description: The payment's id.
  amount:
    type: integer
    description: How much is disputed. The default is all that was not refunded.
    minimum: 1
  phase:
    type: string
    description: The stage at which it opens.
    enum: [fraud, retrieval, chargeback, pre_arbitration, arbitration]
    default: chargeback
  verdict:
    type: string
    description: What the bank decides, a week after evidence is submitted.
    enum: [won, lost, closed, action_required]
    default: won
