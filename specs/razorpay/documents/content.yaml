parameters:
  - $ref: ./parameters/DocumentId.yaml
get:
  operationId: documents.getContent
  summary: Download a document
  description: Gives the bytes of an uploaded file. Razorpay does not say under which media type they come.
  tags: [Documents]
  externalDocs:
    url: https://razorpay.com/docs/api/documents/fetch-content/
  x-retry: safe
  x-evidence: inferred
  responses:
    "200":
      description: The file.
      content:
        application/octet-stream:
          schema:
            $ref: ./schemas/DocumentContent.yaml
          examples:
            default:
              value: "%PDF-1.7"
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
