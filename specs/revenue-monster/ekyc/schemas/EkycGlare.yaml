type: object
description: Reflections on a card.
properties:
  present:
    type: boolean
    description: Whether there are any.
  details:
    type: [array, "null"]
    description: Each reflection. The fields come from the Go SDK, since the example's list is empty.
    items:
      type: object
      properties:
        region:
          type: integer
          description: The region of the card that it is in.
        confidence:
          type: number
          description: How sure it is to be glare, from 0 to 1.
        boxes:
          $ref: ./EkycBox.yaml
