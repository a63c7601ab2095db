type: object
description: A signed paper mandate.
additionalProperties: false
required: [order_id, file]
properties:
  order_id:
    type: string
    description: The order that the form was made for.
  recurring:
    type: string
    description: Marks the payment as the registration of a mandate.
    enum: ["1"]
  file:
    type: string
    contentMediaType: application/octet-stream
    description: A sharp, uncropped JPEG or PNG picture of the form.
