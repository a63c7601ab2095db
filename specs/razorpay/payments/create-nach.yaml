post:
  operationId: payments.createNach
  summary: Upload a signed paper mandate
  description: Creates the payment that registers a paper NACH mandate, from a picture of the signed form.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/paper-nach/auto-debit/
  x-retry: never
  x-recovery: Look for it with `orders.listPayments` before you repeat it.
  x-evidence: published
  requestBody:
    required: true
    content:
      multipart/form-data:
        schema:
          $ref: ./schemas/PaymentCreateNachParams.yaml
        examples:
          default:
            value:
              order_id: order_Rk7mVb3QxT9dLw
              recurring: "1"
              file: signed-mandate.jpg
  responses:
    "200":
      description: The payment that registers the mandate.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentConfirmation.yaml
          examples:
            default:
              $ref: ./examples/payment-confirmation.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The picture cannot be used (`unknown_file_type`, `file_size_exceeds_limit`, `image_not_clear`), the form is
        wrong (`form_mismatch`, `form_data_mismatch`, `form_signature_missing`), or the bank still has an earlier form
        for the order (`form_status_pending`).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
