type: object
description: How alike two faces are.
properties:
  isSamePerson:
    type: boolean
    description: Whether they are judged to be one person.
  similarity:
    type: number
    description: Their likeness, from 0 to 100.
