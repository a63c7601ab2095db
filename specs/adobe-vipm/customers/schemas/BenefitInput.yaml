description: A programme to join. A customer cannot be in both.
oneOf:
  - $ref: ./ThreeYearCommitInput.yaml
  - $ref: ./LargeGovernmentAgencyInput.yaml
