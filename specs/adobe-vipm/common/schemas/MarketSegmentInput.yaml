type: string
description: >-
  The kind of buyer: commercial (`COM`), education (`EDU`) or government (`GOV`).
enum: [COM, EDU, GOV]
