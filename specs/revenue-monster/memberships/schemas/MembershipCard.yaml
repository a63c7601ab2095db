type: object
description: A kind of membership card, with its terms.
properties:
  id:
    type: string
    description: The id of this kind of card.
  name:
    type: string
    description: The name that holders see.
  wallet:
    type: string
    description: The wallet that holds it.
    x-known-values: [ALIPAY]
  templateId:
    type: string
    description: The wallet's id for its design.
  status:
    type: string
    description: Whether it is on offer.
    x-known-values: [ACTIVE]
  lifetime:
    type: integer
    description: How long each card lasts, in the unit of `lifetimeType`.
  lifetimeType:
    type: string
    description: The unit of `lifetime`.
    x-known-values: [DAY]
  amount:
    type: integer
    description: The card's amount, in `currency`. No page gives its unit.
  currency:
    type: string
    description: The currency of `amount`, where Chinese yuan is written `RMB`.
  discountType:
    type: string
    description: The kind of benefit.
    x-known-values: [DISCOUNT]
  discountValue:
    type: string
    description: The benefit's size, as digits in a string. A card for 10% off shows `"1000"`.
  minimumSpentAmount:
    type: integer
    description: The smallest spend that earns the benefit. No page gives its unit.
  image:
    type: string
    description: A link to the card's picture.
  icon:
    type: string
    description: A link to the card's icon.
  createdAt:
    type: string
    format: date-time
    description: When this kind of card was created.
  updatedAt:
    type: string
    format: date-time
    description: When it last changed.
