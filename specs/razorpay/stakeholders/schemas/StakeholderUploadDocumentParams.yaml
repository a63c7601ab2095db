type: object
description: A KYC document of a stakeholder.
additionalProperties: false
required: [file, document_type]
properties:
  file:
    type: string
    description: The document itself, not a link to it. A JPEG or PNG can have 4 MB, and a PDF 2 MB.
    contentMediaType: application/octet-stream
  document_type:
    type: string
    description: What the document is. `personal_pan` proves identity, and both sides of any other prove the address.
    enum: [personal_pan, aadhar_front, aadhar_back, passport_front, passport_back, voter_id_front, voter_id_back]
