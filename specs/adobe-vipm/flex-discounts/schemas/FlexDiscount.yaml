type: object
description: >-
  A promotion that an order line or a renewal claims with a code. A closed one, which Adobe's staff hand out, shows
  only its code, expiry, products and outcomes.
required: [code]
x-null-if-unset: [description, endDate, discountLockEndDate, codeExpiryDate, qualification]
properties:
  id:
    type: string
    description: Adobe's id for the discount.
  code:
    type: string
    description: The code to send. It can come back in later years, but one active discount has it at a time.
  category:
    type: string
    description: Who it is for.
    x-known-values:
      STANDARD: Any customer that meets its terms.
      INTRO: A customer that has never had the product.
  name:
    type: string
    description: The discount's name.
  description:
    type: string
    description: The discount and its terms, in words.
  status:
    type: string
    description: Where it stands.
    x-known-values:
      ACTIVE: It runs now or will start later. Check `startDate` before you offer it.
      REUSABLE: It has ended, but customers that used it can go on until `discountLockEndDate`.
      EXPIRED: It has ended.
  startDate:
    type: string
    description: When it starts, as a UTC timestamp.
  endDate:
    type: string
    description: When it ends, as a UTC timestamp, which can lack its seconds.
    x-quirk: The resource page types a flexible discount's start and end as dates, but they are timestamps.
  discountLockEndDate:
    type: string
    description: >-
      Until when a customer that used it can use it again, as a UTC timestamp. Only a reusable discount has this.
  codeExpiryDate:
    type: string
    description: When a closed discount's code runs out, as a UTC timestamp.
  qualification:
    type: object
    description: What it applies to. Absent where it applies to all products.
    properties:
      baseOfferIds:
        type: array
        description: The products' part numbers at the first discount level. Empty means all.
        items:
          type: string
  outcomes:
    type: array
    description: What it does to the price.
    items:
      $ref: ./FlexDiscountOutcome.yaml
