name: merchantId
in: path
required: true
description: The id of a merchant that you signed up as a partner.
schema:
  type: string
example: "4100000000000000021"
