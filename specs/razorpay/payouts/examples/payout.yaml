summary: A payout that arrived
value:
  id: pout_Qd8YkC5rXf3NbT
  entity: payout
  fund_account_id: fa_Qb7JdR2mYs6LtG
  amount: 2450000
  currency: INR
  fees: 708
  tax: 108
  fee_type: null
  status: processed
  status_details:
    reason: payout_processed
    description: The recipient's bank credited the money
    source: beneficiary_bank
  purpose: vendor bill
  mode: IMPS
  utr: "600211846093"
  reference_id: BILL-5520
  narration: Banyan bill 5520
  batch_id: null
  notes: []
  created_at: 1767312000
