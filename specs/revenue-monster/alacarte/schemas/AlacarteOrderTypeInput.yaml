type: string
enum: [DINEIN, DELIVERY, PICKUP, DRIVE_THRU]
description: A way for a customer to get an order.
