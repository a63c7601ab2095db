type: integer
description: Your number for the line, unique within the order.
minimum: 0
maximum: 999999
