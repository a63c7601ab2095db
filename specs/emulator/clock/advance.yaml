post:
  operationId: clock.advance
  summary: Advance the clock
  description: >-
    Runs what falls due in order, each at its own time, and answers once their webhooks were tried. One advance is ten
    years at most.
  tags: [Clock]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/Duration.yaml
        examples:
          default:
            value:
              days: 31
  responses:
    "200":
      description: The new time.
      content:
        application/json:
          schema:
            $ref: ../schemas/ClockReading.yaml
          examples:
            default:
              value:
                now: "2026-02-15T10:00:00.000Z"
    default:
      $ref: ../responses/Failure.yaml
