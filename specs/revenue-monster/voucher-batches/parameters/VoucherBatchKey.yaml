name: batchKey
in: path
required: true
description: The batch's `key`, not its `id`.
schema:
  type: string
example: YmF0Y2gtYmVhbnMtMjAyNg
