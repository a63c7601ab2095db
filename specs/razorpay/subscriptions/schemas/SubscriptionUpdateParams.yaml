type: object
description: Changes to a subscription. A field that you leave out keeps its value.
additionalProperties: false
properties:
  plan_id:
    type: string
    description: The plan to move to.
  offer_id:
    type: string
    description: An offer from the Dashboard, to discount the charges.
  quantity:
    type: integer
    description: How many times to charge the plan's price in each cycle.
    minimum: 1
  remaining_count:
    type: integer
    description: How many more cycles to bill. It changes `total_count` to match.
    minimum: 0
  start_at:
    type: integer
    description: The new start, in Unix seconds.
    minimum: 0
  schedule_change_at:
    type: string
    description: Whether the change takes effect at once or when the current cycle ends.
    enum: [now, cycle_end]
    default: now
  customer_notify:
    $ref: ../../common/schemas/FlagInput.yaml
    description: Whether Razorpay sends the customer messages about the subscription.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
    description: Up to 15 key-value pairs of your own. The Node SDK's types allow them here, and the page does not.
