type: object
description: Reads the verdict on a MyKad and a selfie together.
x-reply: EkycResultResponse
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./EkycServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: get-ekyc-result
    description: The function's name.
  request:
    type: object
    description: The check to fetch.
    additionalProperties: false
    required: [id]
    properties:
      id:
        type: string
        description: The `requestID` that `id-mykad` gave.
      includes:
        type: [array, "null"]
        description: The photos to add to the reply.
        x-quirk: The Go SDK can ask an eKYC result for its photos with `includes`, which the page omits.
        items:
          type: string
          enum: [mykadImage, selfieImage]
