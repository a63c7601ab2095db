summary: One queued transfer
value:
  entity: collection
  count: 1
  items:
    - id: trf_Rm3WqL8cYz5NdK
      entity: transfer
      status: pending
      source: pay_Rm3Tj6BxGv1FsC
      recipient: acc_Rk7PmX2vHd9TqB
      amount: 45000
      currency: INR
      amount_reversed: 0
      notes:
        shipment: S-7712
      linked_account_notes: [shipment]
      on_hold: false
      on_hold_until: null
      recipient_settlement_id: null
      created_at: 1767311995
      processed_at: null
