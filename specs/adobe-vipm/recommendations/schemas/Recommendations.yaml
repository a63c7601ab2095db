type: object
description: What a customer might buy next.
properties:
  productRecommendations:
    type: object
    description: Products that Adobe's engine suggests. They change often, so do not store them.
    properties:
      upsells:
        type: array
        description: Higher tiers of products that the customer has.
        items:
          $ref: ./ProductRecommendation.yaml
      crossSells:
        type: array
        description: Other products that go well with them.
        items:
          $ref: ./ProductRecommendation.yaml
      addOns:
        type: array
        description: Extras that work only with a base product.
        items:
          $ref: ./ProductRecommendation.yaml
  overlayRecommendations:
    type: object
    description: Purchases that the customer has discussed with Adobe's sales staff. Present only when there are some.
    properties:
      new:
        type: array
        description: Interest in new products.
        items:
          $ref: ./SalesOpportunity.yaml
      renew:
        type: array
        description: Interest in renewing.
        items:
          $ref: ./SalesOpportunity.yaml
  propensity:
    type: object
    description: Adobe's forecasts for the customer. Present only with `includePropensity`.
    properties:
      churn:
        $ref: ./PropensityForecast.yaml
        description: How likely the customer is not to renew.
      seatExpansion:
        $ref: ./PropensityForecast.yaml
        description: How likely the customer is to add licences.
  errorDetails:
    $ref: ../../common/schemas/PartnerError.yaml
    description: Why there are no recommendations, where they were asked for beside an order or a list.
