type: object
description: What a bill would earn.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The result.
    required: [point]
    properties:
      point:
        type: integer
        description: The number of points.
