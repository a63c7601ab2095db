type: object
description: What is known about a UPI address.
required: [vpa, success]
properties:
  vpa:
    type: string
    description: The address that was checked.
  success:
    type: boolean
    description: Whether it exists.
  customer_name:
    type: [string, "null"]
    description: Its holder's name. It is absent or null when the address does not exist.
