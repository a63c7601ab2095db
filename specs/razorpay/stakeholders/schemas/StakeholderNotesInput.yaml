type: object
description: Up to 15 key-value pairs of your own. Unlike other notes, each value can have 512 characters.
maxProperties: 15
additionalProperties:
  type: [string, number, boolean]
  maxLength: 512
