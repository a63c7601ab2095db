type: string
const: alacarte
description: Picks the à la carte ordering service.
