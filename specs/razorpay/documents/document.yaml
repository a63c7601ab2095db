parameters:
  - $ref: ./parameters/DocumentId.yaml
get:
  operationId: documents.get
  summary: Get a document
  description: Reads a document's name, type and size. `documents.getContent` gives the file itself.
  tags: [Documents]
  externalDocs:
    url: https://razorpay.com/docs/api/documents/fetch-info/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [documents.fetch]
  responses:
    "200":
      description: The document.
      content:
        application/json:
          schema:
            $ref: ./schemas/Document.yaml
          examples:
            default:
              $ref: ./examples/document.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
