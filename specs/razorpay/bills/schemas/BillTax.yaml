type: object
description: A tax on a bill or on one of its lines.
properties:
  name:
    type: string
    description: The tax's name.
  percentage:
    type: number
    description: The tax's rate.
  amount:
    type: number
    description: The tax due. The samples give a line's tax in minor units, and the whole bill's in major units.
    x-quirk: In the samples, the amounts in a bill's top-level `taxes` come back divided by 100.
