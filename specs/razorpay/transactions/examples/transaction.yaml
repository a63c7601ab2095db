summary: The debit for a payout
value:
  id: txn_Qd8YkH2vZp6JmE
  entity: transaction
  account_number: "3434560071829045"
  amount: 2450708
  currency: INR
  credit: 0
  debit: 2450708
  balance: 5049292
  source:
    id: pout_Qd8YkC5rXf3NbT
    entity: payout
    fund_account_id: fa_Qb7JdR2mYs6LtG
    amount: 2450000
    fees: 708
    tax: 108
    status: processed
    mode: IMPS
    utr: "600211846093"
    notes: []
    created_at: 1767312000
  created_at: 1767312001
