type: object
description: A file to store.
additionalProperties: false
required: [file, fileName]
properties:
  file:
    type: string
    contentMediaType: application/octet-stream
    description: The file's content.
  fileName:
    type: string
    description: A name for it. It needs no extension.
