type: object
description: The verdict on a MyKad and a selfie together.
required: [id, status]
properties:
  id:
    type: string
    description: The result's id.
  status:
    $ref: ./EkycMykadStatus.yaml
  verdict:
    $ref: ./EkycAction.yaml
    description: The overall outcome. Read this, since `status` can be `SUCCESS` for a person who failed the check.
  reasons:
    type: [array, "null"]
    description: Why the verdict is what it is.
    items:
      type: string
  mykadRequestId:
    type: string
    description: The MyKad reading's id.
  mykadAction:
    $ref: ./EkycAction.yaml
    description: Whether a person should look at the card.
  results:
    type: [array, "null"]
    description: One entry for each card in the photo.
    items:
      $ref: ./EkycCard.yaml
  faceCompareRequestId:
    type: string
    description: The face comparison's id.
  faceAction:
    $ref: ./EkycAction.yaml
    description: Whether a person should look at the faces.
  faceResult:
    $ref: ./EkycFaceMatch.yaml
  mykadImage:
    type: string
    description: The photo of the card, when `includes` asks for it.
  selfieImage:
    type: string
    description: The selfie, when `includes` asks for it.
  createdAt:
    type: string
    description: When the result was made, in ISO 8601. It can lack a time zone.
    x-quirk: The table shows an eKYC result's `createdAt` in UTC with a `Z`, but the example has no time zone.
  updatedAt:
    type: string
    description: When the result last changed, in the same form.
