summary: An on-demand settlement on its way, with its payout
value:
  id: setlod_Nr4MxD8kFg2YuN
  entity: settlement.ondemand
  amount_requested: 1000000
  amount_settled: 0
  amount_pending: 997050
  amount_reversed: 0
  fees: 2950
  tax: 450
  currency: INR
  settle_full_balance: false
  status: initiated
  description: Spring harvest advance
  notes: []
  created_at: 1767484800
  ondemand_payouts:
    entity: collection
    count: 1
    items:
      - id: setlodp_Nr4MxH3pJs9AvQ
        entity: settlement.ondemand_payout
        amount: 1000000
        amount_settled: null
        fees: 2950
        tax: 450
        utr: null
        status: created
        initiated_at: null
        processed_at: null
        reversed_at: null
        created_at: 1767484800
