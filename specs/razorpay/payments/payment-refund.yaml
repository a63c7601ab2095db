parameters:
  - $ref: ./parameters/PaymentId.yaml
post:
  operationId: payments.refund
  summary: Refund a payment
  description: >-
    Sends back all or part of a captured payment. An `amount` that is left out or `undefined` refunds the whole payment.
    A repeat with the same key and body returns the first refund instead of making a second.
  tags: [Refunds]
  externalDocs:
    url: https://razorpay.com/docs/api/refunds/create-normal/
  x-sdk-methods: [payments.refund]
  x-retry: keyed
  x-idempotency-header: X-Refund-Idempotency
  x-recovery: Look for the refund with `payments.listRefunds`.
  x-evidence: recorded
  parameters:
    - name: X-Refund-Idempotency
      in: header
      description: A key that is unique to this refund, made of letters, digits, hyphens and underscores.
      x-set-by-client: true
      schema:
        type: string
        minLength: 10
        pattern: ^[A-Za-z0-9_-]+$
  requestBody:
    required: false
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentRefundParams.yaml
        examples:
          default:
            summary: A part refund
            value:
              amount: 20000
              receipt: CN-2026-0057
              notes:
                cause: Dented tin
          instant:
            summary: A full refund, at once where possible, that also takes back the transfers
            value:
              speed: optimum
              reverse_all: true
  responses:
    "200":
      description: The new refund, which may still be pending.
      content:
        application/json:
          schema:
            $ref: ../refunds/schemas/Refund.yaml
          examples:
            default:
              $ref: ../refunds/examples/refund.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The amount is too small or more than is left to refund, the payment is unknown or already refunded in full, the
        body has an unknown field, or the key is too short or has other characters.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "409":
      description: >-
        A call with this key is still running, so try again shortly; or the key was already used with another body,
        which no retry can mend. Only the error's `description` tells the two apart.
      x-quirk: The refund pages say that a key reused with another body is a bad request, yet list it under status 409.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/ErrorResponse.yaml
          example:
            error:
              code: BAD_REQUEST_ERROR
              description: A refund with this idempotency key has not finished yet
              source: NA
              step: NA
              reason: NA
              metadata: {}
    default:
      $ref: ../common/responses/Failure.yaml
