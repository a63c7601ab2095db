type: object
description: Starts to read a photo of a MyKad, the Malaysian identity card. Fetch the outcome with `get-mykad-result`.
x-reply: EkycMykadSubmitResponse
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./EkycServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: id-mykad
    description: The function's name.
  request:
    type: object
    description: The photo, and where to report.
    additionalProperties: false
    required: [query_image_content]
    properties:
      query_image_content:
        type: string
        description: The photo of the card, in base64.
      notify_url:
        type: string
        description: A URL that gets the result by POST. No page shows the body of that callback.
