parameters:
  - $ref: ./parameters/AccountId.yaml
get:
  operationId: accounts.listDocuments
  summary: List an account's documents
  description: Lists the business's KYC documents, grouped by what they prove.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/upload-document/fetch-account-documents/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [accounts.fetchAccountDoc]
  responses:
    "200":
      description: The account's documents.
      content:
        application/json:
          schema:
            $ref: ./schemas/AccountDocuments.yaml
          examples:
            default:
              $ref: ./examples/account-documents-listed.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or is not one of your accounts.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: accounts.uploadDocument
  summary: Upload an account's document
  description: >-
    Adds one KYC document for the business. The product's `requirements` name the documents that are still needed.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/upload-document/upload-account-documents/
  x-retry: never
  x-recovery: Look for it with `accounts.listDocuments` before you repeat it.
  x-evidence: published
  x-sdk-methods: [accounts.uploadAccountDoc]
  requestBody:
    required: true
    content:
      multipart/form-data:
        schema:
          $ref: ./schemas/AccountUploadDocumentParams.yaml
        examples:
          default:
            value:
              file: partnership-deed.pdf
              document_type: business_proof_url
  responses:
    "200":
      description: The account's documents, the new one included.
      content:
        application/json:
          schema:
            $ref: ./schemas/AccountDocuments.yaml
          examples:
            default:
              $ref: ./examples/account-documents-uploaded.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The account is unknown or locked, the file is too large or of another format, or the document type is invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
