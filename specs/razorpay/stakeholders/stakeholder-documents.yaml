parameters:
  - $ref: ../accounts/parameters/AccountId.yaml
  - $ref: ./parameters/StakeholderId.yaml
get:
  operationId: stakeholders.listDocuments
  summary: List a stakeholder's documents
  description: Lists a stakeholder's KYC documents, grouped by what they prove.
  tags: [Stakeholders]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/upload-document/fetch-stakeholder-documents/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [stakeholders.fetchStakeholderDoc]
  responses:
    "200":
      description: The stakeholder's documents.
      content:
        application/json:
          schema:
            $ref: ./schemas/StakeholderDocuments.yaml
          examples:
            default:
              $ref: ./examples/stakeholder-documents-listed.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account is not yours, or the stakeholder is not one of its own.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: stakeholders.uploadDocument
  summary: Upload a stakeholder's document
  description: Adds one KYC document for a stakeholder. A proof of address takes two calls, for the front and the back.
  tags: [Stakeholders]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/upload-document/upload-stakeholder-documents/
  x-retry: never
  x-recovery: Look for it with `stakeholders.listDocuments` before you repeat it.
  x-evidence: published
  x-sdk-methods: [stakeholders.uploadStakeholderDoc]
  requestBody:
    required: true
    content:
      multipart/form-data:
        schema:
          $ref: ./schemas/StakeholderUploadDocumentParams.yaml
        examples:
          default:
            value:
              file: passport-front.png
              document_type: passport_front
  responses:
    "200":
      description: The stakeholder's documents, the new one included.
      content:
        application/json:
          schema:
            $ref: ./schemas/StakeholderDocuments.yaml
          examples:
            default:
              $ref: ./examples/stakeholder-documents-uploaded.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The stakeholder is unknown, the account is locked, the file is too large or of another format, or the document
        type is invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
