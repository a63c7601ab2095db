type: object
description: A payment method, narrowed by any of the lists that suit it.
additionalProperties: false
required: [method]
properties:
  method:
    type: string
    description: The payment method. `fpx` is online banking in Malaysia.
    enum: [card, netbanking, wallet, upi, emi, cardless_emi, paylater, app, fpx]
  issuers:
    type: array
    description: For cards and EMI, the codes of the issuing banks.
    items:
      type: string
  networks:
    type: array
    description: For cards, the networks' names, such as `RuPay`.
    items:
      type: string
  types:
    type: array
    description: For cards and EMI, the kinds of card, such as `credit` or `debit`.
    items:
      type: string
  iins:
    type: array
    description: For cards and EMI, the leading digits of the card numbers.
    items:
      type: string
  banks:
    type: array
    description: For netbanking and FPX, the banks' codes.
    items:
      type: string
  wallets:
    type: array
    description: For wallets, their codes.
    items:
      type: string
  flows:
    type: array
    description: For UPI, how the customer may pay.
    items:
      type: string
      enum: [collect, intent, qr]
  apps:
    type: array
    description: For UPI's intent flow, the apps' codes.
    items:
      type: string
  providers:
    type: array
    description: For cardless EMI, pay later and apps, the providers' codes.
    items:
      type: string
