type: [string, "null"]
description: Whether a linked account is ready for transfers. The two verification states occur only with penny testing.
x-known-values:
  activated: It is ready.
  not_activated: Details are still missing.
  verification_pending: Its bank account is being checked.
  verification_failed: Its bank account failed the check.
