description: A product on a bill.
allOf:
  - $ref: ./BillItem.yaml
  - type: object
    properties:
      financier_data:
        description: Who lent the money for this product. Null when nobody did.
        anyOf:
          - $ref: ./BillFinancier.yaml
          - type: "null"
      sub_items:
        type: array
        description: The product's parts or extras.
        items:
          $ref: ./BillItem.yaml
