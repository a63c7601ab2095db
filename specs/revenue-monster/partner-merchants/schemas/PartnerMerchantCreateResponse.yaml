type: object
description: A reply that holds a new merchant, with its first store and user.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: What was created.
    required: [merchant, store, user]
    properties:
      merchant:
        $ref: ../../merchant/schemas/Merchant.yaml
      store:
        $ref: ../../stores/schemas/Store.yaml
      user:
        $ref: ../../user/schemas/User.yaml
