summary: A transfer on hold
value:
  id: trf_Rm3WqL8cYz5NdK
  entity: transfer
  status: processed
  source: pay_Rm3Tj6BxGv1FsC
  recipient: acc_Rk7PmX2vHd9TqB
  amount: 45000
  currency: INR
  amount_reversed: 0
  notes: []
  on_hold: true
  on_hold_until: 1768435200
  settlement_status: on_hold
  recipient_settlement_id: null
  created_at: 1767311995
  processed_at: 1767312000
