description: A page of a price list.
allOf:
  - $ref: ../../common/schemas/PageCounters.yaml
  - type: object
    required: [offers]
    properties:
      priceListMonth:
        type: string
        description: The list's month, as `YYYYMM`.
      region:
        type: string
        description: Adobe's sales region.
        x-known-values: [AP, EE, JP, LA, MX, NA, PA, WE]
      marketSegment:
        $ref: ../../common/schemas/MarketSegment.yaml
      currency:
        type: string
        description: The currency of all prices, as an ISO 4217 code.
      priceListType:
        type: string
        description: Which prices these are.
        x-known-values:
          STANDARD: Ordinary prices.
          3YC: Prices locked by three-year commitments, past ones included.
          STD-LGA: Prices for large government agencies.
      discountType:
        type: string
        description: Another name for `priceListType`.
        x-quirk: >-
          The resource page calls a price list's type `discountType`, while its own page and example have
          `priceListType`.
      offers:
        type: array
        description: The offers on this page.
        items:
          $ref: ./Price.yaml
