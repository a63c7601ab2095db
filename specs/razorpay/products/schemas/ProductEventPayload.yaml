type: object
description: The product that an event is about.
required: [merchant_product]
properties:
  merchant_product:
    type: object
    description: The wrapper around the product.
    required: [entity]
    properties:
      entity:
        type: object
        description: The product's ids and state. `products.get` gives the rest.
        required: [id, merchant_id, activation_status]
        properties:
          id:
            type: string
            description: The configuration's id, which starts with `acc_prd_`.
          merchant_id:
            type: string
            description: The account's id, which starts with `acc_`.
          activation_status:
            $ref: ./ProductActivationStatus.yaml
      data:
        description: What goes with the new state. It is `[]` except on a clarification or a rejection.
        anyOf:
          - type: object
            title: Open requirements
            properties:
              requirements:
                type: array
                description: What Razorpay wants fixed.
                items:
                  $ref: ./ProductRequirement.yaml
          - $ref: ../../common/schemas/EmptyList.yaml
