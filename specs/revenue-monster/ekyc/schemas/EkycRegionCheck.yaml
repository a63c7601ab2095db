type: object
description: The search for alterations in one part of a card.
properties:
  success:
    type: boolean
    description: Whether the check could be made.
  message:
    type: string
    description: How it went, in words.
  result:
    type: object
    description: What it found.
    properties:
      prediction:
        type: string
        description: The finding, such as `ORIGINAL`.
      confidence:
        type: number
        description: How sure that is, from 0 to 1.
      alternated:
        type: boolean
        description: Whether the part seems altered.
