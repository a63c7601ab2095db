type: [array, "null"]
description: Two opposite corners of a rectangle in the photo.
items:
  type: object
  properties:
    x:
      type: integer
      description: The horizontal position, in pixels.
    y:
      type: integer
      description: The vertical position, in pixels.
