type: object
description: A discount or cashback that was set up in the Dashboard.
required: [id, entity, name, status, currency, starts_at, ends_at, rules]
properties:
  id:
    type: string
    description: The offer's id, which starts with `offer_`.
  entity:
    type: string
    description: The kind of entity.
    const: offer
  name:
    type: string
    description: Your own name for it.
  display_name:
    type: [string, "null"]
    description: The name that customers see.
  description:
    type: [string, "null"]
    description: More about it.
  status:
    type: string
    description: Whether it can be used.
    x-known-values: [created, active, inactive]
  inactivation_reason:
    type: [string, "null"]
    description: Why it is inactive, if it is.
    x-known-values: [expired, exhausted, on_demand]
  currency:
    type: string
    description: The three-letter currency code.
  starts_at:
    type: [integer, "null"]
    description: When it begins, in Unix seconds.
  ends_at:
    type: [integer, "null"]
    description: When it ends, in Unix seconds.
  validity:
    type: object
    description: Whether it fits the payment. Only `offers.validate` gives it.
    required: [valid]
    properties:
      valid:
        type: boolean
        description: Whether it fits.
      reason:
        type: string
        description: Why not, as a code such as `invalid_order_amount`.
      description:
        type: string
        description: Why not, as a sentence.
  schedules:
    type: array
    description: The times at which it comes round.
    items:
      type: object
      properties:
        period:
          type: string
          description: The unit of the cycle.
          x-known-values: [daily, weekly, fortnightly, monthly, yearly]
        interval:
          type: array
          description: Which days or months of the cycle.
          items:
            type: integer
        starts_at:
          type: integer
          description: When the schedule begins, in Unix seconds.
        ends_at:
          type: integer
          description: When it ends, in Unix seconds.
  terms_condition:
    type: object
    description: Its terms.
    properties:
      description:
        type: string
        description: The terms in short.
      url:
        type: string
        description: Where they stand in full.
  applicable_channels:
    type: array
    description: Where it can be used.
    items:
      type: string
      x-known-values: [online, offline]
  funding:
    type: object
    description: Who pays for it.
    properties:
      type:
        type: string
        description: Whether one party pays or several.
        x-known-values: [full, cofunded]
      split:
        type: array
        description: Each party's share.
        items:
          type: object
          properties:
            bearer:
              type: string
              description: The party.
              x-known-values: [business, issuer, network, cobranding_partner, app]
            type:
              type: string
              description: What `value` counts.
              x-known-values: [fixed, percentage]
            value:
              type: integer
              description: The size of the share.
  benefits_types:
    type: array
    description: The kinds of benefit in its rules.
    items:
      $ref: ./OfferBenefitType.yaml
  usage_limits:
    type: array
    description: How often it can be used.
    items:
      type: object
      properties:
        "on":
          type: string
          description: What is counted, such as `customer_id`.
        limit_type:
          type: string
          description: Whether uses or money are counted.
          x-known-values: [count, budget, COUNT, BUDGET]
        limit_value:
          type: integer
          description: The limit.
        frequency_type:
          type: string
          description: The unit of the time over which it is counted.
          x-known-values: [daily, weekly, monthly, yearly]
        frequency_value:
          type: string
          description: How many such units, as text.
  rules:
    type: array
    description: Which payments get which benefits.
    items:
      type: object
      properties:
        filters:
          type: object
          description: Which payments the rule is for.
          properties:
            includes:
              $ref: ./OfferFilter.yaml
              description: What a payment must match.
            excludes:
              $ref: ./OfferFilter.yaml
              description: What rules a payment out.
        benefits:
          type: array
          description: What they get.
          items:
            $ref: ./OfferBenefit.yaml
  display_config:
    type: object
    description: How a checkout is to show it.
    properties:
      offer_display_priority:
        type: integer
        description: Its place in the list. The lowest comes first.
      should_validate:
        type: boolean
        description: Whether to validate it for each customer.
      is_hidden:
        type: boolean
        description: Whether to keep it out of sight.
      auto_apply:
        type: boolean
        description: Whether to apply it unasked.
