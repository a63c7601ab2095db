type: object
description: The search for signs that a card was altered.
properties:
  prediction:
    type: string
    description: The overall finding, such as `ORIGINAL`.
  region1:
    $ref: ./EkycRegionCheck.yaml
  region2:
    $ref: ./EkycRegionCheck.yaml
  region3:
    $ref: ./EkycRegionCheck.yaml
  frontalFace:
    $ref: ./EkycRegionCheck.yaml
  faceVerification:
    type: object
    description: The comparison of the card's photo with its faint second copy.
    properties:
      success:
        type: boolean
        description: Whether the comparison could be made.
      message:
        type: string
        description: How it went, in words.
      result:
        $ref: ./EkycFaceMatch.yaml
  physical:
    type: object
    description: The check that the photo shows a physical card.
    properties:
      success:
        type: boolean
        description: Whether the check could be made.
      prediction:
        type: string
        description: Its finding. Empty when there is none.
      confidence:
        type: number
        description: How sure that is, from 0 to 1.
      failReason:
        type: string
        description: Why it could not be made. Only the Go SDK has this field.
