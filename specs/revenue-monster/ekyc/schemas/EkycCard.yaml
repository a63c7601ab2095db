type: object
description: >-
  One card in a photo. In an eKYC result, it lacks `colour`, `glare`, `meta`, `ocrRequestIds` and `tamperCheck`.
properties:
  data:
    $ref: ./EkycCardholder.yaml
  object:
    type: object
    description: The kind of card.
    properties:
      prediction:
        type: string
        description: Its design and side, such as `ic_1_front`.
      confidence:
        type: number
        description: How sure that is, from 0 to 1.
  faces:
    type: [array, "null"]
    description: The faces on the card.
    items:
      type: object
      properties:
        confidence:
          type: number
          description: How sure it is to be a face, from 0 to 1.
        boxes:
          $ref: ./EkycBox.yaml
  scores:
    $ref: ./EkycScores.yaml
  colour:
    type: object
    description: The card's main colour.
    properties:
      detected:
        type: string
        description: Its name, such as `BLUE`.
      percentage:
        type: number
        description: The share of the picture that has it, from 0 to 1.
  glare:
    $ref: ./EkycGlare.yaml
  tamperCheck:
    $ref: ./EkycTamperCheck.yaml
  meta:
    type: object
    description: How the photo was prepared.
    properties:
      resizeScale:
        type: number
        description: The factor by which the card was resized.
  ocrRequestIds:
    type: object
    description: The text recogniser's ids for the card's three regions.
    properties:
      region1:
        type: string
        description: The id for the first region.
      region2:
        type: string
        description: The id for the second region.
      region3:
        type: string
        description: The id for the third region.
  duration:
    type: number
    description: How long this card took to read.
