name: payment_link_id
in: path
required: true
description: The link's id, which starts with `plink_`.
schema:
  type: string
example: plink_Rm2HcX8tWq5LdN
