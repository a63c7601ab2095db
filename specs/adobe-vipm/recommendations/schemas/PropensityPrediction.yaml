type: object
description: One prediction of what a customer will do.
properties:
  category:
    type: string
    description: The products that it is about.
    x-known-values:
      creativeCloud: Creative Cloud.
      documentCloud: Document Cloud.
      allOfferings: All products together.
  probability:
    type: string
    description: How strong the signs are.
    x-known-values: [HIGH, MEDIUM, LOW]
  refreshDate:
    type: string
    description: The day of the last scoring, as a timestamp at midnight UTC.
  reasons:
    type: array
    description: Up to seven signs behind the rating, the weightiest first.
    items:
      type: object
      properties:
        reasonCode:
          type: string
          description: The sign's name.
        description:
          type: string
          description: The sign in words.
        value:
          type: string
          description: The customer's reading, as text even where it is a number.
  additionalDetails:
    type: object
    description: Figures that only some predictions have. Often empty.
    properties:
      predictedAddonSize:
        type: integer
        description: How many licences the customer is expected to add.
