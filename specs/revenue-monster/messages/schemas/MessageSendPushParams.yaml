type: object
description: A notification for the merchant app.
additionalProperties: false
required: [title, body]
properties:
  title:
    type: string
    description: The heading.
  body:
    type: string
    description: The text under the heading.
