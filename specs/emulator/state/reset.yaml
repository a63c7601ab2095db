post:
  operationId: emulator.reset
  summary: Go back to the start
  description: >-
    Returns to the first seed and time, with no objects, faults or logs.
  tags: [State]
  responses:
    "200":
      $ref: ../responses/Done.yaml
    default:
      $ref: ../responses/Failure.yaml
