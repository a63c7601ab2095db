type: object
description: The sub-merchant that an event is about.
required: [account]
properties:
  account:
    type: object
    description: The wrapper around the sub-merchant.
    required: [entity]
    properties:
      entity:
        $ref: ./Merchant.yaml
