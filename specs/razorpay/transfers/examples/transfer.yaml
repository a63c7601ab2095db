summary: A processed transfer that waits for its settlement
value:
  id: trf_Rm3WqL8cYz5NdK
  entity: transfer
  status: processed
  source: pay_Rm3Tj6BxGv1FsC
  recipient: acc_Rk7PmX2vHd9TqB
  amount: 45000
  currency: INR
  amount_reversed: 0
  fees: 133
  tax: 20
  notes:
    shipment: S-7712
  linked_account_notes: [shipment]
  on_hold: false
  on_hold_until: null
  settlement_status: pending
  recipient_settlement_id: null
  created_at: 1767311995
  processed_at: 1767312000
  error:
    id: trf_Rm3WqL8cYz5NdK
    code: null
    description: null
    reason: null
    field: null
    step: null
    source: null
    metadata: null
