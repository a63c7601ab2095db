summary: A payout on its way
value:
  id: pout_Qd8YkC5rXf3NbT
  entity: payout
  fund_account_id: fa_Qb7JdR2mYs6LtG
  amount: 2450000
  currency: INR
  fees: 708
  tax: 108
  fee_type: null
  status: processing
  status_details:
    reason: null
    description: null
    source: null
  purpose: vendor bill
  mode: IMPS
  utr: null
  reference_id: BILL-5520
  narration: Banyan bill 5520
  batch_id: null
  notes: []
  created_at: 1767312000
