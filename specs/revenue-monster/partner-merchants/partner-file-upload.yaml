post:
  operationId: partnerMerchants.uploadFile
  summary: Upload a supporting paper
  description: >-
    Stores a file and gives a link for the `document` of `partnerMerchants.update`. How a multipart body is signed is
    unsettled: no page says, and neither the Go nor the JavaScript SDK has this call.
  tags: [Partner merchants]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-onboarding/upload-merchant-file
  x-retry: never
  x-recovery: No call lists uploads. Upload it again, since a file is unused until `partnerMerchants.update` names it.
  x-evidence: inferred
  x-quirk: Each call must be signed over its JSON body, and no page says what to sign for this multipart upload.
  requestBody:
    required: true
    content:
      multipart/form-data:
        schema:
          $ref: ./schemas/PartnerMerchantUploadFileParams.yaml
        examples:
          default:
            value:
              file: statement.pdf
              fileName: statement
  responses:
    "200":
      description: The stored file.
      content:
        application/json:
          schema:
            $ref: ./schemas/PartnerFileResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  fileName: statement
                  fileUrl: https://files.example/roti-lane/statement.pdf
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `INVALID_FILE` or `NOT_PARTNER_ACCOUNT`.
