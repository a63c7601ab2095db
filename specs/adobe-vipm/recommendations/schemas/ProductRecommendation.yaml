type: object
description: One suggested product.
required: [rank, product]
properties:
  rank:
    type: integer
    description: Its place within its category, where 0 is the best.
  product:
    type: object
    description: The product.
    required: [baseOfferId]
    properties:
      baseOfferId:
        type: string
        description: Its part number at the first discount level.
  source:
    type: object
    description: What led to the suggestion.
    properties:
      sourceType:
        type: string
        description: The kind of thing that led to it.
        x-known-values:
          OFFER: Offers that the customer has or is about to buy.
      offerIds:
        type: array
        description: The part numbers of those offers.
        items:
          type: string
