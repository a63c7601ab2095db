type: string
description: Where a payout is in its life.
x-known-values:
  pending: It waits for approval, and is rejected after three months.
  queued: It waits for funds or for a bank to recover, and fails after three months.
  scheduled: It waits for its set time.
  processing: It is with the banks. IMPS and UPI can stay here for three working days.
  processed: The recipient's bank credited it. It can still be reversed.
  reversed: It did not arrive, and the amount, fees and tax are back in your account.
  cancelled: You withdrew it before it was sent.
  rejected: An approver refused it, or nobody approved it in time.
  failed: It could not be sent. If money had left your account, it becomes `reversed` once that returns.
