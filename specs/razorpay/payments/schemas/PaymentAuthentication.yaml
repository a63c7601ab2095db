type: object
description: How a cardholder passed their bank's check.
properties:
  authentication_channel:
    type: [string, "null"]
    description: Where the check took place.
    x-known-values: [browser, app]
  version:
    type: [string, "null"]
    description: The version of the check's protocol. No page describes it, and each known payment has it empty.
