summary: A page with one settled transfer
value:
  entity: collection
  count: 1
  items:
    - id: trf_Rm3WqL8cYz5NdK
      entity: transfer
      status: processed
      source: pay_Rm3Tj6BxGv1FsC
      recipient: acc_Rk7PmX2vHd9TqB
      amount: 45000
      currency: INR
      amount_reversed: 0
      fees: 133
      tax: 20
      notes: []
      linked_account_notes: []
      on_hold: false
      on_hold_until: null
      settlement_status: settled
      recipient_settlement_id: setl_Rn8CfZ2kWe6YbM
      created_at: 1767311995
      processed_at: 1767312000
