post:
  operationId: subscriptions.failCharges
  summary: Fail a subscription's next charges
  description: >-
    Razorpay only. The next automatic charges fail for want of funds, retries included. Four in a row halt the
    subscription.
  tags: [Payers]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/FailChargesParams.yaml
        examples:
          default:
            value:
              id: sub_Rk8qW2nTz5GcJv
              times: 4
  responses:
    "200":
      $ref: ../responses/Done.yaml
    default:
      $ref: ../responses/Failure.yaml
