name: cursor
in: query
description: The top-level `cursor` of the page before. Leave it out for the first page.
schema:
  type: string
