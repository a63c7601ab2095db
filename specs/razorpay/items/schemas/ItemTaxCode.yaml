type: [integer, string, "null"]
description: >-
  A GST classification code, or null when none is set. The page gives an integer, which no known reply confirms and
  which could not hold a code's leading zero.
