type: object
description: The event that was booked. It is required for the category `events`.
additionalProperties: false
required: [name]
properties:
  name:
    type: string
    description: The event's name.
  start_timestamp:
    type: integer
    description: When the event begins, in Unix seconds.
  end_timestamp:
    type: integer
    description: When the event ends, in Unix seconds.
  location:
    type: string
    description: The venue.
  room:
    type: string
    description: The room or hall.
  seats:
    type: array
    description: The names of the booked seats.
    x-quirk: The table describes a bill's `seats` as a string with their number, but the samples list them by name.
    items:
      type: string
