type: object
description: What was found in a photo of a MyKad.
required: [id, status]
properties:
  id:
    type: string
    description: The reading's id.
  merchantId:
    type: string
    description: The merchant that asked for it.
  clientId:
    type: string
    description: The application that asked for it.
  status:
    $ref: ./EkycMykadStatus.yaml
  action:
    $ref: ./EkycAction.yaml
  duration:
    type: number
    description: How long the reading took.
  objects:
    type: object
    description: The search for the card's printed features.
    properties:
      duration:
        type: number
        description: How long the search took.
      data:
        type: [array, "null"]
        description: The features that were found.
        items:
          $ref: ./EkycLandmark.yaml
  results:
    type: [array, "null"]
    description: One entry for each card in the photo.
    items:
      $ref: ./EkycCard.yaml
  visualizeImagePath:
    type: string
    description: Where a marked-up copy of the photo is kept. Only the Go SDK has this field.
  createdAt:
    type: string
    description: When the reading began, in ISO 8601. This service does not always give a time zone.
  updatedAt:
    type: string
    description: When the reading last changed, in the same form.
