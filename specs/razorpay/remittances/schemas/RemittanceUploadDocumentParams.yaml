type: object
description: A paper that the bank needs for a remittance.
additionalProperties: false
required: [file, purpose, document_type]
properties:
  file:
    type: string
    description: The scan or photograph.
    contentMediaType: application/octet-stream
  purpose:
    type: string
    description: What the money is sent for.
    enum: [lrs_education, lrs_travel]
  document_type:
    type: string
    description: What the paper is.
    enum: [admission_letter, passport_front, passport_back, loan_sanction_letter, booking_invoice]
