name: countryCode
in: query
required: true
description: The country code of the member's phone number, without a plus sign.
schema:
  type: string
example: "60"
