summary: A part refund
value:
  id: rfnd_Rm2XaG6tNc8KqZ
  entity: refund
  amount: 20000
  currency: INR
  payment_id: pay_Rk7nC5hYp2WsJe
  status: pending
  speed_requested: normal
  speed_processed: normal
  receipt: CN-2026-0057
  batch_id: null
  acquirer_data:
    arn: null
  notes:
    cause: Dented tin
  created_at: 1767607200
