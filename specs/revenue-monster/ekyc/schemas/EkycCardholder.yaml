type: object
description: The text read from a MyKad.
properties:
  ic:
    type: string
    description: The identity card number, with its hyphens.
  name:
    type: string
    description: The holder's name.
  gender:
    type: string
    description: The holder's gender, such as `MALE`, or `Not found` when it could not be read.
  isMuslim:
    type: boolean
    description: Whether the card marks its holder as Muslim.
  address:
    type: object
    description: The address on the card.
    properties:
      addressLine1:
        type: string
        description: The first line.
      addressLine2:
        type: string
        description: The second line.
      addressLine3:
        type: string
        description: The third line.
      addressLine4:
        type: string
        description: The fourth line, where there is one.
        x-quirk: The Go SDK reads up to five lines of a MyKad's address, where the pages list three.
      addressLine5:
        type: string
        description: The fifth line, where there is one.
      postcode:
        type: string
        description: The postcode.
      city:
        type: string
        description: The city.
      state:
        type: string
        description: The state.
