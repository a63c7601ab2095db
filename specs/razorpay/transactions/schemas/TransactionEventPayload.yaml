type: object
description: The transaction that an event is about.
required: [transaction]
properties:
  transaction:
    type: object
    description: The transaction, wrapped.
    required: [entity]
    properties:
      entity:
        $ref: ./Transaction.yaml
