name: payout_link_id
in: path
required: true
description: The payout link's id, which starts with `poutlk_`.
schema:
  type: string
example: poutlk_Qf6RtB9jMc4XeP
