type: object
description: One change of a dispute's status.
properties:
  change:
    type: object
    description: The dispute before and after.
    properties:
      old:
        type: object
        description: The values before the change.
        properties:
          status:
            type: string
            description: The earlier status.
      new:
        type: object
        description: The values after the change.
        properties:
          status:
            type: string
            description: The later status.
  user_id:
    type: [string, "null"]
    description: The Dashboard user who made the change, if one did.
  merchant_id:
    type: string
    description: The account in which the change was made.
  created_at:
    type: integer
    description: When the change was made, in Unix seconds.
