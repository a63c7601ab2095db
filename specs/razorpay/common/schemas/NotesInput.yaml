type: object
description: Up to 15 key-value pairs of your own, each value 512 characters at most.
x-quirk: Most pages limit a note to 256 characters, but the API takes 512.
maxProperties: 15
additionalProperties:
  type: [string, number, boolean]
  maxLength: 512
