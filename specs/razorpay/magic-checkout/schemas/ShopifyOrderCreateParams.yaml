type: object
description: The checkout to make an order for, and where its visitor came from.
additionalProperties: false
required: [shopify_checkout_id]
properties:
  shopify_checkout_id:
    type: string
    description: The id that `magicCheckout.createShopifyCheckout` gave.
  ga_id:
    type: string
    description: The visitor's id in Google Analytics.
  fb_analytics:
    $ref: ./FacebookAnalyticsInput.yaml
  utm_parameters:
    type: object
    description: How the visitor arrived.
    additionalProperties: false
    properties:
      landing_page_url:
        type: string
        description: The first page that they saw.
      utm_source:
        type: string
        description: The site that sent them.
      utm_medium:
        type: string
        description: The kind of link.
      utm_campaign:
        type: string
        description: The campaign.
      utm_content:
        type: string
        description: The advert within it.
      user_agent:
        type: string
        description: Their User-Agent header.
  analytics:
    type: object
    description: The visitor's ids with each analytics service.
    additionalProperties: false
    properties:
      fb_analytics:
        $ref: ./FacebookAnalyticsInput.yaml
      ga4:
        type: object
        description: Those of Google Analytics 4.
        additionalProperties: false
        properties:
          client_id:
            type: string
            description: The visitor's id.
          session_ids:
            type: object
            description: The value of each session cookie, by its name.
            additionalProperties:
              type: string
      google_ads:
        type: object
        description: Those of Google Ads.
        additionalProperties: false
        properties:
          gclid:
            type: string
            description: The click's id.
          wbraid:
            type: string
            description: The `wbraid` of the advert's link.
          gbraid:
            type: string
            description: The `gbraid` of the advert's link.
      source_url:
        type: string
        description: The page on which the checkout began.
