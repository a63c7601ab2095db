type: [integer, string]
description: The amount in the currency's smallest unit, equal to the order's unless that takes part payments.
x-quirk: The tables define a new payment's `amount` as an integer, but many samples send a string of digits.
minimum: 0
pattern: ^\d+$
