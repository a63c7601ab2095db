type: object
description: A product's settings and state. After a request for a payment method, only the two configurations may come.
x-quirk: >-
  The published replies to a request for a payment method hold only the two configurations, without the product's id or
  state.
required: [active_configuration]
x-api:
  required: [requested_configuration]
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
  requested_configuration:
    description: The settings that were asked for and are not in force yet.
    x-quirk: A product's `requested_configuration` is typed as an object, but is `[]` when nothing waits.
    anyOf:
      - $ref: ./ProductConfiguration.yaml
      - $ref: ../../common/schemas/EmptyList.yaml
  active_configuration:
    $ref: ./ProductConfiguration.yaml
    description: The settings in force.
  requirements:
    type: array
    description: What activation still needs.
    items:
      $ref: ./ProductRequirement.yaml
  tnc:
    description: The account's acceptance of the terms. It has members only once they are accepted.
    anyOf:
      - type: object
        title: Acceptance
        properties:
          id:
            type: string
            description: The acceptance's id, which starts with `tnc_`.
          accepted:
            type: boolean
            description: Whether the terms are accepted.
          accepted_at:
            type: [integer, "null"]
            description: When they were accepted, in Unix seconds.
      - $ref: ../../common/schemas/EmptyList.yaml
      - type: "null"
  requested_at:
    type: integer
    description: When the product was requested, in Unix seconds.
