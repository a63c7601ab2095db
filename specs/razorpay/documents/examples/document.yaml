summary: An uploaded PDF
value:
  id: doc_Nr2KpX6gVa8QsL
  entity: document
  purpose: dispute_evidence
  name: delivery-note.pdf
  mime_type: application/pdf
  size: 48213
  created_at: 1767830400
