summary: A transfer from your own balance
value:
  id: trf_Rm5HnD4sUa7JpE
  entity: transfer
  status: processed
  source: acc_Nb2KcV7pQs5MhT
  recipient: acc_Rk7PmX2vHd9TqB
  amount: 45000
  currency: INR
  amount_reversed: 0
  fees: 133
  tax: 20
  notes:
    purpose: January incentive
  linked_account_notes: []
  on_hold: false
  on_hold_until: null
  recipient_settlement_id: null
  created_at: 1767312000
  processed_at: 1767312000
