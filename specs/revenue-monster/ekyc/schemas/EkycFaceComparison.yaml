type: object
description: The outcome of comparing two faces.
required: [id, status]
properties:
  id:
    type: string
    description: The comparison's id.
  ekycId:
    type: string
    description: The eKYC result that it is part of. Only a comparison with a MyKad has one.
  status:
    type: string
    description: Whether the comparison ran. Read `isSamePerson` for its answer.
    x-known-values:
      SUCCESS: The faces were compared.
      INCOMPLETE: The comparison is not complete.
      FACE_ENGINE_CONNECTION_ERROR: The face matcher could not be reached.
      FACE_ENGINE_TIMEOUT: The face matcher took too long.
  action:
    $ref: ./EkycAction.yaml
    description: Whether a person should look at the check. It can be `NONE_REQUIRED` for faces that differ.
  isSamePerson:
    type: boolean
    description: Whether the faces are judged to be one person.
  similarity:
    type: integer
    description: Their likeness, from 0 to 100.
  updatedAt:
    type: string
    description: When the comparison last changed, in ISO 8601 with no time zone.
