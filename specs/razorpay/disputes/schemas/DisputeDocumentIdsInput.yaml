type: array
description: The ids of documents uploaded with the purpose `dispute_evidence`.
items:
  type: string
