type: string
description: >-
  The cause of a failure. The list covers all of Revenue Monster's products, so many codes never come from these
  operations. Misspellings are Revenue Monster's own.
x-quirk: >-
  The page of error codes writes the token endpoint's codes like `InvalidClient` and all others like `INVALID_CLIENT`,
  and no example shows which form the token endpoint sends.
