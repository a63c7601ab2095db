type: object
description: A stakeholder's phone numbers, each of 8 to 11 digits.
additionalProperties: false
properties:
  primary:
    type: [string, integer]
    description: The main number.
    minLength: 8
    maxLength: 11
  secondary:
    type: [string, integer]
    description: A second number.
    minLength: 8
    maxLength: 11
