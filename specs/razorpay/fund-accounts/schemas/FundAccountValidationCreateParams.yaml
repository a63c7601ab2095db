description: What to validate, and how.
oneOf:
  - $ref: ./SavedFundAccountValidationCreateParams.yaml
  - $ref: ./CompositeFundAccountValidationCreateParams.yaml
  - $ref: ./ReversePennyDropCreateParams.yaml
