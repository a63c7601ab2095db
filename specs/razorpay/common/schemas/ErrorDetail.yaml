type: object
description: Why a call failed.
x-quirk: Bad credentials give only `code` and `description`; elsewhere `source`, `step` and `reason` can be null, `"NA"` or absent.
required: [code, description]
properties:
  code:
    $ref: ./ErrorCode.yaml
  description:
    type: string
    description: The failure in words. The wording can change, so branch on `reason`.
  field:
    type: [string, "null"]
    description: The request field at fault.
  source:
    type: [string, "null"]
    description: Who caused the failure, such as `business`, `customer` or `gateway`.
  step:
    type: [string, "null"]
    description: The stage that failed, such as `payment_initiation`.
  reason:
    type: [string, "null"]
    description: A cause that a program can branch on, such as `input_validation_failed`.
  action:
    type: string
    description: What the customer can do about a refused one-time password.
    x-known-values:
      RETRY: They can enter it again.
  status_code:
    type: integer
    description: The HTTP status, which a few services repeat here.
  metadata:
    description: The entities that the failure concerns.
    x-quirk: Empty error metadata arrives as `{}` from some services and `[]` from others.
    anyOf:
      - type: object
        properties:
          payment_id:
            type: [string, "null"]
            description: The payment that failed.
          order_id:
            type: [string, "null"]
            description: The order that the payment was for.
      - $ref: ./EmptyList.yaml
      - type: "null"
