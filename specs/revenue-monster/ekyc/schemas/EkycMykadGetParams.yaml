type: object
description: Reads what was found on a MyKad.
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
    const: get-mykad-result
    description: The function's name.
  request:
    type: object
    description: The reading to fetch.
    additionalProperties: false
    required: [id]
    properties:
      id:
        type: string
        description: The `requestID` that `id-mykad` gave.
