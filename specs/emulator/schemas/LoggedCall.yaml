type: object
description: One call to the emulated API.
required: [at, method, path]
properties:
  at:
    type: string
    description: When it came, by the emulator's clock.
    format: date-time
  method:
    type: string
    description: Its HTTP method.
  path:
    type: string
    description: Its path, without the query.
  operationId:
    type: string
    description: Its operation, if the contract has one for it.
  status:
    type: integer
    description: The reply's status. A call that was dropped or left hanging has none.
