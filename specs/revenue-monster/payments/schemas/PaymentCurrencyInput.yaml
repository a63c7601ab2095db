type: string
description: The currency. Only Malaysian ringgit is taken.
enum: [MYR]
