type: object
description: The virtual account that an event is about.
required: [virtual_account]
properties:
  virtual_account:
    type: object
    description: The virtual account, wrapped.
    required: [entity]
    properties:
      entity:
        $ref: ./VirtualAccount.yaml
