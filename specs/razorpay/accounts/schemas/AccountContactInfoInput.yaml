type: object
description: Whom to reach at a business, by subject.
additionalProperties: false
properties:
  chargeback:
    $ref: ./AccountContactInput.yaml
    description: The contact for chargebacks.
  refund:
    $ref: ./AccountContactInput.yaml
    description: The contact for refunds.
  support:
    $ref: ./AccountContactInput.yaml
    description: The contact for customer support.
