type: [integer, string]
description: An amount in the currency's smallest unit. Prefer an integer.
x-quirk: The tables type a registration link's amounts as integers, but the card and UPI samples send strings of digits.
minimum: 0
pattern: ^[0-9]+$
