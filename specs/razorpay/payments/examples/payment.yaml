summary: A captured card payment
value:
  id: pay_Rk7nC5hYp2WsJe
  entity: payment
  amount: 84900
  currency: INR
  status: captured
  order_id: order_Rk7mVb3QxT9dLw
  invoice_id: null
  international: false
  method: card
  amount_refunded: 0
  refund_status: null
  captured: true
  description: Darjeeling tea, 250 g
  card_id: card_Rk7nC8uFz4MaPv
  card:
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
  bank: null
  wallet: null
  vpa: null
  email: accounts@lotus-tea.example
  contact: "+919000012345"
  notes:
    basket: B-7731
  fee: 2004
  tax: 306
  error_code: null
  error_description: null
  error_source: null
  error_step: null
  error_reason: null
  acquirer_data:
    auth_code: "640219"
  created_at: 1767261660
