type: object
description: Compares a selfie with the face on a MyKad that was read before. Its name is inferred from the Go SDK.
x-reply: EkycFaceComparisonResponse
x-quirk: >-
  The liveness page sends its two fields bare and names a host of its own, but the Go SDK sends them to `/v3/service` as
  the function `face-compare-with-mykad`.
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./EkycServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: face-compare-with-mykad
    description: The function's name.
  request:
    type: object
    description: The selfie and the card.
    additionalProperties: false
    required: [mykad_request_id, query_image_content]
    properties:
      mykad_request_id:
        type: string
        description: The `requestID` that `id-mykad` gave.
      query_image_content:
        type: string
        description: The selfie, in base64.
