name: transferId
in: path
required: true
description: Adobe's id for the transfer.
schema:
  type: string
example: "110068204"
