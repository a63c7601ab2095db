type: string
description: A payment method with the suffix of its region. Your account must have it switched on.
x-quirk: >-
  No page lists every checkout method, so this list joins the table of methods, by its rule for suffixes, with the
  values that examples use.
enum:
  - ABLR_MY
  - ALIPAY_CN
  - ALIPAYPLUS_MY
  - AMBANK_MY
  - ATOME_MY
  - BINFINITE_MY
  - BOOST_MY
  - FAVEPAY_MY
  - FPX_MY
  - GOBIZ_MY
  - GOPAYZ_MY
  - GRABPAY_MY
  - HOOLAH_MY
  - IOUPAY_MY
  - LAZADA_MY
  - MASTERCARD_MY
  - MAYBANK_MY
  - MCASH_MY
  - NETSPAY_SG
  - PAYDEE_MY
  - PRESTO_MY
  - RAZER_MY
  - SARAWAKPAY_MY
  - SENHENGPAY_MY
  - SETEL_MY
  - SHOPEEPAY_MY
  - SPLIT_MY
  - TAPAY_MY
  - TNG_MY
  - TRUEMONEY_MY
  - UNIONPAY_MY
  - WECHATPAY_CN
  - WECHATPAY_MY
  - ZAPP_MY
