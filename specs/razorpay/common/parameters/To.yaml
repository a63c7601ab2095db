name: to
in: query
description: Only items created at or before this time, in Unix seconds.
schema:
  type: integer
  minimum: 0
