type: object
description: The buyer's standing in your loyalty scheme.
properties:
  type:
    type: string
    description: The kind of membership.
  card_num:
    type: string
    description: A hash of the buyer's card number.
  card_holder_name:
    type: string
    description: The name on that card.
  wallet_amount:
    type: integer
    description: What is left in the buyer's wallet after the rewards were spent.
  amount_saved:
    type: integer
    description: What the scheme saved the buyer.
  points_available:
    type: integer
    description: The points held before the sale.
  points_earned:
    type: integer
    description: The points that the sale added.
  points_redeemed:
    type: integer
    description: The points spent on the sale.
  points_balance:
    type: integer
    description: The points held after the sale.
