name: subscriptionId
in: path
required: true
description: Adobe's id for the subscription.
schema:
  type: string
example: 4be07c19d2a84f0b8e6a5531c90d77NA
