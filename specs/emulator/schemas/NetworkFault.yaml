type: object
description: A failure to put in the way of the next calls to one operation.
additionalProperties: false
required: [operationId, kind]
properties:
  operationId:
    type: string
    description: The operation, such as `payments.refund`.
  kind:
    type: string
    description: >-
      Before the call takes effect, `refuse` answers with `status`, `lose-request` breaks the connection, and `hang`
      never answers. After it took effect, `lose-reply` breaks the connection, and `fail-after` answers with a 5xx.
    enum: [refuse, lose-request, hang, lose-reply, fail-after]
  times:
    type: integer
    description: How many calls it meets, a client's retries included.
    minimum: 1
    default: 1
  status:
    type: integer
    description: The status of `refuse`, 503 by default, or of `fail-after`, 500 by default.
    minimum: 400
    maximum: 599
