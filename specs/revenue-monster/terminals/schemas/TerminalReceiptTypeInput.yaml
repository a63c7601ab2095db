type: integer
description: "What the terminal prints: `1` the merchant's and the payer's copies, `2` only the payer's, `3` nothing."
enum: [1, 2, 3]
