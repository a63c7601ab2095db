type: string
const: ekyc
description: Picks the identity checking service.
