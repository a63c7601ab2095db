summary: A cancelled payout
value:
  id: pout_Qd8YkC5rXf3NbT
  entity: payout
  fund_account_id: fa_Qb7JdR2mYs6LtG
  amount: 2450000
  currency: INR
  fees: 0
  tax: 0
  status: cancelled
  purpose: vendor bill
  mode: IMPS
  utr: null
  reference_id: BILL-5520
  notes: []
  narration: Banyan bill 5520
  batch_id: null
  created_at: 1767312000
