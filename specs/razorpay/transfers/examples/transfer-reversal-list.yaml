summary: One reversal
value:
  entity: collection
  count: 1
  items:
    - id: rvrsl_Rp1VgS9tKx4LwH
      entity: reversal
      transfer_id: trf_Rm3WqL8cYz5NdK
      amount: 15000
      fee: 0
      tax: 0
      currency: INR
      notes: []
      initiator_id: Nb2KcV7pQs5MhT
      customer_refund_id: null
      utr: null
      created_at: 1767398400
