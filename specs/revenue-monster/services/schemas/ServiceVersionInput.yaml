type: string
const: v1
description: The service's version.
