type: object
description: >-
  A request for the prices of a large government agency. The customer must be in the US or Canada, in the `GOV`
  segment, with a sub-segment. An existing customer can ask in the last 30 days of its term, and changes at renewal.
additionalProperties: false
required: [type]
properties:
  type:
    type: string
    description: The programme.
    const: LARGE_GOVERNMENT_AGENCY
