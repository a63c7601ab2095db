name: token_id
in: path
required: true
description: The token's id, which starts with `token_`.
schema:
  type: string
example: token_Nq7DfY4hPz6RkE
