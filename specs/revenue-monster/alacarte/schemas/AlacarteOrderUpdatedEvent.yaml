type: object
description: The callback about an à la carte order. Its shape is inferred, and no `eventType` is known for it.
required: [function, data]
properties:
  function:
    type: string
    description: The function behind the callback. No source lists its values.
  header:
    type: object
    description: Whom the callback is for. It may be removed before delivery.
    properties:
      clientId:
        type: string
        description: The application that asked for callbacks.
      notificationUrls:
        type: [array, "null"]
        description: The URLs that receive it.
        items:
          type: string
  data:
    $ref: ./AlacarteOrder.yaml
