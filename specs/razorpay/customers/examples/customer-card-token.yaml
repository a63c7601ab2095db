summary: A card saved for a customer
value:
  id: token_Rk9pE4sUv6YbHm
  entity: token
  method: card
  bank: null
  wallet: null
  card:
    entity: card
    name: Meera Iyer
    last4: "1007"
    network: Visa
    type: credit
    issuer: ICIC
    international: false
    emi: false
    expiry_month: 8
    expiry_year: 2031
  recurring: false
  used_at: 1767225600
  created_at: 1767225600
