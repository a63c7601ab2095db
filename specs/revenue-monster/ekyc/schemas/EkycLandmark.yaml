type: object
description: A printed feature of a MyKad, or the card itself.
properties:
  prediction:
    type: string
    description: What it seems to be, such as `malaysia_flag`.
  confidence:
    type: number
    description: How sure that is, from 0 to 1.
  boxes:
    $ref: ./EkycBox.yaml
  image:
    type: string
    description: A picture of it. Only `get-landmark-info` gives one.
