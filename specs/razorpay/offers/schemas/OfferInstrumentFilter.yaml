type: object
description: The instruments of one method that a rule names.
properties:
  method:
    type: string
    description: The payment method.
  card:
    type: object
    description: Which cards.
    properties:
      saved:
        type: boolean
        description: Whether the offer promotes saving the card.
      international:
        type: boolean
        description: Whether it is for cards from abroad.
      issuers:
        type: array
        description: The issuing banks' codes.
        items:
          type: string
      types:
        type: array
        description: The kinds of card, such as `credit`.
        items:
          type: string
      subtype:
        type: array
        description: Whether they are `consumer` or `business` cards.
        items:
          type: string
      networks:
        type: array
        description: The networks.
        items:
          type: string
      categories:
        type: array
        description: The issuers' product lines.
        items:
          type: string
      iins:
        type: array
        description: The cards' first six digits.
        items:
          type: string
      cobranding_partners:
        type: array
        description: The brands beside the issuer's.
        items:
          type: string
      token:
        type: array
        description: The tokens of saved cards.
        items:
          type: string
      number:
        type: string
        description: A reference to one card's number.
  upi:
    type: object
    description: Which UPI payments.
    x-quirk: The table of an offer's UPI filter names `psp` and `vpa_handle`, where the sample has `apps` and `vpa`.
    properties:
      apps:
        type: array
        description: The apps.
        items:
          type: string
      vpa:
        type: array
        description: The UPI addresses.
        items:
          type: string
      payer_account_types:
        type: array
        description: The kinds of account behind them.
        items:
          type: string
      flow:
        type: array
        description: The flows, `collect` or `intent`.
        items:
          type: string
  bank_account:
    type: object
    description: Which bank accounts.
    properties:
      account_numbers:
        type: array
        description: Their numbers.
        items:
          type: string
      ifscs:
        type: array
        description: Their branches' codes.
        items:
          type: string
      names:
        type: array
        description: Their holders.
        items:
          type: string
  emi:
    type: object
    description: Which instalment plans.
    properties:
      emi_duration:
        type: array
        description: Their lengths, in months.
        items:
          type: integer
  wallet:
    type: object
    description: Which wallets.
    properties:
      providers:
        type: array
        description: Their codes. The table has text, and the sample numbers.
        items:
          type: [string, integer]
  netbanking:
    type: object
    description: Which banks' sites.
    properties:
      banks:
        type: array
        description: The banks' codes.
        items:
          type: string
