type: object
description: Sets where the service sends its callbacks.
x-reply: AlacarteNotificationResponse
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./AlacarteServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: set.notification.webhook
    description: The function's name.
  request:
    type: object
    description: The callback settings.
    additionalProperties: false
    required: [notificationUrls]
    properties:
      notificationUrls:
        type: array
        maxItems: 3
        description: The URLs to call.
        items:
          type: string
      storeIds:
        type: array
        description: The stores to report on. Leave it out for all of them.
        items:
          type: string
