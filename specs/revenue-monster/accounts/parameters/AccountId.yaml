name: accountId
in: path
required: true
description: The settlement account's id.
schema:
  type: string
example: "1777597200123456789"
