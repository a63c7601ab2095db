name: virtual_account_id
in: path
required: true
description: The virtual account's id, which starts with `va_`.
schema:
  type: string
example: va_Pk3XcT7nRw5YbD
