description: An instantly activated account nears its limit.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.instant_activation_gmv_limit_warning
        description: What happened.
      payload:
        $ref: ./AccountLimitEventPayload.yaml
