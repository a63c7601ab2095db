name: payout_id
in: path
required: true
description: The payout's id, which starts with `pout_`.
schema:
  type: string
example: pout_Qd8YkC5rXf3NbT
