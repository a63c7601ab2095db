type: object
description: The ids of the objects that exist from the start, and any public key, by name.
additionalProperties:
  type: string
