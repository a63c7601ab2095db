type: object
description: The ids of the objects that exist from the start, by name.
additionalProperties:
  type: string
