type: string
description: >-
  How the money travels. A bank account takes `NEFT`, `RTGS` or `IMPS`, a UPI id or phone number takes `UPI`, and a
  wallet takes `amazonpay`. A card takes `card` or a bank network that its issuer supports.
x-quirk: The pages say to write a payout's `mode` in upper case, but `card` and `amazonpay` are lower case.
enum: [NEFT, RTGS, IMPS, UPI, card, amazonpay]
