type: string
description: What a voucher gives its holder.
x-known-values:
  CASH: A fixed sum off the bill.
  DISCOUNT: A share off the bill.
  GIFT: Something for free.
