type: object
description: One detail or document that a product's activation needs.
required: [field_reference]
x-api:
  required: [resolution_url, status, reason_code]
properties:
  field_reference:
    type: string
    description: >-
      The dotted path of a field, or a proof with its document type. A proof alone can be met by any of its document
      types.
  resolution_url:
    type: string
    description: >-
      The path under `/v2` that takes the fix. It can hold the literal text `{stakeholderId}` until there is a
      stakeholder.
  status:
    type: string
    description: Whether activation waits for it.
    x-known-values: [required, optional]
  reason_code:
    type: string
    description: Why it is listed.
    x-known-values:
      field_missing: The field has no value.
      document_missing: The document has not been uploaded.
      needs_clarification: Razorpay doubts what was given, and only such fields can change.
      kyc_failed: The value failed its check.
  description:
    type: [string, "null"]
    description: What is wrong, in words. It comes with a clarification, or once a payment limit is reached.
