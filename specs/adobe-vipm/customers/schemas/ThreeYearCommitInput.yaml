type: object
description: A request for a three-year commitment. Send `commitmentRequest` or `recommitmentRequest`, not both.
additionalProperties: false
required: [type]
maxProperties: 2
properties:
  type:
    type: string
    description: The programme.
    const: THREE_YEAR_COMMIT
  commitmentRequest:
    $ref: ./CommitmentInput.yaml
    description: >-
      A first commitment, or a larger one. It replaces an earlier request, and is refused while a recommitment is
      asked for.
  recommitmentRequest:
    $ref: ./CommitmentInput.yaml
    description: A commitment to follow the present one, which must be `COMMITTED`.
