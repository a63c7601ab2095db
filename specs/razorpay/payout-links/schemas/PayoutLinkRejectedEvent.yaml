description: The body of the `payout_link.rejected` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout_link.rejected
        description: What happened.
      payload:
        $ref: ./PayoutLinkEventPayload.yaml
