summary: A page with one payout
value:
  entity: collection
  count: 1
  items:
    - id: pout_Qd8YkC5rXf3NbT
      entity: payout
      fund_account_id: fa_Qb7JdR2mYs6LtG
      amount: 2450000
      currency: INR
      fees: 708
      tax: 108
      status: processed
      purpose: vendor bill
      mode: IMPS
      utr: "600211846093"
      reference_id: BILL-5520
      notes: []
      narration: Banyan bill 5520
      batch_id: null
      created_at: 1767312000
