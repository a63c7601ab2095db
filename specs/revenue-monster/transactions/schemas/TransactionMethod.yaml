type: string
description: The wallet, bank network or card acquirer that was used, without the region suffix that checkouts add.
x-quirk: Card payments at a terminal have the method `CARD`, which the table of methods omits.
x-known-values:
  - ABLR
  - ALIPAY
  - ALIPAYPLUS
  - AMBANK
  - ATOME
  - BINFINITE
  - BOOST
  - CARD
  - FAVEPAY
  - FPX
  - GOBIZ
  - GOPAYZ
  - GRABPAY
  - HOOLAH
  - IOUPAY
  - LAZADA
  - MASTERCARD
  - MAYBANK
  - MCASH
  - NETSPAY
  - PAYDEE
  - PRESTO
  - RAZERPAY
  - SARAWAKPAY
  - SENHENGPAY
  - SETEL
  - SHOPEEPAY
  - SPLIT
  - TAPAY
  - TNG
  - TRUEMONEY
  - UNIONPAY
  - WECHATPAY
  - ZAPP
