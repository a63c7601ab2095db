type: string
description: How the payment was taken.
x-quirk: Older tables write the transaction type `QUICK_PAY` as `QUICKPAY`, which no example does.
x-known-values:
  QUICK_PAY: The merchant scanned the code in the payer's wallet.
  BANK_CARD: A card was presented at a terminal.
  WEB_PAYMENT: A checkout in a desktop browser.
  WEB_MOBILE_PAYMENT: A checkout on a phone.
  MINI_PROGRAM: A checkout inside Alipay or WeChat.
  RECURRING_PAYMENT: A charge to a bound card.
  RETAIL_QRPAY: The payer scanned a retail QR code in the shop.
  QR_PAY: The payer scanned a code made for one wallet. It is deprecated.
  MOBILE_PAYMENT: The former name of `WEB_MOBILE_PAYMENT`.
