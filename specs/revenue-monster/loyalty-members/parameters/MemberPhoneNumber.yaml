name: phoneNumber
in: query
required: true
description: >-
  The member's phone number, without its country code. It alone picks the member, since the call carries the merchant's
  token, so check that your user owns the number.
schema:
  type: string
example: "100000456"
