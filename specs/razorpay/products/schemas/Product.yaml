description: A Razorpay product as it is set up for one account. The pages call it a product configuration.
x-api:
  required: [requirements, tnc, requested_at]
allOf:
  - $ref: ./ProductUpdateResponse.yaml
  - type: object
    required: [id, account_id, product_name, activation_status]
    properties:
      id:
        type: string
        description: The configuration's id, which starts with `acc_prd_`.
      account_id:
        type: string
        description: The account that it belongs to.
      product_name:
        type: string
        description: The product.
        x-known-values: [payment_gateway, payment_links, route]
      activation_status:
        $ref: ./ProductActivationStatus.yaml
