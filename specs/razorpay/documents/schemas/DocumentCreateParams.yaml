type: object
description: A file to upload.
additionalProperties: false
required: [file, purpose]
properties:
  file:
    type: string
    contentMediaType: application/octet-stream
    description: A JPEG, PNG or PDF file.
  purpose:
    type: string
    description: What the file is for.
    enum: [dispute_evidence]
