type: [boolean, integer]
description: Whether to save the card or UPI address for the customer, who must have agreed. 1 and 0 stand for true and false.
enum: [true, false, 1, 0]
