type: object
description: The merchant's subscriptions.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: [array, "null"]
    description: The subscriptions, under `item` and not `items`. It may be null when there are none.
    x-quirk: >-
      One edition of the subscriptions page describes a merchant profile by mistake; the example and two SDKs agree on
      an array under `item`.
    items:
      $ref: ./MerchantSubscription.yaml
