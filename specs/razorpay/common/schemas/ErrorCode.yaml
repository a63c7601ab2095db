type: string
description: The class of failure.
