type: object
description: The event that a bill books.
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
    type: [array, "null"]
    description: The names of the booked seats.
    items:
      type: string
