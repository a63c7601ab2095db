type: string
description: Where the voucher codes came from.
x-known-values:
  SYSTEM: Revenue Monster generated them.
  SELF: The merchant uploaded them.
  MARKETPLACE: Another merchant shared them.
