type: string
description: >-
  Adobe's own code for a failure. It is a four-digit number as a string, or a name where a return is refused with 422.
x-quirk: The error page calls `code` the HTTP status, but it is Adobe's own four-digit number.
