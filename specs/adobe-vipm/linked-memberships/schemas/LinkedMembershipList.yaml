type: array
description: The groups that match a search, as a bare array.
items:
  $ref: ./LinkedMembership.yaml
