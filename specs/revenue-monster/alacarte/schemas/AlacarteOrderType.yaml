type: string
description: A way for a customer to get an order. An old order can have an empty one.
x-known-values: [DINEIN, DELIVERY, PICKUP, DRIVE_THRU, ""]
