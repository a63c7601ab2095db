type: object
description: The facts that tell a person apart from others of the same name in screening.
additionalProperties: false
properties:
  date_of_birth:
    type: object
    description: When the person was born.
    additionalProperties: false
    properties:
      day:
        type: integer
        description: The day of the month.
        minimum: 1
        maximum: 31
      month:
        type: integer
        description: The month.
        minimum: 1
        maximum: 12
      year:
        type: integer
        description: The year, in four digits.
  place_of_birth:
    type: string
    description: Where the person was born.
  tax_identity:
    type: array
    description: The person's tax numbers.
    items:
      type: object
      additionalProperties: false
      properties:
        name:
          type: string
          description: The kind of number, such as `PAN`.
        value:
          type: string
          description: The number.
