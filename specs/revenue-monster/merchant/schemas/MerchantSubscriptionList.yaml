type: object
description: The merchant's subscriptions.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: [array, "null"]
    description: The subscriptions, under `item` and not `items`. The page's table describes a merchant profile instead.
    x-quirk: The table describes a merchant profile by mistake; the example and two SDKs agree on an array under `item`.
    items:
      $ref: ./MerchantSubscription.yaml
