name: X-Correlation-Id
in: header
required: true
description: >-
  Names one intent. Adobe replays the reply stored under an id for ten days, errors included, so reuse an id only when
  no reply came.
x-set-by-client: true
schema:
  type: string
example: 7c1d0e52-3b0a-4f6e-9d55-0a8f6c2b91e4
