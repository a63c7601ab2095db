type: object
description: A change of reseller, or a trial of one.
x-read-only: { action: PREVIEW }
additionalProperties: false
required: [type, action, approvalCode, resellerId, requestedBy]
properties:
  type:
    type: string
    description: The kind of transfer.
    const: RESELLER_CHANGE
  action:
    type: string
    description: >-
      `PREVIEW` shows what would move, and `COMMIT` moves it.
    enum: [PREVIEW, COMMIT]
  approvalCode:
    type: string
    description: The code that the customer's administrator made in the Admin Console. It lasts seven days.
  resellerId:
    type: string
    description: The new reseller.
    maxLength: 40
  requestedBy:
    type: string
    description: The email address of the customer's administrator who asked for the change.
    format: email
