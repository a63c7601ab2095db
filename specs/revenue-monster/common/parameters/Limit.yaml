name: limit
in: query
description: The most items to put on a page. No page states a default or a maximum.
schema:
  type: integer
  minimum: 1
