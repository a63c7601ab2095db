type: object
description: The emulator's time.
required: [now]
properties:
  now:
    type: string
    description: The time, in UTC.
    format: date-time
