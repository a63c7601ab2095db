parameters:
  - $ref: ./parameters/PaymentId.yaml
get:
  operationId: payments.get
  summary: Get a payment
  description: Reads one payment by id.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/fetch-with-id/
  x-sdk-methods: [payments.fetch]
  x-retry: safe
  x-evidence: recorded
  parameters:
    - name: expand[]
      in: query
      description: What to embed in the payment.
      x-quirk: The API's error message allows more payment expansions than the pages do, and only the Node SDK names `upi`.
      schema:
        type: array
        items:
          type: string
          enum: [card, emi, offers, token, upi, refunds, transaction, transaction.settlement]
      example: [card, emi]
  responses:
    "200":
      description: The payment.
      content:
        application/json:
          schema:
            $ref: ./schemas/Payment.yaml
          examples:
            default:
              $ref: ./examples/payment.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account, or an expansion is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: payments.update
  summary: Update a payment's notes
  description: Changes a payment's notes.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/update/
  x-sdk-methods: [payments.edit]
  x-retry: safe
  x-evidence: recorded
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentUpdateParams.yaml
        examples:
          default:
            value:
              notes:
                basket: B-7731
  responses:
    "200":
      description: The changed payment.
      content:
        application/json:
          schema:
            $ref: ./schemas/Payment.yaml
          examples:
            default:
              $ref: ./examples/payment.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown, or the notes are missing or break their limits.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
