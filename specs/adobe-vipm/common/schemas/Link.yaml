type: object
description: A call that reads a related resource.
required: [uri, method]
x-api:
  required: [headers]
properties:
  uri:
    type: string
    description: The path and query, relative to the API's origin.
  method:
    type: string
    description: The HTTP method to use.
  headers:
    type: array
    description: Headers that the call needs beyond the usual ones.
    items:
      type: object
      additionalProperties:
        type: string
