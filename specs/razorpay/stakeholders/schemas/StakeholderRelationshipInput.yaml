type: object
description: A stakeholder's offices in the business.
additionalProperties: false
properties:
  director:
    type: boolean
    description: Whether the person is a director.
  executive:
    type: boolean
    description: Whether the person is an executive.
