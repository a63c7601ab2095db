description: Whether each choice is enabled, by its code.
x-quirk: The list of payment methods marks some choices with booleans and others with 1 or 0, and sends `[]` for none.
anyOf:
  - type: object
    title: Switches by code
    additionalProperties:
      type: [boolean, integer]
  - $ref: ../../common/schemas/EmptyList.yaml
