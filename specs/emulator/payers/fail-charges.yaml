post:
  operationId: subscriptions.failCharges
  summary: Fail a subscription's next charges
  description: >-
    For Razorpay, the next automatic charges fail for want of funds, retries included, and four in a row halt the
    subscription. For Revenue Monster, the next charges to a customer's card are declined, on schedule or on demand.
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
