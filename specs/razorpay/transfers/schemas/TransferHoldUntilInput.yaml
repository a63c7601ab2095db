type: integer
description: When the hold lifts, in Unix seconds, best at least 30 minutes ahead. Without it, a hold lasts until you lift it.
minimum: 946684800
maximum: 4765046400
