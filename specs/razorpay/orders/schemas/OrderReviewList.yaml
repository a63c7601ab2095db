type: object
description: The results of the screenings that an order asked for.
properties:
  entity:
    type: string
    const: collection
    description: The kind of entity.
  count:
    type: integer
    description: How many results there are.
  items:
    type: array
    description: One result for each screening.
    items:
      type: object
      properties:
        screening:
          type: string
          description: What the order was screened for.
          x-known-values:
            aml: Money laundering.
        risk_tier:
          type: string
          description: The risk that was found, or `pending` while the screening runs.
          x-known-values: [high, medium, low, pending]
        risk_factors_count:
          type: integer
          description: How many causes of risk were found.
        risk_factors:
          type: array
          description: The causes of risk.
          items:
            type: object
            properties:
              reason:
                type: string
                description: The cause as a code, such as `name_match_sanction_list`.
              source:
                type: string
                description: The request field that raised it.
              description:
                type: string
                description: What to supply to clear it.
