type: object
description: Asks for the data that starts a payment inside an Alipay or WeChat mini program.
x-reply: DirectCheckoutMiniProgramResponse
additionalProperties: false
required: [checkoutId, type, method]
properties:
  checkoutId:
    type: string
    description: The open checkout.
  type:
    type: string
    const: MINI_PROGRAM
    description: What to get back.
  method:
    $ref: ./CheckoutMethodInput.yaml
    description: The host app's method, such as `ALIPAY_CN` or `WECHATPAY_CN`.
  userId:
    type: string
    description: >-
      The payer's WeChat open id, which WeChat Pay needs. Revenue Monster's support must first link your mini program
      to your account.
