type: string
description: The word `pong`, as plain text.
