name: sort-by
in: query
description: The field that orders the list.
schema:
  type: string
  enum: [creationDate, companyName]
  default: creationDate
