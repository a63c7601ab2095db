post:
  operationId: payments.dispute
  summary: Dispute a payment
  description: >-
    Razorpay only. The customer's bank opens a dispute on a captured payment.
  tags: [Payers]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/DisputeParams.yaml
        examples:
          default:
            value:
              id: pay_Rk7nC4wYe8HsZp
  responses:
    "200":
      description: The dispute, as the API gives it.
      content:
        application/json:
          schema:
            $ref: ../schemas/ProviderObject.yaml
          examples:
            default:
              value:
                id: disp_Rk9sD6uXb1MfQy
                status: open
    default:
      $ref: ../responses/Failure.yaml
