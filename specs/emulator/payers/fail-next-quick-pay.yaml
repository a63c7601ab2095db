post:
  operationId: payments.failNextQuickPay
  summary: Fail the next quick pay
  description: >-
    Revenue Monster only. The next quick pay that would have succeeded answers with this error code. Each call of this
    route takes care of one quick pay.
  tags: [Payers]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/FailNextQuickPayParams.yaml
        examples:
          default:
            value:
              code: PAYMENT_TIMEOUT
  responses:
    "200":
      $ref: ../responses/Done.yaml
    default:
      $ref: ../responses/Failure.yaml
