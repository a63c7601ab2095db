name: resellerId
in: path
required: true
description: Adobe's id for the reseller account.
schema:
  type: string
example: "1000730518"
