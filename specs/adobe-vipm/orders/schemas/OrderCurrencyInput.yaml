type: string
description: >-
  The currency of all lines, as an ISO 4217 code. Adobe now prefers it on each line, and a line with a deployment
  needs it there.
x-quirk: Error 2140 refuses a currency on both an order and its lines, yet most of Adobe's examples send both.
pattern: ^[A-Z]{3}$
