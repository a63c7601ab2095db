type: [integer, string, "null"]
description: The unit that is billed. The API cannot set it, and each known reply has null, so its type is unconfirmed.
