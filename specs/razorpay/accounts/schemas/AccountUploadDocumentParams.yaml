type: object
description: A KYC document of a business.
additionalProperties: false
required: [file, document_type]
properties:
  file:
    type: string
    description: The document itself, not a link to it. A JPEG or PNG can have 4 MB, and a PDF 2 MB.
    contentMediaType: application/octet-stream
  document_type:
    type: string
    description: >-
      What the document is. `business_proof_url` stands for the founding paper, such as a partnership deed or a
      certificate of incorporation.
    x-quirk: >-
      The upload page spells one document type `form_12_a_url`, and the onboarding appendix spells it `form_12a_url`.
    enum:
      - business_proof_url
      - business_pan_url
      - gst_certificate
      - msme_certificate
      - shop_establishment_certificate
      - bank_statement
      - cancelled_cheque
      - form_12a_url
      - form_12_a_url
      - form_80g_url
      - affiliation_certificate
      - amfi_certificate
      - ffmc_license
      - iata_certificate
      - irdai_registration_certificate
      - nbfc_registration_certificate
      - sebi_registration_certificate
      - sla_amfi_certificate
      - sla_ffmc_license
      - sla_iata_certificate
      - sla_irdai_registration_certificate
      - sla_nbfc_registration_certificate
      - sla_sebi_registration_certificate
