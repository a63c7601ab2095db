description: The body of the `payout.queued` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout.queued
        description: What happened.
      payload:
        $ref: ./PayoutEventPayload.yaml
