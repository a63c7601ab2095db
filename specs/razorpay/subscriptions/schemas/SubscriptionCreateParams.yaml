type: object
description: A new subscription. Give its length as `total_count` or as `end_at`, but not both.
additionalProperties: false
required: [plan_id]
if:
  required: [end_at]
then:
  properties:
    total_count:
      not: {}
else:
  required: [total_count]
properties:
  plan_id:
    type: string
    description: The plan to bill by.
  total_count:
    type: integer
    description: How many cycles to bill, over 100 years at most. It is required unless you give `end_at`.
    minimum: 1
  end_at:
    type: integer
    description: When billing ends, in Unix seconds, in place of `total_count`.
    x-quirk: The page makes a subscription's `total_count` mandatory, but the API's errors offer `end_at` in its place.
    minimum: 0
  quantity:
    type: integer
    description: How many times to charge the plan's price in each cycle, such as a number of seats.
    minimum: 1
    default: 1
  start_at:
    type: integer
    description: When the first cycle begins, in Unix seconds. If left out, it begins when the customer authorises.
    minimum: 0
  expire_by:
    type: integer
    description: The customer's deadline to authorise, in Unix seconds. If left out, they have 30 years.
    minimum: 0
  customer_id:
    type: string
    description: A saved customer to subscribe. Integrations send it, though the page does not list it.
  customer_notify:
    $ref: ../../common/schemas/FlagInput.yaml
    description: Whether Razorpay sends the customer messages about the subscription. It does unless you say no.
  notify_info:
    type: object
    description: Where Razorpay sends the link to authorise, if `customer_notify` is on. The form is not filled in from it.
    additionalProperties: false
    properties:
      notify_phone:
        type: [string, integer]
        description: The customer's phone number. The page gives a string, and the Node SDK also allows a number.
      notify_email:
        type: string
        description: The customer's email address.
  addons:
    type: array
    description: Upfront charges, which are taken with the authorising payment.
    items:
      $ref: ./SubscriptionAddonInput.yaml
  offer_id:
    type: string
    description: An offer from the Dashboard, to discount the charges.
  source:
    type: string
    description: The name of the plugin or app that makes the subscription.
    x-quirk: Razorpay's own plugins send a subscription's `source`, which the page does not list.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
