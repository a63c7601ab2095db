type: object
description: Fetches pictures of the features found on a MyKad. It is inferred from the Go SDK; no page has it.
x-reply: EkycLandmarksResponse
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./EkycServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: get-landmark-info
    description: The function's name.
  request:
    type: object
    description: The reading, and which features to fetch.
    additionalProperties: false
    required: [id]
    properties:
      id:
        type: string
        description: The id of the MyKad reading.
      landmarks:
        type: [array, "null"]
        description: >-
          The features to fetch, by their `prediction`, such as `msc_logo`. The Go SDK sends null when none is named.
        items:
          type: string
