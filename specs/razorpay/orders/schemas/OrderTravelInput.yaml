type: object
description: More about an item that belongs to a journey.
additionalProperties: false
properties:
  mode:
    type: string
    description: The means of transport.
    enum: [flight, train, bus, cab, others]
  sub_type:
    type: string
    description: What the item pays for.
    enum: [ticket, meal, insurance, preferred_seat, others]
  carrier_code:
    type: string
    description: The number of the flight or service.
  departure_city:
    type: string
    description: The code of the city where the journey starts.
  arrival_city:
    type: string
    description: The code of the city where it ends.
  departure_timestamp:
    type: [integer, string]
    description: When it starts, in Unix seconds, as a number or a string of digits.
    pattern: ^\d+$
  travellers:
    type: array
    description: The passengers.
    items:
      $ref: ./OrderTravellerInput.yaml
