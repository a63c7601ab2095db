summary: A page with one bank transfer payment
value:
  entity: collection
  count: 1
  items:
    - id: pay_Pm8QwE4rTy6UiZ
      entity: payment
      amount: 1845000
      currency: INR
      status: captured
      method: bank_transfer
      captured: true
      amount_refunded: 0
      order_id: null
      customer_id: cust_Nq4TzW8bLk2VxA
      fee: 1180
      tax: 180
      notes: []
      invoice_id: null
      description: null
      international: false
      refund_status: null
      card_id: null
      bank: null
      wallet: null
      vpa: null
      email: null
      contact: null
      error_code: null
      error_description: null
      created_at: 1767312000
