type: [string, "null"]
description: An undocumented field of an order's internal record. Each known order has null.
