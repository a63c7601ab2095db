type: object
description: The notice that an event is about.
required: [notification]
properties:
  notification:
    type: object
    description: The notice as it was when the event happened.
    required: [entity]
    properties:
      entity:
        $ref: ./OrderNotification.yaml
