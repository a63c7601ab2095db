type: object
description: Reads a photo of a MyKad and answers with the outcome. It is inferred from the Go SDK; no page has it.
x-reply: EkycMykadResponse
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./EkycServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: mykad
    description: The function's name.
  request:
    type: object
    description: The photo to read.
    additionalProperties: false
    required: [query_image_content]
    properties:
      query_image_content:
        type: string
        description: The photo of the card, in base64.
      ocr_engine:
        type: string
        description: The text recogniser to use. The SDK lists no values.
