type: object
description: How far to move the clock. The parts add up.
additionalProperties: false
properties:
  days:
    type: number
    description: Days of 24 hours.
    minimum: 0
  hours:
    type: number
    description: Hours.
    minimum: 0
  minutes:
    type: number
    description: Minutes.
    minimum: 0
  seconds:
    type: number
    description: Seconds.
    minimum: 0
