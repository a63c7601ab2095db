type: object
description: A fault that waits for a call.
required: [operationId, kind, times]
properties:
  operationId:
    type: string
    description: The operation.
  kind:
    type: string
    description: What will happen.
  times:
    type: integer
    description: How many more calls it meets.
  status:
    type: integer
    description: The status that was asked for.
