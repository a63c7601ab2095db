type: string
description: Adobe's own error number, as a string.
x-quirk: The error page calls `code` the HTTP status, but it is Adobe's own four-digit number.
x-known-values:
  "1116": The customer is unknown.
  "1117": One or more fields hold a bad value.
  "1124": Adobe failed internally.
  "4119": The correlation id is missing or malformed.
  "4120": The request id was used before.
