type: object
description: How much of your balance to settle now.
additionalProperties: false
required: [amount]
properties:
  amount:
    type: integer
    description: What to take from the balance, in paise. The fees come out of it.
    x-quirk: The page says that an instant settlement can be ₹1 or less, yet its sample error gives ₹1 as the minimum.
    minimum: 1
  settle_full_balance:
    type: [boolean, integer]
    description: Whether to settle as much as Razorpay allows and ignore `amount`. 1 and 0 stand for true and false.
    enum: [true, false, 1, 0]
    default: false
  description:
    type: string
    description: A note for yourself, made of letters, digits and spaces.
    x-quirk: An instant settlement's `description` is limited to 30 characters, though the page's own sample has 34.
    maxLength: 30
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
