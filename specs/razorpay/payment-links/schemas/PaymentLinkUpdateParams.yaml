type: object
description: Changes to an open payment link. A field that you leave out keeps its value.
additionalProperties: false
properties:
  reference_id:
    type: string
    description: Your own reference, which no other link may have.
    maxLength: 40
  expire_by:
    type: integer
    description: The new deadline to pay, in Unix seconds.
    minimum: 0
  accept_partial:
    type: boolean
    description: Whether the customer may pay in parts. A UPI link cannot allow it.
  reminder_enable:
    type: boolean
    description: Whether Razorpay reminds the customer to pay.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
