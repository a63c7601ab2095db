type: object
description: Whom a session is for.
additionalProperties: false
required: [customer_reference]
properties:
  customer_reference:
    type: string
    description: Your own id for the customer. Razorpay suggests their mobile number.
