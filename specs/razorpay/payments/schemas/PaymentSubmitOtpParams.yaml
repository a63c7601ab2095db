type: object
description: The password that the customer entered.
x-quirk: The curl samples send a one-time password as a form, while the Node SDK sends it as JSON.
additionalProperties: false
required: [otp]
properties:
  otp:
    type: string
    description: The password, with any leading zeros.
    minLength: 1
