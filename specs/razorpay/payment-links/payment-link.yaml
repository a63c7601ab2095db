parameters:
  - $ref: ./parameters/PaymentLinkId.yaml
get:
  operationId: paymentLinks.get
  summary: Get a payment link
  description: Reads one standard or UPI link by id, with the payments captured through it.
  tags: [Payment links]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/payment-links/fetch-id-standard/
  x-sdk-methods: [paymentLink.fetch]
  x-retry: safe
  x-evidence: recorded
  responses:
    "200":
      description: The link.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentLink.yaml
          examples:
            default:
              $ref: ./examples/payment-link.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: paymentLinks.update
  summary: Update a payment link
  description: Changes a link that is `created` or `partially_paid`. Its amount is fixed.
  tags: [Payment links]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/payment-links/update-standard/
  x-sdk-methods: [paymentLink.edit]
  x-retry: never
  x-recovery: Read it with `paymentLinks.get` to see whether the change was made.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentLinkUpdateParams.yaml
        examples:
          default:
            value:
              expire_by: 1769904000
              reminder_enable: true
              notes:
                room: Veranda
  responses:
    "200":
      description: The link after the change.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentLink.yaml
          examples:
            default:
              $ref: ./examples/payment-link.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The link is no longer open, the id is unknown, or a field cannot be changed.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
