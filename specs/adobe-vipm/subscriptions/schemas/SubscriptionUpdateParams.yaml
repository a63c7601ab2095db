type: object
description: Changes to a subscription. Send `{}` to do nothing but a reset from the query.
additionalProperties: false
properties:
  autoRenewal:
    $ref: ./AutoRenewalInput.yaml
