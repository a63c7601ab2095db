type: [boolean, integer, string]
description: >-
  Whether the payment registers or uses a mandate. `preferred` registers one where the instrument allows it, and else
  makes a one-time payment.
x-quirk: The pages variously type a payment's `recurring` as a boolean, an integer and a string.
enum: [true, false, 1, 0, "1", "0", preferred]
