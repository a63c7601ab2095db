type: object
description: The one field of an order that can change.
additionalProperties: false
required: [externalReferenceId]
properties:
  externalReferenceId:
    $ref: ./OrderReferenceInput.yaml
