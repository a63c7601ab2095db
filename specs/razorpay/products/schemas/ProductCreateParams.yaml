type: object
description: A request for a product.
additionalProperties: false
required: [product_name]
properties:
  product_name:
    type: string
    description: The product. A linked account takes `route`, and a sub-merchant takes the others.
    enum: [payment_gateway, payment_links, route]
  tnc_accepted:
    type: boolean
    description: Accepts the terms for the account. Razorpay refuses false, so leave it out until they are accepted.
    enum: [true]
  ip:
    type: string
    description: The IP address that a sub-merchant accepted the terms from. Send it with `tnc_accepted`.
