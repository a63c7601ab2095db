type: object
description: The table that an order came from. An order to take away has the store's default one.
properties:
  id:
    type: string
    description: The table's id.
  name:
    type: string
    description: Its name.
  isActive:
    type: boolean
    description: Whether it is in use.
    x-quirk: The à la carte pages describe a dining table with `isAvailable`, but the examples have `isActive`.
  isDefault:
    type: boolean
    description: Whether it is the store's default table.
