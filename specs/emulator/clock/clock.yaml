get:
  operationId: clock.get
  summary: Read the clock
  description: >-
    Gives the time that the emulator's timestamps, expiries and charges go by.
  tags: [Clock]
  responses:
    "200":
      description: The time.
      content:
        application/json:
          schema:
            $ref: ../schemas/ClockReading.yaml
          examples:
            default:
              value:
                now: "2026-01-15T10:00:00.000Z"
    default:
      $ref: ../responses/Failure.yaml
