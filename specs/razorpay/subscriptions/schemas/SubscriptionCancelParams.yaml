type: object
description: When to cancel a subscription.
additionalProperties: false
properties:
  cancel_at_cycle_end:
    $ref: ../../common/schemas/FlagInput.yaml
    description: True lets the current cycle run out first. False, or leaving it out, cancels at once.
    x-quirk: >-
      The Node SDK sends `cancel_at_cycle_end: 1` for any truthy argument, even an object that sets the flag to false.
