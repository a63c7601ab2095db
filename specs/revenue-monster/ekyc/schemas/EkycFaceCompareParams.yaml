type: object
description: Tells whether two photos show the same person.
x-reply: EkycFaceComparisonResponse
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./EkycServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: face-compare
    description: The function's name.
  request:
    type: object
    description: The two photos.
    additionalProperties: false
    required: [query_image_content_1, query_image_content_2]
    properties:
      query_image_content_1:
        type: string
        description: One face, in base64.
      query_image_content_2:
        type: string
        description: The other face, in base64.
