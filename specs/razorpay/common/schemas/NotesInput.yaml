type: object
description: Up to 15 key-value pairs of your own, each value 256 characters at most.
maxProperties: 15
additionalProperties:
  type: [string, number, boolean]
  maxLength: 256
