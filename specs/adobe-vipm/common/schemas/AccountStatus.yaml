type: string
description: Where a reseller's or a customer's account stands.
x-known-values:
  "1000": Active.
  "1002": Pending. Adobe is still checking the account, which takes no updates until then.
  "1004": Inactive, for a reason that has no code of its own.
  "1010": Inactive, because the address is not valid.
  "1012": Inactive, because Adobe blocked the account.
  "1014": Inactive, because another customer has the same company name and first administrator.
