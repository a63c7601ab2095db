name: from
in: query
description: Only items created at or after this time, in Unix seconds.
schema:
  type: integer
  minimum: 0
