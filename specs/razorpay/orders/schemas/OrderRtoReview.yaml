type: object
description: How likely an order's parcel is to come back undelivered.
required: [risk_tier]
properties:
  risk_tier:
    type: string
    description: The size of the risk.
    x-known-values: [high, medium, low]
  rto_reasons:
    type: [array, "null"]
    description: Up to five causes of the risk, the weightiest first.
    items:
      type: object
      properties:
        reason:
          type: string
          description: The cause as a code.
        description:
          type: string
          description: The cause in words.
        bucket:
          type: string
          description: The group that the cause belongs to, such as `address`.
