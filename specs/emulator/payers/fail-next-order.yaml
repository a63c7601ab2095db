post:
  operationId: orders.failNext
  summary: Fail the next order
  description: >-
    Adobe only. The next order is accepted as usual, and then ends with this status instead of completing.
  tags: [Payers]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/FailNextOrderParams.yaml
        examples:
          default:
            value:
              status: "1004"
  responses:
    "200":
      $ref: ../responses/Done.yaml
    default:
      $ref: ../responses/Failure.yaml
