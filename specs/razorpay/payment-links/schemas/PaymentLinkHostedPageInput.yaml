type: object
description: Changes to the details that a link's page shows beside the payment form.
additionalProperties: false
properties:
  label:
    type: object
    description: Your own wording, in any language, for the page's labels.
    additionalProperties: false
    properties:
      receipt:
        type: string
        description: The label of your reference.
      description:
        type: string
        description: The label of what the payment is for.
      amount_payable:
        type: string
        description: The label of the whole amount.
      amount_paid:
        type: string
        description: The label of the amount once it is paid.
      amount_due:
        type: string
        description: The label of the amount still owed.
      partial_amount_paid:
        type: string
        description: The label of the parts paid so far.
      partial_amount_due:
        type: string
        description: The label of what is left after a part is paid.
      expire_by:
        type: string
        description: The label of the deadline.
      expired_on:
        type: string
        description: The text that shows after the deadline.
  show_preferences:
    type: object
    description: Which details the page shows.
    additionalProperties: false
    properties:
      issued_to:
        type: boolean
        description: Whether to show whom the link is for.
