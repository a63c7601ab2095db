type: string
description: Where a subscription stands.
x-known-values:
  "1000": Active.
  "1002": Pending. Adobe is still setting it up.
  "1004": Inactive, as when it was not renewed.
  "1009": Scheduled. It starts with the customer's next renewal.
