type: array
description: What Razorpay sends in place of an object that has no members.
maxItems: 0
items: {}
