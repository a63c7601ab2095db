type: string
description: The cause of a failure.
x-known-values:
  INVALID_REQUEST: The request is malformed.
