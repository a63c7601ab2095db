name: document_id
in: path
required: true
description: The document's id, which starts with `doc_`.
schema:
  type: string
example: doc_Nr2KpX6gVa8QsL
