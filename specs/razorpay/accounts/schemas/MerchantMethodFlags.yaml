type: object
description: The variants of a way to pay, each with 1 for on or 0 for off.
additionalProperties:
  type: integer
