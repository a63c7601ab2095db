summary: A partial reversal
value:
  id: rvrsl_Rp1VgS9tKx4LwH
  entity: reversal
  transfer_id: trf_Rm3WqL8cYz5NdK
  amount: 15000
  fee: 0
  tax: 0
  currency: INR
  notes:
    reason: One item returned
  initiator_id: Nb2KcV7pQs5MhT
  customer_refund_id: null
  created_at: 1767398400
