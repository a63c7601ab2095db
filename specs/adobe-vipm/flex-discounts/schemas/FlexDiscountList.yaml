description: A page of flexible discounts.
x-quirk: The tables type the counters of a page of flexible discounts as strings, but the examples have integers.
allOf:
  - $ref: ../../common/schemas/PageCounters.yaml
  - type: object
    required: [flexDiscounts]
    properties:
      flexDiscounts:
        type: array
        description: The discounts on this page.
        items:
          $ref: ./FlexDiscount.yaml
      links:
        $ref: ../../common/schemas/Links.yaml
