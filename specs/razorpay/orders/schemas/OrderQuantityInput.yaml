type: [integer, string]
description: A whole number, or the same as a string of digits.
x-quirk: The tables define a cart's prices, weights and total as integers, but samples and the Node SDK also send strings.
minimum: 0
pattern: ^\d+$
