summary: The texts for payments
value:
  id: tnc_map_Qa6UyR3jNc9ZkW
  entity: tnc_map
  product_name: payments
  tnc:
    terms: https://legal.example/terms
    privacy: https://legal.example/privacy
    agreement: https://legal.example/agreement
  last_published_at: 1759276800
