name: plan_id
in: path
required: true
description: The plan's id, which starts with `plan_`.
schema:
  type: string
example: plan_Rn5VbG2sKx7MwD
