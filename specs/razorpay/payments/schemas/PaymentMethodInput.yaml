type: string
description: How the customer pays. Each method needs its own fields, such as `card`, `bank`, `upi`, `wallet` or `provider`.
enum: [card, netbanking, upi, wallet, emi, cardless_emi, paylater, app, emandate, nach, fpx, ach]
