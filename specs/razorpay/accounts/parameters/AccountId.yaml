name: account_id
in: path
required: true
description: The id of a sub-merchant or a linked account, which starts with `acc_`.
schema:
  type: string
example: acc_Rk7PmX2vHd9TqB
