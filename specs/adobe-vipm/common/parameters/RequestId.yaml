name: X-Request-Id
in: header
description: Names one attempt. An id seen before under another correlation id is refused with code 4120.
x-set-by-client: true
schema:
  type: string
