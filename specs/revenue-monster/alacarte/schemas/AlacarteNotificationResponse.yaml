type: object
description: A reply that holds the callback settings.
required: [item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./AlacarteNotification.yaml
