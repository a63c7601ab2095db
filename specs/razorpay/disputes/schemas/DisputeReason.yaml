type: object
description: The complaint, as Razorpay and the gateway each name it.
x-null-if-unset: [gateway_code, gateway_description, network]
properties:
  code:
    type: string
    description: Razorpay's code.
  description:
    type: string
    description: Razorpay's wording.
  gateway_code:
    type: string
    description: The gateway's code.
  gateway_description:
    type: string
    description: The gateway's wording.
  network:
    type: string
    description: The network whose rules apply.
