post:
  operationId: documents.create
  summary: Upload a document
  description: Stores a file and gives it an id, which `disputes.contest` takes as evidence.
  tags: [Documents]
  externalDocs:
    url: https://razorpay.com/docs/api/documents/create/
  x-retry: never
  x-recovery: No call lists documents. Upload it again, since a spare copy is no evidence until a dispute names it.
  x-evidence: published
  x-sdk-methods: [documents.create]
  requestBody:
    required: true
    content:
      multipart/form-data:
        schema:
          $ref: ./schemas/DocumentCreateParams.yaml
        examples:
          default:
            value:
              file: delivery-note.pdf
              purpose: dispute_evidence
  responses:
    "200":
      description: The stored document.
      content:
        application/json:
          schema:
            $ref: ./schemas/Document.yaml
          examples:
            default:
              $ref: ./examples/document.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The file or the purpose is missing or not allowed.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
