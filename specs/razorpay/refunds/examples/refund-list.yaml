summary: A page with one refund
value:
  entity: collection
  count: 1
  items:
    - id: rfnd_Rm2XaG6tNc8KqZ
      entity: refund
      amount: 20000
      currency: INR
      payment_id: pay_Rk7nC5hYp2WsJe
      status: processed
      speed_requested: normal
      speed_processed: normal
      receipt: null
      batch_id: null
      acquirer_data:
        arn: "74332746005600518842173"
      notes: []
      created_at: 1767607200
