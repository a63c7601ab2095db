type: object
description: The card to tokenise.
additionalProperties: false
required: [number, expiry_month, expiry_year]
properties:
  number:
    type: string
    description: The card's number. Razorpay drops any spaces.
  expiry_month:
    type: [string, integer]
    description: The month in which the card expires, such as `"08"`.
  expiry_year:
    type: [string, integer]
    description: The year in which the card expires, in two digits or four.
  cvv:
    type: [string, "null"]
    description: The CVV, if the holder gave it. Otherwise leave it out, empty or null, and never make one up.
    pattern: ^([0-9]{3,4})?$
  name:
    type: string
    description: The name on the card.
