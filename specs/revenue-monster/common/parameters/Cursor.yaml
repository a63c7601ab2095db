name: cursor
in: query
description: The `meta.cursor` of the page before. Leave it out for the first page.
schema:
  type: string
