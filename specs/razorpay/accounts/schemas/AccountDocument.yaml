type: object
description: A KYC document of a business or of a stakeholder.
required: [type]
properties:
  type:
    type: string
    description: The `document_type` that it was uploaded with.
  document_id:
    type: string
    description: The document's id, which starts with `doc_`. The examples show it in lists only.
  url:
    type: string
    description: A link to the file. The examples show it after an upload only, and it can be empty.
