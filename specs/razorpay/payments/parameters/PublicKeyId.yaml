name: key_id
in: query
description: Your key id, which identifies the account on a call that needs no secret.
schema:
  type: string
