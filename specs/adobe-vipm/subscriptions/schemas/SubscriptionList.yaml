type: object
description: All of a customer's subscriptions.
required: [totalCount, items]
x-api:
  required: [links]
properties:
  totalCount:
    type: integer
    description: How many there are.
  items:
    type: array
    description: The subscriptions, inactive ones included.
    items:
      $ref: ./Subscription.yaml
  recommendations:
    $ref: ../../recommendations/schemas/Recommendations.yaml
    description: What else the customer might buy. Present only with `fetch-recommendations`.
  links:
    $ref: ../../common/schemas/Links.yaml
