type: object
description: How the next order ends.
additionalProperties: false
properties:
  status:
    type: string
    description: The order's final status.
    enum: ["1004", "1008", "1010", "1020", "1022", "1024", "1026"]
    default: "1004"
