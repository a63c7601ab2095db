description: Your own key-value pairs, as you stored them.
x-quirk: With no pairs stored, the value is `[]` or null instead of an empty object.
anyOf:
  - type: object
    additionalProperties:
      type: [string, number, boolean, "null"]
  - $ref: ./EmptyList.yaml
  - type: "null"
