type: object
description: How to reach the customer's UPI app.
additionalProperties: false
properties:
  flow:
    type: string
    description: >-
      `intent` returns a link that opens the app. `collect` sends a request to `vpa`, and since 28 February 2026 is open
      only to exempt businesses.
    x-quirk: Some pages give `collect` as the default UPI flow and others `intent`, so always name one.
    enum: [intent, collect]
  vpa:
    type: string
    description: The customer's UPI address, for `collect`.
  expiry_time:
    type: integer
    description: For how many minutes the customer can approve the request.
    minimum: 1
    maximum: 5760
    default: 5
