type: object
description: A customer's standing agreement to be charged for a plan in each billing cycle.
required: [id, entity, plan_id, status, quantity, total_count, paid_count, created_at]
x-api:
  required: [current_start, current_end, ended_at, notes, charge_at, start_at, end_at, auth_attempts, customer_notify]
  forms:
    # Each sample of a new subscription has these, which other replies lacked in 2017.
    CreatedSubscription:
      required: [remaining_count, expire_by, short_url, has_scheduled_changes, change_scheduled_at]
properties:
  id:
    type: string
    description: The subscription's id, which starts with `sub_`.
  entity:
    type: string
    const: subscription
    description: The kind of entity.
  plan_id:
    type: string
    description: The plan that sets the price and the length of a cycle.
  customer_id:
    type: [string, "null"]
    description: The customer who pays. It is absent or null before they authorise, and can stay null after.
    x-quirk: The page says that authorisation fills a subscription's `customer_id`, but active ones can still have null.
  customer_email:
    type: [string, "null"]
    description: The customer's email address. Null until it is known.
  customer_contact:
    type: [string, "null"]
    description: The customer's phone number. Null until it is known.
  status:
    type: string
    description: Where the subscription is in its life.
    x-quirk: A subscription's `status` can be `paused`, which the entity's table and the Node SDK's types omit.
    x-known-values:
      created: The customer has yet to authorise it.
      authenticated: The customer has authorised it, and the first cycle has not begun.
      active: It is being billed.
      pending: A charge failed, and Razorpay is trying again.
      halted: Each retry failed. Invoices are still raised, but not charged.
      paused: Billing has stopped until it is resumed.
      cancelled: It was ended early, and cannot restart.
      completed: Its last cycle has been billed.
      expired: The customer did not authorise it in time.
  type:
    type: integer
    description: A code that some webhooks carry. Razorpay does not say what it means.
    x-webhook-only: true
  current_start:
    type: [integer, "null"]
    description: When the current cycle began, in Unix seconds. Null before the first cycle.
  current_end:
    type: [integer, "null"]
    description: When the current cycle ends, in Unix seconds. Null before the first cycle.
  ended_at:
    type: [integer, "null"]
    description: When the subscription was cancelled or completed, in Unix seconds. Null until then.
  quantity:
    type: integer
    description: How many times the plan's price is charged in each cycle, such as a number of seats.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  charge_at:
    type: [integer, "null"]
    description: When the next charge is due, in Unix seconds. Null when none is planned.
  start_at:
    type: [integer, "null"]
    description: When the first cycle begins, in Unix seconds. With no date given, it is null until authorisation.
  end_at:
    type: [integer, "null"]
    description: When the last cycle is billed, in Unix seconds. Null while the start is unknown.
  auth_attempts:
    type: integer
    description: How many times the current cycle's charge has been tried.
  total_count:
    type: integer
    description: How many cycles the subscription has in all.
  paid_count:
    type: integer
    description: How many cycles have been paid.
  remaining_count:
    type: integer
    description: How many cycles are still to be billed.
    x-quirk: The Node SDK types a subscription's `remaining_count` as a string, but it is an integer.
  customer_notify:
    type: boolean
    description: Whether Razorpay sends the customer messages about the subscription.
  created_at:
    type: integer
    description: When the subscription was created, in Unix seconds.
  expire_by:
    type: [integer, "null"]
    description: The customer's deadline to authorise, in Unix seconds. Null when you set none.
  short_url:
    type: [string, "null"]
    description: The page where the customer authorises the subscription. It is null in webhooks.
    x-api:
      description: The page where the customer authorises the subscription.
    x-quirk: A subscription's `short_url` is null in webhooks, though a fetch returns it.
  has_scheduled_changes:
    type: boolean
    description: Whether an update is waiting for the cycle to end.
  change_scheduled_at:
    type: [integer, "null"]
    description: When the waiting update takes effect, in Unix seconds. It can keep its value once that is cancelled.
    x-quirk: >-
      The subscription's table lists a string `schedule_change_at`, but replies carry a timestamp named
      `change_scheduled_at`.
  source:
    type: [string, "null"]
    description: Where the subscription was created, such as `api`.
  offer_id:
    type: [string, "null"]
    description: The offer that discounts the charges. Absent or null when there is none.
  payment_method:
    type: [string, "null"]
    description: How the customer pays. Absent or null before they authorise.
    x-known-values: [card, upi, emandate]
  card_mandate_id:
    type: [string, "null"]
    description: The mandate registered with the card's bank, if there is one. The page does not list this field.
  halted_at:
    type: [integer, "null"]
    description: When the subscription was halted, in Unix seconds. Absent or null if it never was.
    x-quirk: Newer subscription webhooks carry a `halted_at` that no page lists, and only null has been seen in it.
  paused_at:
    type: [integer, "null"]
    description: When the subscription was last paused, in Unix seconds. It can keep its value after a resume.
  pause_initiated_by:
    type: [string, "null"]
    description: Who paused the subscription, where `self` means you. Null while it is not paused.
  cancel_initiated_by:
    type: [string, "null"]
    description: Who cancelled the subscription. Null while it is not cancelled.
