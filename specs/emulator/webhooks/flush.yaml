post:
  operationId: webhooks.flush
  summary: Wait for webhooks
  description: >-
    Answers once each webhook that is due has been tried. An API call is answered before its webhooks go out.
  tags: [Webhooks]
  responses:
    "200":
      $ref: ../responses/Done.yaml
    default:
      $ref: ../responses/Failure.yaml
