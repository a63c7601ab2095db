type: object
description: A programme that gives a customer better prices.
required: [type]
x-null-if-unset: [status]
properties:
  type:
    $ref: ./BenefitType.yaml
  status:
    type: string
    description: Where a large government agency stands. A commitment has its own status instead.
    x-known-values:
      ACTIVE: The agency's prices apply.
      PENDING_UPGRADE: The customer becomes such an agency at its next renewal.
  commitment:
    description: The three-year commitment in force. Null until orders reach the minimum.
    anyOf:
      - $ref: ./Commitment.yaml
      - type: "null"
  commitmentRequest:
    description: A first or larger commitment that was asked for. Null once it is met.
    anyOf:
      - $ref: ./Commitment.yaml
      - type: "null"
  recommitmentRequest:
    description: A commitment that was asked for to follow the present one.
    anyOf:
      - $ref: ./Commitment.yaml
      - type: "null"
