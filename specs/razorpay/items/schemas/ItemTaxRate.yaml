type: [number, string, "null"]
description: The rate of tax, which only the Dashboard sets. Null when there is none.
x-quirk: An item's `tax_rate` is a string on the page and a number in the Node SDK, and each known reply has null.
