type: object
description: A reply that holds pictures of a MyKad's features. Its fields come from the Go SDK.
required: [item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The features.
    properties:
      results:
        type: array
        description: Those that were found.
        items:
          $ref: ./EkycLandmark.yaml
      messages:
        type: array
        description: Notes from the service.
        items:
          type: string
