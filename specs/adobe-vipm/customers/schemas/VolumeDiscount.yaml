type: object
description: The discount level earned for one type of offer.
required: [offerType, level]
x-null-if-unset: [discountCode]
properties:
  offerType:
    type: string
    description: What the level applies to.
    x-known-values:
      LICENSE: Licences.
      CONSUMABLES: Things that are used up, such as signature transactions.
      3YC: A three-year commitment, in the preview of a VIP membership.
  level:
    type: string
    description: >-
      The level, as it stands in part numbers. Licences have `01` to `04`, `06` to `09` for large government agencies,
      and `12` to `14` under a commitment. Consumables have `T1` to `T7`, and `TB` to `TG` under a commitment.
  discountCode:
    type: string
    description: The high-volume discount brought from VIP, to send on order lines.
