description: The body of the `payout_link.processing` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout_link.processing
        description: What happened.
      payload:
        $ref: ./PayoutLinkEventPayload.yaml
