name: x-recommendation-tracker-id
in: header
description: The header of the same name from the reply whose recommendation led to this purchase.
schema:
  type: string
