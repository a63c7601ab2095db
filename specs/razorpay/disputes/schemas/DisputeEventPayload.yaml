type: object
description: The dispute that an event is about, and its payment.
required: [payment, dispute]
properties:
  payment:
    type: object
    description: The wrapper around the payment.
    required: [entity]
    properties:
      entity:
        $ref: ../../payments/schemas/Payment.yaml
  dispute:
    type: object
    description: The wrapper around the dispute.
    required: [entity]
    x-null-if-unset: [evidence]
    properties:
      entity:
        $ref: ./Dispute.yaml
      evidence:
        $ref: ./DisputeEvidence.yaml
        description: The evidence, when it is not inside the dispute.
        x-quirk: The `payment.dispute.action_required` sample puts `evidence` beside the dispute instead of inside it.
