name: dispute_id
in: path
required: true
description: The dispute's id, which starts with `disp_`.
schema:
  type: string
example: disp_Nr1JnV5fUz7PrK
