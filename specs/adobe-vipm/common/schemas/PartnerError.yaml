type: object
description: A failure that the partner API itself reports.
required: [code, message]
properties:
  code:
    $ref: ./ErrorCode.yaml
  message:
    type: string
    description: The failure in words.
  additionalDetails:
    type: array
    description: The fields or lines at fault, or finer reasons. It can be empty or absent.
    items:
      $ref: ./ErrorDetail.yaml
  invalidFields:
    type: array
    description: The paths of fields with bad values. Adobe's examples put them in `additionalDetails` instead.
    items:
      type: string
    x-quirk: >-
      The table of errors says that code 1117 names its fields in `invalidFields`, but the example names them in
      `additionalDetails`.
