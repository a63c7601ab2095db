description: The id of a MyKad reading that has begun. It is unsettled whether it comes bare or under `item`.
x-quirk: >-
  The page shows a bare `requestID` in reply to `id-mykad`, but the Go SDK reads it under `item`, beside a `status`.
anyOf:
  - title: As on the page
    type: object
    required: [requestID]
    properties:
      requestID:
        type: string
        description: The reading's id.
  - title: As in the Go SDK
    type: object
    required: [item]
    properties:
      code:
        $ref: ../../common/schemas/SuccessCode.yaml
      item:
        type: object
        description: The reading that has begun.
        required: [requestID]
        properties:
          requestID:
            type: string
            description: The reading's id.
          status:
            type: string
            description: How far it has come. The SDK lists no values.
