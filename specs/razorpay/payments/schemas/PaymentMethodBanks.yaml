description: Each bank's name, by its code.
anyOf:
  - type: object
    title: Names by code
    additionalProperties:
      type: string
  - $ref: ../../common/schemas/EmptyList.yaml
