type: string
description: What the quantity counts. `lt` is litres and `pc` is pieces.
enum: [kg, g, mg, lt, ml, pc, cm, m, in, ft, set]
