description: Your own key-value pairs, as you stored them.
x-quirk: With no pairs stored, the value is `[]` or null instead of an empty object.
anyOf:
  - type: object
    additionalProperties:
      description: Usually text, a number or a boolean. A list or an object that was stored comes back as it is.
      x-free-form: The values are the merchant's own.
      x-quirk: The pages allow only short values in `notes`, but an order keeps nested objects and lists as they were sent.
      x-api:
        description: >-
          The value that you stored. It is typed as the client can store it, though a list or an object that other code
          stored comes back as it is.
        x-typed-as: [string, number, boolean]
  # Spectral resolves a ./ reference here against the folder of the file that uses Notes.
  - $ref: ../../common/schemas/EmptyList.yaml
  - type: "null"
