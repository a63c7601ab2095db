summary: A tokenised card
value:
  id: token_Nq8GsM5cWb1TyH
  entity: token
  customer_id: cust_Nq4TzW8bLk2VxA
  method: card
  card:
    last4: "1111"
    network: Visa
    type: credit
    issuer: KKBK
    international: false
    emi: false
    sub_type: business
    token_iin: "461208735"
  compliant_with_tokenisation_guidelines: true
  service_provider_tokens:
    - id: spt_Nq8GtA7vKd4XpJ
      entity: service_provider_token
      provider_type: network
      provider_name: visa
      interoperable: true
      status: active
      provider_data:
        token_iin: "461208735"
        token_expiry_month: 8
        token_expiry_year: 2031
  status: active
  expired_at: 1945967399
  notes: []
