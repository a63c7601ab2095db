summary: A company credit card
value:
  id: card_Rk7nC8uFz4MaPv
  entity: card
  name: ""
  last4: "0427"
  network: Visa
  type: credit
  issuer: ICIC
  international: false
  emi: true
  sub_type: business
  token_iin: null
