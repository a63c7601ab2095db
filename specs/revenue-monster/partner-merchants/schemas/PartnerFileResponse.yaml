type: object
description: A reply that holds a stored file.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The file.
    required: [fileUrl]
    properties:
      fileName:
        type: string
        description: The name that you gave it.
      fileUrl:
        type: string
        description: Its link.
