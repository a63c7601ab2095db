type: string
description: When the invoice can no longer be paid.
x-quirk: An invoice's expiry is `expiryDateTime` in requests and `expiryAt` in replies.
format: date-time
