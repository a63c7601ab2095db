name: stakeholder_id
in: path
required: true
description: The stakeholder's id, which starts with `sth_`.
schema:
  type: string
example: sth_Rk7ZuC6hMy4WfA
