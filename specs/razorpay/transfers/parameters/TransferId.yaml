name: transfer_id
in: path
required: true
description: The transfer's id, which starts with `trf_`.
schema:
  type: string
example: trf_Rm3WqL8cYz5NdK
