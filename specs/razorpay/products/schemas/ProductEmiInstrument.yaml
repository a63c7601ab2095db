type: object
description: One kind of instalments, and who offers it.
properties:
  type:
    type: string
    description: Whether the instalments go on a card.
    x-known-values: [card_emi, cardless_emi]
  partner:
    type: [array, string]
    description: The kinds of card or the lenders. The only example has a single name in place of the list.
    items:
      type: string
