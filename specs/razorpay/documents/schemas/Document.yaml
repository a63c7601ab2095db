type: object
description: A file that you uploaded to Razorpay.
required: [id, entity]
x-api:
  required: [purpose, mime_type, size, created_at]
x-null-if-unset: [name, url]
properties:
  id:
    type: string
    description: The document's id, which starts with `doc_`.
  entity:
    type: string
    const: document
    description: The kind of entity.
  purpose:
    type: string
    description: What the file was uploaded for.
    x-known-values:
      dispute_evidence: To contest a dispute.
      lrs_education: To support a remittance abroad for study.
      lrs_travel: To support a remittance abroad for travel.
  name:
    type: string
    description: The file's name.
  display_name:
    type: [string, "null"]
    description: The name under which Razorpay shows the file.
    x-quirk: The Node SDK's sample of a fetched document has `display_name` and `url`, where the page shows `name`.
  mime_type:
    type: string
    description: The file's media type.
    x-known-values: [image/jpg, image/jpeg, image/png, application/pdf]
  size:
    type: integer
    description: The file's size, in bytes.
  url:
    type: string
    description: A link to the file. It can be empty.
  created_at:
    type: integer
    description: When the file was uploaded, in Unix seconds.
