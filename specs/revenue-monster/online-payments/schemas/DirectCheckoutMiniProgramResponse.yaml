type: object
description: A reply that holds the data for a mini program's payment call.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The data to hand on.
    required: [type, data]
    properties:
      type:
        type: string
        description: What the reply holds.
        x-known-values: [MINI_PROGRAM]
      data:
        type: string
        description: >-
          Base64 text. Decoded, it is the `orderStr` of Alipay's `my.tradePay`, or the arguments of WeChat's
          `wx.requestPayment` as JSON.
