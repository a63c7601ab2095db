name: invoice_id
in: path
required: true
description: The id of the invoice or registration link, which starts with `inv_`.
schema:
  type: string
example: inv_Rs4GmZ7dQv2YpH
