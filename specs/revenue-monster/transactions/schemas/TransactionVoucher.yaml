type: object
description: The discounts on one payment.
properties:
  key:
    type: [string, "null"]
    description: The key of the voucher that was used, if any, for Revenue Monster's own use.
  discountAmount:
    type: integer
    description: All voucher discounts together, in minor units (sen).
  wallet:
    type: [object, "null"]
    description: A discount that the wallet gave. Null or absent when it gave none.
    properties:
      salesAmount:
        type: integer
        description: The price before the discount, in minor units (sen).
      discountAmount:
        type: integer
        description: The discount, in minor units (sen).
      grossAmount:
        type: integer
        description: The price after the discount, in minor units (sen).
  membership:
    type: [object, "null"]
    description: A discount from a membership card. Null or absent when no card was used.
    properties:
      memberId:
        type: string
        description: The member who holds the card.
      voucherId:
        type: string
        description: The member's voucher.
      discountAmount:
        type: integer
        description: The discount, in minor units (sen).
