name: order-by
in: query
description: Whether the list rises or falls.
x-quirk: The table gives `order-by` in lower case, but the sample request sends `ASC`.
schema:
  type: string
  enum: [asc, desc, ASC, DESC]
  default: desc
