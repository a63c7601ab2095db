parameters:
  - $ref: ../orders/parameters/OrderId.yaml
post:
  operationId: remittances.uploadDocument
  summary: Upload a remittance's document
  description: Attaches one of the payer's papers to the order for a remittance.
  x-quirk: The path for a remittance's documents starts with `/order`, where every other path of an order has `/orders`.
  tags: [Remittances]
  externalDocs:
    url: https://razorpay.com/docs/payments/international-payments/outward-remittances/s2s-integration/build-integration/
  x-retry: never
  x-recovery: No call lists an order's documents, so a repeat may store this one twice.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      multipart/form-data:
        schema:
          $ref: ./schemas/RemittanceUploadDocumentParams.yaml
        examples:
          default:
            value:
              file: booking.png
              purpose: lrs_travel
              document_type: booking_invoice
  responses:
    "200":
      description: The stored document.
      content:
        application/json:
          schema:
            $ref: ../documents/schemas/Document.yaml
          examples:
            default:
              value:
                id: doc_Rk7sJ2kWx6FpNg
                entity: document
                purpose: lrs_travel
                name: booking.png
                mime_type: image/png
                size: 48213
                created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The order is unknown, or a field is missing.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
